import type {Lines} from 'bib-util'
import {VFileMessage} from 'vfile-message'
import type {BibMessage, Edit, Span} from './message.js'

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
