import type {Position} from 'unist'
import type {BibMessage} from '../message.js'
import type {ParseOptions} from '../syntax/scan-file.js'

export type ItemKind = 'regular' | 'comment' | 'preamble' | 'macro'

/** `error`: there is a syntax fault, or a limit was passed. `warning`: a macro is undefined. */
export type Status = 'ok' | 'warning' | 'error'

/** What is done to the parts of a value, in this order. */
export interface Processing {
  /** Makes strings of numbers. */
  convertNumbers: boolean
  /** Puts each macro's text, as a string, in the place of its name. */
  expandMacros: boolean
  /** Joins strings that are next to each other. */
  pasteParts: boolean
  /** Makes one space of each run of white space in a string, and drops it from both ends. */
  collapseSpace: boolean
}

export interface ReadOptions extends Omit<ParseOptions, 'onProgress'> {
  /**
   * Switches for each kind of item. By default all four are on for `regular`, the first three for
   * `macro`, and none for `comment` and `preamble`.
   */
  processing?: Partial<Record<ItemKind, Partial<Processing>>> | undefined
  /** Whether a `@string` defines its macro for the items after it. Default: `true`. */
  storeMacros?: boolean | undefined
  /** Macros to start with, such as the `macros` of an earlier read. The months are always known. */
  macros?: ReadonlyMap<string, string> | Readonly<Record<string, string>> | undefined
  /** Which of a repeated field `get` gives: the `first` (default) as BibTeX, or the `last` as LaTeXML. */
  repeatedFields?: 'first' | 'last' | undefined
}

export interface ValuePart {
  type: 'string' | 'number' | 'macro'
  value: string
}

export interface ItemValue {
  parts: ValuePart[]
  /** The values of the parts, one after the other. */
  value: string
}

export interface ItemField extends ItemValue {
  /** In lower case. */
  name: string
}

/** One `@…` item. `parts` and `value` are the content of a comment or a preamble. */
export interface BibItem extends ItemValue {
  kind: ItemKind
  /** The word after the `@`, in lower case. */
  type: string
  /** Only a regular item has one. */
  key: string | undefined
  /** The fields of a regular item or the macros of a definition, in order and with repeats. */
  fields: ItemField[]
  status: Status
  messages: BibMessage[]
  position: Position
  /** The value of a field, by name in any letter case. */
  get(name: string, repeated?: 'first' | 'last'): string | undefined
}

/** How a read has gone so far. */
export interface ReadState {
  /** The worst of all items, and of the file itself. */
  readonly status: Status
  /** Faults that belong to no item. */
  readonly fileMessages: readonly BibMessage[]
  /** The macros defined, by lower-case name. */
  readonly macros: ReadonlyMap<string, string>
}

export interface ReadResult extends ReadState {
  items: BibItem[]
  /** Those of the file, then those of every item. */
  messages: BibMessage[]
}
