// What the constructs remember of the text they are in. Each look back stops where the last one
// did, which keeps a paragraph linear however many brackets and at-signs it holds.
import type {Event, Point, Token, TokenizeContext} from 'micromark-util-types'
import {characterOf, URL_BOUNDARY, URL_SIGN} from './characters.js'

interface Memory {
  /** Opening brackets that have not been closed, and some that became links. */
  openers: Token[]
  openersSeenUntil: number
  /** Whether a key or a separator has been met, so that brackets matter. */
  marked: boolean
  inUrl: boolean
  urlsSeenUntil: Point | undefined
}

const memories = new WeakMap<TokenizeContext, Memory>()

export function memoryOf(context: TokenizeContext): Memory {
  let memory = memories.get(context)
  if (!memory) {
    memory = {
      openers: [],
      openersSeenUntil: 0,
      marked: false,
      inUrl: false,
      urlsSeenUntil: undefined
    }
    memories.set(context, memory)
  }
  return memory
}

/** The brackets that are open at this point, outermost first. */
export function openBrackets(context: TokenizeContext): Token[] {
  const memory = memoryOf(context)
  const {events} = context
  let first = events.length
  while (first > 0 && (events[first - 1] as Event)[1].start.offset >= memory.openersSeenUntil)
    first--
  for (let index = first; index < events.length; index++) {
    const event = events[index] as Event
    const {type} = event[1]
    if ((type === 'labelLink' || type === 'labelImage') && event[0] === 'enter') {
      memory.openers.push(event[1])
    }
  }
  memory.openersSeenUntil = context.now().offset
  return memory.openers
}

/** Whether this point is inside a bare URL, such as `https://example.com/@name`. */
export function isInUrl(context: TokenizeContext): boolean {
  const memory = memoryOf(context)
  const start = memory.urlsSeenUntil ?? context.events[0]?.[1].start
  const end = context.now()
  memory.urlsSeenUntil = end
  if (URL_BOUNDARY.test(characterOf(context.previous))) memory.inUrl = false
  else if (start && start.offset < end.offset) {
    const words = context.sliceSerialize({start, end}).split(URL_BOUNDARY)
    memory.inUrl = (words.length === 1 && memory.inUrl) || URL_SIGN.test(words.at(-1) ?? '')
  }
  return memory.inUrl
}
