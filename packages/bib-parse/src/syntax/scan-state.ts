// What the scanner knows of an item while it reads it.
import type {Fault, Mark} from '../fault.js'
import type {Limits} from '../limits.js'
import type {Span} from '../message.js'
import type {Tokens} from './tokens.js'

/** Where the pieces of one `@…` item lie. */
export interface ItemSpan extends Span {
  kind: 'entry' | 'macroDefinition' | 'preamble' | 'comment' | 'unparsed'
  /** In lower case. */
  type: string
  key: string
  /** A number that orders the items of a file. */
  index: number
  typeStart: number
  typeEnd: number
  /** Just after the opening delimiter. */
  bodyStart: number
  /** Both are `bodyStart` when there is no key. */
  keyStart: number
  keyEnd: number
  /** Its tokens are those from `firstToken` up to `endToken`. */
  firstToken: number
  endToken: number
  faults: Fault[] | undefined
}

/** What the functions that scan an item's body share. */
export interface ScanState {
  readonly text: string
  readonly tokens: Tokens
  readonly limits: Limits
  readonly item: ItemSpan
  /** The code of the delimiter that closes the item. */
  readonly closer: number
  index: number
  /** Whether a value was found open. The rest of such an item stops where the next item starts. */
  leftOpen: boolean
}

/** Past this an item is no BibTeX at all, and looking for fields in it only costs time. */
export const MOST_FAULTS_IN_AN_ITEM = 32

export function report<At extends Mark>(item: {faults: Fault<At>[] | undefined}, fault: Fault<At>) {
  item.faults ??= []
  if (item.faults.length <= MOST_FAULTS_IN_AN_ITEM || fault.fatal) item.faults.push(fault)
}
