import {matchesAt} from './characters.js'
import type {FieldTemplate} from './field-template.js'
import {EQUALS, JOINT, Matcher, NAME, PART, SPACE} from './plain.js'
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
 * Finds entries that have only plain fields, and none that links them. Most pages cite few entries
 * of a database, so their tokens are left until they are needed.
 */
export class Skimmer {
  private readonly text: string
  private readonly template: FieldTemplate | undefined
  private readonly plainEntry: Matcher
  private readonly upToFields: Matcher

  /** An entry that one match of `template` takes whole keeps that match. */
  constructor(text: string, template: FieldTemplate | undefined) {
    this.text = text
    this.template = template
    this.plainEntry = new Matcher(PLAIN_ENTRY, text)
    this.upToFields = new Matcher(UP_TO_FIELDS, text)
  }

  /** The entry that comes next after white space, if it is such a one. */
  skim(from: number): ItemSpan | undefined {
    const {template, upToFields, plainEntry} = this
    const head = template && upToFields.match(from)
    const match = head && template.match(upToFields.end)
    if (match && matchesAt(AFTER_FIELDS, this.text, template.end)) {
      return toSpan(head, template.end + 1, match)
    }
    const whole = plainEntry.match(from)
    return whole && toSpan(whole, plainEntry.end, undefined)
  }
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
