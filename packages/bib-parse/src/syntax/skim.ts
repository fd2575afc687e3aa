import {matchesAt} from './characters.js'
import type {FieldTemplate} from './field-template.js'
import {EQUALS, JOINT, NAME, PART, SPACE} from './plain.js'
import type {ItemSpan} from './scan-state.js'

/** Fields that tie an entry to others. They are never lent, and matter even where nobody cites. */
export const LINKING_FIELDS: ReadonlySet<string> = new Set(['crossref', 'xdata', 'ids'])

/** The `firstToken` of an entry that has only been skimmed. */
export const UNSCANNED = -1

const FIELD_START = `,${SPACE}(?!(?:${[...LINKING_FIELDS].join('|')})[ \\t=])${NAME}${EQUALS}`
const ENTRY_START = String.raw`(${SPACE})@(?!(?:comment|preamble|string)\{)([a-z]+)\{([-\w:./+]+)(?=,)`
/** More of the line after the closing brace could show that it is one too many. */
const ENTRY_END = String.raw`\}(?=[\r\n]|$)`

const PLAIN_ENTRY = new RegExp(
  `${ENTRY_START}(?:(?:${FIELD_START}|${JOINT})${PART}){1,256},?${SPACE}${ENTRY_END}`,
  'iy'
)
const UP_TO_FIELDS = new RegExp(`${ENTRY_START},${SPACE}`, 'iy')
const AFTER_FIELDS = new RegExp(ENTRY_END, 'y')

/**
 * The entry that comes next after white space, if it has only plain fields and none that links it.
 * Most pages cite few entries of a database, so its tokens are left until they are needed.
 */
export function skimEntry(text: string, from: number): ItemSpan | undefined {
  PLAIN_ENTRY.lastIndex = from
  const start = PLAIN_ENTRY.exec(text)
  return start ? toSpan(start, PLAIN_ENTRY.lastIndex, undefined) : undefined
}

/** The same for an entry that one match of the template takes whole. The span keeps that match. */
export function matchEntry(
  text: string,
  from: number,
  template: FieldTemplate
): ItemSpan | undefined {
  UP_TO_FIELDS.lastIndex = from
  const start = UP_TO_FIELDS.exec(text)
  if (!start) return undefined
  const match = template.match(UP_TO_FIELDS.lastIndex)
  return matchesAt(AFTER_FIELDS, text, template.end)
    ? toSpan(start, template.end + 1, match)
    : undefined
}

function toSpan(head: RegExpExecArray, end: number, match: RegExpExecArray | undefined): ItemSpan {
  const start = head.index + (head[1] as string).length
  const typeEnd = start + 1 + (head[2] as string).length
  return {
    kind: 'entry',
    start,
    end,
    typeStart: start + 1,
    typeEnd,
    bodyStart: typeEnd + 1,
    keyStart: typeEnd + 1,
    keyEnd: typeEnd + 1 + (head[3] as string).length,
    firstToken: UNSCANNED,
    endToken: UNSCANNED,
    isPlain: true,
    match,
    faults: undefined
  }
}
