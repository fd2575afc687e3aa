import {createMessage, itemMessages, listMessages} from '../fault.js'
import type {BibMessage} from '../message.js'
import {collapse} from '../white-space.js'
import {IndexedEntry} from './entry.js'
import {Expander} from './expander.js'
import {type FileIndex, foldKey} from './file-index.js'
import type {RawFile, RawItem} from './records.js'
import type {Database, Source} from './types.js'

const NO_MACROS: ReadonlyMap<string, string> = new Map()

const EMPTY_FILE = {
  ruleId: 'empty-file',
  reason: 'This file holds no BibTeX; if it is an export, make it again',
  start: 0,
  end: 0
}

/** A view of some files as one database. Making it costs nothing; it works out what it is asked. */
export class IndexedDatabase implements Database {
  readonly #indexes: readonly FileIndex[]
  readonly #expanders = new WeakMap<ReadonlyMap<string, string>, Expander>()
  /** For each file, the entries made so far. */
  readonly #made: IndexedEntry[][]
  #entries: IndexedEntry[] | undefined
  #preambles: {texts: string[]; messages: BibMessage[]} | undefined
  #messages: BibMessage[] | undefined

  constructor(indexes: readonly FileIndex[]) {
    this.#indexes = indexes
    this.#made = indexes.map(() => [])
  }

  get indexes(): readonly FileIndex[] {
    return this.#indexes
  }

  get sources(): Source[] {
    return this.#indexes.map(({file}) => file.source)
  }

  get entries(): readonly IndexedEntry[] {
    if (this.#entries) return this.#entries
    const entries: IndexedEntry[] = []
    for (const [rank, index] of this.#indexes.entries()) {
      index.entries.forEach((item, key) => {
        const entry = rank === 0 ? this.entryOf(rank, item) : this.findFolded(key)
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
      this.#indexes.flatMap(({file}) => listMessages(file, (item) => this.messagesOf(file, item)))
    )
    return this.#messages
  }

  get(key: string): IndexedEntry | undefined {
    const entry = this.find(key)
    return entry?.type === 'xdata' ? undefined : entry
  }

  /** Like `get`, but also finds `@xdata` entries, which cannot be cited. */
  find(key: string): IndexedEntry | undefined {
    const folded = foldKey(key)
    const entry = this.findFolded(folded)
    if (entry) return entry
    const aliased = this.#indexes.map((index) => index.findAlias(folded)).find(Boolean)
    return aliased && this.findFolded(foldKey(aliased.key))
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

  private findFolded(key: string): IndexedEntry | undefined {
    for (let rank = 0; rank < this.#indexes.length; rank++) {
      const item = this.#indexes[rank]?.entries.get(key)
      if (item) return this.entryOf(rank, item)
    }
    return undefined
  }

  private entryOf(rank: number, item: RawItem): IndexedEntry {
    const made = this.#made[rank] as IndexedEntry[]
    const entry = made[item.index] ?? new IndexedEntry(this, rank, item)
    made[item.index] = entry
    return entry
  }

  private readPreambles(): {texts: string[]; messages: BibMessage[]} {
    if (this.#preambles) return this.#preambles
    const messages: BibMessage[] = []
    const texts = this.#indexes.flatMap(({file, preambles}, rank) =>
      preambles.map((field) => {
        if (messages.length >= file.limits.faults) return this.expander().expand(rank, field)
        messages.push(...itemMessages(file, field.item))
        return this.expander().expand(rank, field, messages)
      })
    )
    this.#preambles = {texts, messages}
    return this.#preambles
  }

  /** Each fault once: a repeated key is listed at the repeat, and a preamble's with the file's. */
  private messagesOf(file: RawFile, item: RawItem): readonly BibMessage[] {
    if (item.kind === 'preamble') return []
    const mayRepeat = this.#indexes.length > 1 || this.#indexes[0]?.repeats.size !== 0
    const inherits = file.findField(item, 'crossref') ?? file.findField(item, 'xdata')
    const entry = mayRepeat || inherits ? this.findFolded(foldKey(item.key)) : undefined
    if (!entry) return itemMessages(file, item)
    if (entry.item !== item) return [entry.repeatedBy(file, item), ...itemMessages(file, item)]
    return entry.messages.filter((message) => message.ruleId !== 'duplicate-key')
  }
}
