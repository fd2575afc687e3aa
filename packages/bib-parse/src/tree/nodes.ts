// The syntax tree. Besides its meaning, each node holds the punctuation and white space that it was
// typed with, in optional properties: leave them out of a node that you make, and `toBib` lays it out.
import type {Data, Literal, Node, Parent} from 'unist'
import type {Limits} from '../limits.js'
import type {BibMessage} from '../message.js'

export interface RootData extends Data {
  /** The option `path`. */
  path?: string | undefined
  /** What `decode` found, when the tree was made from bytes. */
  encoding?: string | undefined
  /** The limits that it was parsed under. */
  limits?: Limits
  /** The syntax faults, in the order of the text. */
  messages?: BibMessage[]
  /** Why the file must not be rewritten, if so, as a clause such as `its encoding is not certain`. */
  readOnly?: string | undefined
}

/** A whole file. */
export interface Root extends Parent {
  type: 'root'
  children: RootContent[]
  data?: RootData
}

interface ItemLayout {
  /** From the `@` to the word after it. */
  at?: string
  /** From that word to the key or the content: the opening delimiter. */
  open?: string
  /** From the last child through the closing delimiter, if there is one. */
  close?: string
}

interface ChildLayout {
  /** What stands between this node and the one before: white space, or the `#` between parts. */
  before?: string
  /** The comma after this node, with any white space before the comma. */
  after?: string
}

/** `@article{key, …}` */
export interface Entry extends Parent, ItemLayout {
  type: 'entry'
  /** As typed, such as `Article`. */
  entryType: string
  /** Empty when it is missing. */
  key: string
  /** The comma after the key. */
  afterKey?: string
  children: EntryContent[]
}

/** `@string{name = "text"}`. Each field defines a macro. */
export interface MacroDefinition extends Parent, ItemLayout {
  type: 'macroDefinition'
  /** `string`, in the letter case that was typed. */
  keyword?: string
  children: EntryContent[]
}

/** `@preamble{"text"}` */
export interface Preamble extends Parent, ItemLayout {
  type: 'preamble'
  keyword?: string
  children: (Part | LineComment | Unparsed)[]
}

/** `@comment{text}`, or `@comment` and the rest of its line. */
export interface Comment extends Literal, ItemLayout {
  type: 'comment'
  keyword?: string
  value: string
}

interface FieldBase extends Node, ChildLayout {
  type: 'field'
  /** As typed, such as `DOI`. */
  name: string
  /** From the name to the value. */
  equals?: string
}

/** `name = {text}`. Nearly all fields have one part, and hold it themselves to halve the tree. */
export interface SimpleField extends FieldBase {
  kind: Part['type']
  value: string
}

/** `name = "text" # macro`; or, with no children, a field whose value is missing. */
export interface JoinedField extends FieldBase {
  kind: 'joined'
  children: Part[]
}

/** `partsOf` gives the value of either kind. */
export type Field = SimpleField | JoinedField

/**
 * A part of a value: `{braced}`, `"quoted"`, a number or the name of a macro. `value` is the text
 * inside the delimiters. A `loose` part had none, or ones that do not match; its `value` is all of it.
 */
export interface Part extends Literal, Pick<ChildLayout, 'before'> {
  type: 'braced' | 'quoted' | 'number' | 'macro' | 'loose'
  value: string
}

/** From `%` to the end of the line, between items or between fields. `value` follows the `%`. */
export interface LineComment extends Literal, ChildLayout {
  type: 'lineComment'
  value: string
}

/** White space and prose between items, which BibTeX ignores. */
export interface Text extends Literal {
  type: 'text'
  value: string
}

/** Text that could not be read. A message says why. */
export interface Unparsed extends Literal, ChildLayout {
  type: 'unparsed'
  value: string
}

export type Item = Entry | MacroDefinition | Preamble | Comment
export type RootContent = Item | LineComment | Text | Unparsed
export type EntryContent = Field | LineComment | Unparsed
/** Any node of the tree. */
export type Nodes = Extract<Root | RootContent | Field | Part, Node>
