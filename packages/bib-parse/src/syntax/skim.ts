import {EQUALS, JOINT, NAME, PART, SPACE} from './plain.js'
import type {ItemSpan} from './scan-state.js'

/** Fields that tie an entry to others. They are never lent, and matter even where nobody cites. */
export const LINKING_FIELDS: ReadonlySet<string> = new Set(['crossref', 'xdata', 'ids'])

/** The `firstToken` of an entry that has only been skimmed. */
export const UNSCANNED = -1

const FIELD_START = `,${SPACE}(?!(?:${[...LINKING_FIELDS].join('|')})[ \\t=])${NAME}${EQUALS}`
/** More of the line after the closing brace could show that it is one too many. */
const PLAIN_ENTRY = new RegExp(
  String.raw`(${SPACE})@(?!(?:comment|preamble|string)\{)([a-z]+)\{([-\w:./+]+)(?=,)` +
    String.raw`(?:(?:${FIELD_START}|${JOINT})${PART}){1,256},?${SPACE}\}(?=[\r\n]|$)`,
  'iy'
)

/**
 * The entry that comes next after white space, if it has only plain fields and none that links it.
 * Most pages cite few entries of a database, so its tokens are left until they are needed.
 */
export function skimEntry(text: string, from: number): ItemSpan | undefined {
  PLAIN_ENTRY.lastIndex = from
  const match = PLAIN_ENTRY.exec(text)
  if (!match) return undefined
  const start = from + (match[1] as string).length
  const typeEnd = start + 1 + (match[2] as string).length
  return {
    kind: 'entry',
    start,
    end: PLAIN_ENTRY.lastIndex,
    typeStart: start + 1,
    typeEnd,
    bodyStart: typeEnd + 1,
    keyStart: typeEnd + 1,
    keyEnd: typeEnd + 1 + (match[3] as string).length,
    firstToken: UNSCANNED,
    endToken: UNSCANNED,
    isPlain: true,
    faults: undefined
  }
}
