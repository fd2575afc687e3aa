// Keeps what is wrong with a file in a cheap form, and makes messages of it.
import type {Lines} from 'bib-util'
import type {Point, Position} from 'unist'
import {VFileMessage} from 'vfile-message'
import type {Limits} from './limits.js'
import type {BibMessage, Edit} from './message.js'

/** A place in a file: an offset in its text, or a point of its tree. */
export type Mark = number | Point

/** What a message is made from. A message is an `Error`, too costly to make before it is wanted. */
export interface Fault<At extends Mark = number> {
  ruleId: string
  reason: string
  start: At
  end: At
  fatal?: boolean
  fix?: Edit[]
}

export interface Origin {
  path: string | undefined
  lines: Lines
}

interface FaultyItem {
  key: string
  start: Mark
  faults: Fault<Mark>[] | undefined
}

export function locate({lines}: Origin, {start, end}: {start: Mark; end: Mark}): Position {
  const point = (mark: Mark): Point => (typeof mark === 'number' ? lines.point(mark) : mark)
  return {start: point(start), end: point(end)}
}

export function createMessage(fault: Fault<Mark>, origin: Origin, key?: string): BibMessage {
  const {path, lines} = origin
  const options = {place: locate(origin, fault), ruleId: fault.ruleId, source: 'bib-parse'}
  const message: BibMessage = new VFileMessage(fault.reason, options)
  message.fatal = fault.fatal ?? false
  if (path !== undefined) message.file = path
  if (key) message.entry = key
  if (fault.fix) {
    const shift = lines.point(0).offset
    message.fix = fault.fix.map((edit) => ({
      ...edit,
      start: edit.start + shift,
      end: edit.end + shift
    }))
  }
  return message
}

export function itemMessages(origin: Origin, {faults, key}: FaultyItem): BibMessage[] {
  return faults?.map((fault) => createMessage(fault, origin, key)) ?? []
}

/** The messages of all items, as far as `limits.faults` allows. */
export function listMessages<Item extends FaultyItem>(
  file: Origin & {items: readonly Item[]; limits: Limits},
  messagesOf: (item: Item) => readonly BibMessage[]
): BibMessage[] {
  const messages: BibMessage[] = []
  for (const item of file.items) {
    const found = messagesOf(item)
    if (found.length > 0 && messages.length >= file.limits.faults) {
      const reason = `There are more faults from here on than the ${messages.length} listed; mend those, or raise \`limits.faults\``
      const {start} = item
      messages.push(createMessage({ruleId: 'limit-faults', reason, start, end: start}, file))
      break
    }
    for (const message of found) messages.push(message)
  }
  return messages
}
