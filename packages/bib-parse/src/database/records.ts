// What a database is made from: items and fields as they were typed, with nothing resolved.
import type {Fault, Mark, Origin} from '../fault.js'
import type {Limits} from '../limits.js'
import type {ItemSpan} from '../syntax/scan-state.js'
import type {Source} from './types.js'

/** The records of a text or of a tree. */
export interface RawFile<Item extends RawItem = RawItem> extends Origin {
  readonly source: Source
  /** In characters. */
  readonly size: number
  readonly limits: Limits
  readonly items: readonly Item[]
  /** Faults of the file as a whole. */
  readonly faults: readonly Fault<Mark>[]
  /** In order, with repeats. A preamble has one field, with no name. */
  fieldsOf(item: Item, isWanted?: (name: string) => boolean): RawField[]
  /** The first field with this name. */
  findField(item: Item, name: string): RawField | undefined
  textOf(item: Item): string
}

export interface RawItem extends Pick<ItemSpan, 'kind' | 'type' | 'key' | 'index'> {
  start: Mark
  end: Mark
  keyStart: Mark
  keyEnd: Mark
  faults: Fault<Mark>[] | undefined
}

export interface RawField {
  /** In lower case. */
  name: string
  item: RawItem
  /** A number that orders the fields of a file. */
  order: number
  /** Where its name is. */
  start: Mark
  end: Mark
  parts: RawPart[]
}

export interface RawPart {
  isMacro: boolean
  /** What is inside the delimiters, or the macro's name in lower case. */
  text: string
  start: Mark
  end: Mark
}

export function placeOfValue({parts, end}: RawField): {start: Mark; end: Mark} {
  return {start: parts[0]?.start ?? end, end: parts.at(-1)?.end ?? end}
}
