import {createMessage} from '../fault.js'
import type {BibMessage} from '../message.js'
import {itemMessages, keyOf, listMessages} from '../syntax/scan-file.js'
import type {ItemSpan} from '../syntax/scan-state.js'
import {CatalogEntry} from './entry.js'
import {Expander} from './expander.js'
import {type FileIndex, foldKey, type Source} from './file-index.js'
import type {Database} from './types.js'
import {collapse} from './white-space.js'

const NO_MACROS: ReadonlyMap<string, string> = new Map()

const EMPTY_FILE = {
  ruleId: 'empty-file',
  reason: 'This file holds no BibTeX; if it is an export, make it again',
  start: 0,
  end: 0
}

/** A view of some files as one database. Making it costs nothing; it works out what it is asked. */
export class Catalog implements Database {
  readonly #indexes: readonly FileIndex[]
  readonly #expanders = new WeakMap<ReadonlyMap<string, string>, Expander>()
  /** For each file, the entries made so far. */
  readonly #made: Map<ItemSpan, CatalogEntry>[]
  /** The entries that have been asked for by their own spelling. */
  readonly #byKey = new Map<string, CatalogEntry>()
  #entries: CatalogEntry[] | undefined
  #preambles: {texts: string[]; messages: BibMessage[]} | undefined
  #messages: BibMessage[] | undefined

  constructor(indexes: readonly FileIndex[]) {
    this.#indexes = indexes
    this.#made = indexes.map(() => new Map())
  }

  get indexes(): readonly FileIndex[] {
    return this.#indexes
  }

  get sources(): Source[] {
    return this.#indexes.map((index) => index.source)
  }

  get entries(): readonly CatalogEntry[] {
    if (this.#entries) return this.#entries
    const entries: CatalogEntry[] = []
    for (const [rank, index] of this.#indexes.entries()) {
      index.entries.forEach((item, key) => {
        const entry = rank === 0 ? this.entryAt(rank, item) : this.findFolded(key)
        if (entry?.rank === rank && entry.type !== 'xdata') entries.push(entry)
      })
    }
    this.#entries = entries
    return entries
  }

  get preambles(): string[] {
    return this.readPreambles().texts.map(collapse)
  }

  get preamblesAsTyped(): string[] {
    return this.readPreambles().texts.map((text) => text.replace(/\r\n?/g, '\n'))
  }

  get fileMessages(): BibMessage[] {
    const ofFiles = this.#indexes.flatMap(({file}) => {
      const isEmpty = file.items.length === 0 && file.faults.length === 0 && file.path !== undefined
      return (isEmpty ? [EMPTY_FILE] : file.faults).map((fault) => createMessage(fault, file))
    })
    return [...ofFiles, ...this.readPreambles().messages]
  }

  get messages(): readonly BibMessage[] {
    this.#messages ??= this.fileMessages.concat(
      this.#indexes.flatMap((index) =>
        listMessages(index.file, (item) => this.messagesOf(index, item))
      )
    )
    return this.#messages
  }

  get(key: string): CatalogEntry | undefined {
    const known = this.#byKey.get(key)
    if (known) return known
    const entry = this.find(key)
    if (!entry || entry.type === 'xdata') return undefined
    if (entry.key === key) this.#byKey.set(entry.key, entry)
    return entry
  }

  /** Like `get`, but also finds `@xdata` entries, which cannot be cited. */
  find(key: string): CatalogEntry | undefined {
    const folded = foldKey(key)
    return this.findFolded(folded) ?? this.findAlias(folded)
  }

  /** The first repeat of an entry's key in each file. */
  findRepeats(entry: CatalogEntry): [FileIndex, ItemSpan][] {
    const found: [FileIndex, ItemSpan][] = []
    for (let rank = entry.rank; rank < this.#indexes.length; rank++) {
      const index = this.#indexes[rank] as FileIndex
      const items = rank === entry.rank ? index.repeats : index.entries
      const item = items.size > 0 ? items.get(foldKey(entry.key)) : undefined
      if (item) found.push([index, item])
    }
    return found
  }

  /** The expander for a style with these macros. */
  expander(styleMacros = NO_MACROS): Expander {
    let expander = this.#expanders.get(styleMacros)
    if (!expander) {
      expander = new Expander(this.#indexes, styleMacros)
      this.#expanders.set(styleMacros, expander)
    }
    return expander
  }

  private findFolded(key: string): CatalogEntry | undefined {
    return this.search((index) => index.entries.get(key))
  }

  private findAlias(key: string): CatalogEntry | undefined {
    const entry = this.search((index) => index.findAlias(key))
    return entry && this.findFolded(foldKey(entry.key))
  }

  private search(find: (index: FileIndex) => ItemSpan | undefined): CatalogEntry | undefined {
    for (let rank = 0; rank < this.#indexes.length; rank++) {
      const item = find(this.#indexes[rank] as FileIndex)
      if (item) return this.entryAt(rank, item)
    }
    return undefined
  }

  private entryAt(rank: number, item: ItemSpan): CatalogEntry {
    const made = this.#made[rank] as Map<ItemSpan, CatalogEntry>
    let entry = made.get(item)
    if (!entry) {
      entry = new CatalogEntry(this, rank, item)
      made.set(item, entry)
    }
    return entry
  }

  private readPreambles(): {texts: string[]; messages: BibMessage[]} {
    if (this.#preambles) return this.#preambles
    const messages: BibMessage[] = []
    const texts = this.#indexes.flatMap(({file, preambles}, rank) =>
      preambles.map((value) => {
        if (messages.length >= file.limits.faults) return this.expander().expand(rank, value)
        messages.push(...itemMessages(file, value.item))
        return this.expander().expand(rank, value, messages)
      })
    )
    this.#preambles = {texts, messages}
    return this.#preambles
  }

  /** Each fault once: a repeated key is listed at the repeat, and a preamble's with the file's. */
  private messagesOf(index: FileIndex, item: ItemSpan): readonly BibMessage[] {
    if (item.kind === 'preamble') return []
    const mayRepeat = this.#indexes.length > 1 || index.repeats.size > 0
    if (!item.faults && !mayRepeat && !index.hasLenders(item)) return []
    const key = keyOf(index.file, item)
    const entry = key ? this.findFolded(foldKey(key)) : undefined
    if (!entry) return itemMessages(index.file, item)
    if (entry.item !== item)
      return [entry.repeatedBy(index, item), ...itemMessages(index.file, item)]
    return entry.messages.filter((message) => message.ruleId !== 'duplicate-key')
  }
}
