import type {Position} from 'unist'
import type {BibMessage} from '../message.js'
import type {Root} from '../tree/nodes.js'

/** A file as it was given. */
export interface Source {
  path?: string | undefined
  value: string | Uint8Array
}

/** What a database can be made from. A `VFile` fits the last form. */
export type BibInput = string | Uint8Array | Root | Database | Source

/** The entries of one or more `.bib` files. Values are worked out when they are asked for. */
export interface Database {
  /** Each file, as it was given. */
  readonly sources: readonly Source[]
  /** In file order. Of entries with the same key, only the first. */
  readonly entries: readonly DatabaseEntry[]
  /** The text of each `@preamble`, with white space collapsed as BibTeX does. */
  readonly preambles: readonly string[]
  /** The same, with the line breaks and indentation that were typed. */
  readonly preamblesAsTyped: readonly string[]
  /** Faults that matter whatever is cited: a file in another format or too large, a broken preamble. */
  readonly fileMessages: readonly BibMessage[]
  /** All faults: those, every entry's, and those in text that gave no entry. */
  readonly messages: readonly BibMessage[]
  /** The entry with this key, in any letter case, or with this alias in its `ids` field. */
  get(key: string): DatabaseEntry | undefined
}

export interface DatabaseEntry {
  /** As typed in the file. */
  readonly key: string
  /** In lower case. */
  readonly type: string
  /** A number that orders the entries of a database as its files do. */
  readonly index: number
  /** The path of its file, if that was given. */
  readonly file: string | undefined
  readonly position: Position
  /** Its BibTeX text. */
  readonly source: string
  /** Its fields by lower-case name, with macros expanded and what it inherits through `xdata` and `crossref`. */
  readonly fields: ReadonlyMap<string, string>
  /** Its faults, apart from those that depend on the style, which `adaptEntry` gives. */
  readonly messages: readonly BibMessage[]
  /** One of `fields`, by name in any letter case. */
  get(name: string): string | undefined
}
