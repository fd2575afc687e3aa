import {quote} from 'bib-util'
import type {Position} from 'unist'
import {createMessage, itemMessages, locate} from '../fault.js'
import type {BibMessage} from '../message.js'
import {tidy} from '../white-space.js'
import type {IndexedDatabase} from './database.js'
import {type FileIndex, foldKey} from './file-index.js'
import {findParents, LINKING_FIELDS} from './parents.js'
import type {RawField, RawFile, RawItem} from './records.js'
import type {DatabaseEntry} from './types.js'

/** More than the items of any file. */
const FILE_STRIDE = 2 ** 30

/** An entry as one database sees it: the same text can mean more after another file's macros. */
export class IndexedEntry implements DatabaseEntry {
  readonly key: string
  readonly type: string
  // These are behind getters, so that logging an entry or making JSON of it leaves them out.
  readonly #database: IndexedDatabase
  readonly #rank: number
  readonly #item: RawItem
  #fields: Map<string, string> | undefined
  #messages: BibMessage[] | undefined

  constructor(database: IndexedDatabase, rank: number, item: RawItem) {
    this.#database = database
    this.#rank = rank
    this.#item = item
    this.key = item.key
    this.type = item.type
  }

  get database(): IndexedDatabase {
    return this.#database
  }

  /** Which of the database's files it is in. */
  get rank(): number {
    return this.#rank
  }

  get item(): RawItem {
    return this.#item
  }

  get rawFile(): RawFile {
    return (this.#database.indexes[this.#rank] as FileIndex).file
  }

  get index(): number {
    return this.#rank * FILE_STRIDE + this.#item.index
  }

  get file(): string | undefined {
    return this.rawFile.path
  }

  get position(): Position {
    return locate(this.rawFile, this.#item)
  }

  get source(): string {
    return this.rawFile.textOf(this.#item)
  }

  get fields(): ReadonlyMap<string, string> {
    if (this.#fields) return this.#fields
    const fields = new Map<string, string>()
    for (const entry of [this, ...findParents(this, true).parents]) {
      const isWanted = (name: string): boolean => entry === this || !LINKING_FIELDS.has(name)
      for (const field of entry.rawFile.fieldsOf(entry.item, isWanted)) {
        if (!fields.has(field.name)) fields.set(field.name, entry.textOf(field))
      }
    }
    this.#fields = fields
    return fields
  }

  get messages(): readonly BibMessage[] {
    if (this.#messages) return this.#messages
    const {rawFile, rank} = this
    const messages = itemMessages(rawFile, this.#item)
    for (const [at, {file, repeats, entries}] of this.#database.indexes.entries()) {
      const repeat = at >= rank && (at === rank ? repeats : entries).get(foldKey(this.key))
      if (repeat) messages.push(this.repeatedBy(file, repeat))
    }
    for (const fault of findParents(this, true).faults) {
      messages.push(createMessage(fault, rawFile, this.key))
    }
    this.#messages = messages
    return messages
  }

  get(name: string): string | undefined {
    const lower = name.toLowerCase()
    const own = this.own(lower)
    if (own !== undefined || LINKING_FIELDS.has(lower)) return own
    const {parents} = findParents(this, true)
    return parents.find((parent) => parent.findOwn(lower))?.own(lower)
  }

  /** The first field with this name that is typed in this entry itself. */
  findOwn(name: string): RawField | undefined {
    return this.rawFile.findField(this.#item, name)
  }

  /** Its text. */
  own(name: string): string | undefined {
    const field = this.findOwn(name)
    return field && this.textOf(field)
  }

  /** The text of one of its fields, for a style with these macros. */
  textOf(field: RawField, macros?: ReadonlyMap<string, string>, messages?: BibMessage[]): string {
    return tidy(this.#database.expander(macros).expand(this.#rank, field, messages))
  }

  /** The message for a later entry with this one's key. */
  repeatedBy(file: RawFile, {key, keyStart, keyEnd}: RawItem): BibMessage {
    const first = `${this.file === file.path ? 'line ' : `${this.file ?? 'an earlier file'}:`}${this.position.start.line}`
    const reason = `The key ${quote(key)} is taken by the entry at ${first}, so this one was left out; rename or remove it`
    return createMessage(
      {ruleId: 'duplicate-key', reason, start: keyStart, end: keyEnd},
      file,
      this.key
    )
  }
}
