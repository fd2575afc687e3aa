import {VFileMessage} from 'vfile-message'
import type {Lines} from './syntax/lines.js'

/** A stretch of text, by offsets. */
export interface Span {
  start: number
  end: number
}

/** Puts `text` in the place of a stretch of the source. */
export interface Edit extends Span {
  text: string
}

/** A message about a `.bib` file. It is `fatal` when text was lost, or had to be guessed at. */
export interface BibMessage extends VFileMessage {
  /** The key of the entry that it is about. */
  entry?: string
  /** Edits that mend the fault, when there is only one thing that can have been meant. */
  fix?: Edit[]
}

/** What a message is made from. A message is an `Error`, too costly to make before it is wanted. */
export interface Fault extends Span {
  ruleId: string
  reason: string
  fatal?: boolean
  fix?: Edit[]
}

export interface Origin {
  path: string | undefined
  lines: Lines
}

export function createMessage(fault: Fault, {path, lines}: Origin, key?: string): BibMessage {
  const message: BibMessage = new VFileMessage(fault.reason, {
    place: lines.position(fault.start, fault.end),
    ruleId: fault.ruleId,
    source: 'bib-parse'
  })
  message.fatal = fault.fatal ?? false
  if (path !== undefined) message.file = path
  if (key) message.entry = key
  if (fault.fix) {
    const shift = lines.point(0).offset
    message.fix = fault.fix.map(({start, end, text}) => ({
      start: start + shift,
      end: end + shift,
      text
    }))
  }
  return message
}

const EXCERPT_LENGTH = 40

/** A piece of the user's text as a message shows it: short, on one line, in backticks. */
export function quote(text: string): string {
  const head = text.slice(0, EXCERPT_LENGTH).replace(/[\s\p{Cc}]+/gu, ' ')
  return `\`${head}${text.length > EXCERPT_LENGTH ? '…' : ''}\``
}
