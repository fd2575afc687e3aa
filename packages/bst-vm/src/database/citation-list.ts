import {type Block, CROSSREF, type Declarations} from '../language/model.js'
import type {Origin} from '../machine/log.js'
import type {Machine} from '../machine/machine.js'
import type {Entry} from './entry.js'

/** A key that is wanted, and its entry once the database has given it. */
interface Slot {
  key: string
  /** Whether it was cited by name, rather than by `*` or a cross reference. */
  cited: boolean
  /** Whether it was cited after `*`, and so takes its place in the order of the database. */
  unplaced: boolean
  /** How many keys were wanted before it. */
  position: number
  /** How many entries cross-refer to it. */
  referrers: number
  entry: Entry | undefined
}

/** Decides which entries a style lists and in what order, and gives them their parents' fields. */
export class CitationList {
  /** Whether every entry is wanted. */
  readonly all: boolean
  /** The keys cited by name and then those cross-referred to. It grows as entries are added. */
  readonly wanted: string[] = []
  private readonly machine: Machine
  private readonly identify: (key: string) => string
  private readonly types: ReadonlyMap<string, Block>
  private readonly noFields: undefined[]
  private readonly slots = new Map<string, Slot>()
  private readonly order: Slot[] = []
  /** The keys that were cited after `*`. */
  private readonly unplaced: Slot[] = []

  /** `identify` gives the same string for any two keys that mean the same entry. */
  constructor(
    machine: Machine,
    {types, fields}: Declarations,
    cite: readonly string[],
    identify: (key: string) => string
  ) {
    this.machine = machine
    this.identify = identify
    this.types = types
    this.noFields = Array.from({length: fields.size})
    let all = false
    for (const key of cite) {
      if (key === '*') all = true
      else if (!this.find(key)) this.open(key, identify(key), true, all)
    }
    this.all = all
  }

  /**
   * Offers an entry of the database, with what `identify` gives for its key.
   * Returns it if it is wanted; its `fields` are yet to be filled.
   */
  add(
    key: string,
    identity: string,
    type: string,
    origin: () => Origin
  ): Entry | 'skip' | 'repeated' {
    const slot = this.slots.get(identity) ?? (this.all ? this.open(key, identity) : undefined)
    if (!slot) return 'skip'
    if (slot.entry) return 'repeated'
    if (!slot.cited) slot.key = key
    if (slot.unplaced) this.order.push(slot)
    const handler = this.types.get(type)
    slot.entry = {
      key: slot.key,
      handler,
      type: handler?.name ?? '',
      fields: this.noFields.slice(),
      variables: this.machine.program.entryVariables.slice(),
      sortKey: '',
      rank: 0,
      origin
    }
    return slot.entry
  }

  /** Notes that the entry being read cross-refers to `key`, which is wanted from here on. */
  refer(key: string): void {
    if (!this.all) (this.find(key) ?? this.open(key, this.identify(key))).referrers++
  }

  /** The entries to list, once the database has been read. */
  finish(): Entry[] {
    const children = this.order
      .filter(({entry}) => entry?.fields[CROSSREF] !== undefined)
      .map(({entry}) => entry as Entry)
    for (const child of children) this.inherit(child)
    for (const child of children) this.checkCrossref(child)

    const entries: Entry[] = []
    for (const slot of this.order) {
      if (!slot.entry) this.reportUnknown(slot)
      else if (this.isListed(slot)) slot.entry.rank = entries.push(slot.entry)
    }
    for (const slot of this.unplaced) if (!slot.entry) this.reportUnknown(slot)
    return entries
  }

  private find(key: string): Slot | undefined {
    return this.slots.get(this.identify(key))
  }

  private open(key: string, identity: string, cited = false, unplaced = false): Slot {
    const position = this.wanted.length
    const slot: Slot = {key, cited, unplaced, position, referrers: 0, entry: undefined}
    this.slots.set(identity, slot)
    this.wanted.push(key)
    if (unplaced) this.unplaced.push(slot)
    else this.order.push(slot)
    return slot
  }

  private isListed({cited, referrers}: Slot): boolean {
    return this.all || cited || referrers >= this.machine.settings.minCrossrefs
  }

  /** If a key cited after `*` is not found, BibTeX takes whatever entry got its place for it. */
  private entryOf({entry, unplaced, position}: Slot): Entry | undefined {
    return (
      entry ?? (unplaced && this.machine.program.exact ? this.order[position]?.entry : undefined)
    )
  }

  /** One step only, in list order: a parent passes on its own parent's fields if it came first. */
  private inherit({fields}: Entry): void {
    const parent = this.find(fields[CROSSREF] as string)
    if (!parent) return
    fields[CROSSREF] = parent.key
    this.entryOf(parent)?.fields.forEach((value, index) => {
      fields[index] ??= value
    })
  }

  /** A style sees `crossref` only when the parent is listed too. */
  private checkCrossref({key, fields, origin}: Entry): void {
    const target = fields[CROSSREF] as string
    const parent = this.find(target)
    const found = parent && this.entryOf(parent)
    const link = `entry "${key}"\nrefers to entry "${found?.key ?? target}"`
    const complain = (severity: 'warning' | 'error', ruleId: string, words: string): void => {
      const log = `${severity === 'warning' ? 'Warning--' : ''}${words}\n`
      const reason = words.replace(/-{2,3}/, ': ').replace('\n', ' ')
      this.machine.log.add({severity, ruleId, reason, log, key, origin})
    }
    if (!found) {
      complain('error', 'unknown-crossref', `A bad cross reference---${link}, which doesn't exist`)
    } else if (found.fields[CROSSREF] !== undefined) {
      const words = `you've nested cross references--${link}, which also refers to something`
      complain('warning', 'nested-crossref', words)
    }
    if (!parent || !found || !this.isListed(parent)) fields[CROSSREF] = undefined
  }

  private reportUnknown({key, cited}: Slot): void {
    // A missing parent has had its message, which BibTeX follows with this one.
    if (!cited && !this.machine.program.exact) return
    const reason = `I didn't find a database entry for "${key}"`
    const log = `Warning--${reason}\n`
    this.machine.log.add({severity: 'warning', ruleId: 'unknown-key', reason, log, key})
  }
}
