import {quote} from 'bib-util'
import type {Position} from 'unist'
import {createMessage, type Fault} from '../fault.js'
import type {BibMessage} from '../message.js'
import {itemMessages, keyOf} from '../syntax/scan-file.js'
import type {ItemSpan} from '../syntax/scan-state.js'
import {LINKING_FIELDS} from '../syntax/skim.js'
import {FIELD_NAME} from '../syntax/tokens.js'
import type {Catalog} from './catalog.js'
import type {FileIndex, Value} from './file-index.js'
import {findLenders} from './lenders.js'
import type {DatabaseEntry} from './types.js'
import {tidy} from './white-space.js'

/** More than any offset in a file. */
const FILE_STRIDE = 2 ** 30

/** An entry as one database sees it: the same text can mean more after another file's macros. */
export class CatalogEntry implements DatabaseEntry {
  readonly key: string
  readonly type: string
  readonly #catalog: Catalog
  readonly #rank: number
  readonly #item: ItemSpan
  #fields: Map<string, string> | undefined
  #messages: BibMessage[] | undefined

  constructor(catalog: Catalog, rank: number, item: ItemSpan) {
    this.#catalog = catalog
    this.#rank = rank
    this.#item = item
    this.key = keyOf(this.fileIndex.file, item)
    this.type = this.fileIndex.typeOf(item)
  }

  get catalog(): Catalog {
    return this.#catalog
  }

  /** Which of the database's files it is in. */
  get rank(): number {
    return this.#rank
  }

  get item(): ItemSpan {
    return this.#item
  }

  get fileIndex(): FileIndex {
    return this.#catalog.indexes[this.#rank] as FileIndex
  }

  get index(): number {
    return this.#rank * FILE_STRIDE + this.#item.start
  }

  get file(): string | undefined {
    return this.fileIndex.file.path
  }

  get position(): Position {
    return this.fileIndex.file.lines.position(this.#item.start, this.#item.end)
  }

  get source(): string {
    return this.fileIndex.file.text.slice(this.#item.start, this.#item.end)
  }

  get fields(): ReadonlyMap<string, string> {
    if (this.#fields) return this.#fields
    const fields = new Map<string, string>()
    for (const entry of [this, ...findLenders(this, true).lenders]) {
      for (const [name, value] of entry.ownFields()) {
        if (fields.has(name) || (entry !== this && LINKING_FIELDS.has(name))) continue
        fields.set(name, entry.textOf(value))
      }
    }
    this.#fields = fields
    return fields
  }

  get messages(): readonly BibMessage[] {
    if (this.#messages) return this.#messages
    const messages = itemMessages(this.fileIndex.file, this.#item)
    for (const [index, item] of this.#catalog.findRepeats(this)) {
      messages.push(this.repeatedBy(index, item))
    }
    if (this.fileIndex.hasLenders(this.#item)) {
      for (const fault of findLenders(this, true).faults) messages.push(this.message(fault))
    }
    this.#messages = messages
    return this.#messages
  }

  get(name: string): string | undefined {
    const lower = name.toLowerCase()
    const own = this.own(lower)
    if (own !== undefined || LINKING_FIELDS.has(lower)) return own
    return findLenders(this, true)
      .lenders.find((lender) => lender.findOwn(lower))
      ?.own(lower)
  }

  findOwn(name: string): Value | undefined {
    return this.fileIndex.findField(this.#item, name)
  }

  /** A field that is typed in this entry itself. */
  own(name: string): string | undefined {
    const value = this.findOwn(name)
    return value && this.textOf(value)
  }

  message(fault: Fault): BibMessage {
    return createMessage(fault, this.fileIndex.file, this.key)
  }

  /** The message for a later entry with this one's key. */
  repeatedBy({file}: FileIndex, repeat: ItemSpan): BibMessage {
    const first = `${this.file === file.path ? 'line ' : `${this.file ?? 'an earlier file'}:`}${this.position.start.line}`
    const reason = `The key ${quote(keyOf(file, repeat))} is taken by the entry at ${first}, so this one was left out; rename or remove it`
    const fault = {ruleId: 'duplicate-key', reason, start: repeat.keyStart, end: repeat.keyEnd}
    return createMessage(fault, file, this.key)
  }

  private textOf(value: Value): string {
    return tidy(this.#catalog.expander().expand(this.#rank, value))
  }

  private *ownFields(): Generator<[string, Value]> {
    const {fileIndex} = this
    const tokens = fileIndex.tokensOf(this.#item)
    for (let token = this.#item.firstToken; token < this.#item.endToken; token++) {
      if (tokens.kind(token) !== FIELD_NAME) continue
      yield [fileIndex.nameAt(token), fileIndex.valueAt(this.#item, token + 1)]
    }
  }
}
