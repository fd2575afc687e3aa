import {characterEnd, isPlainBoundary} from 'bib-util'
import type {TextContext} from './context.js'

const CONTINUES_CHARACTER = /\p{M}/uy
const COMPLEX_CHARACTER = /[\p{M}\u{10000}-\u{10ffff}]/u
const SHORT_WALK = 4

/** `substring$`. A negative `start` counts from the end, and the substring then ends there. */
export function substring(
  context: TextContext,
  text: string,
  start: number,
  count: number
): string {
  if (count <= 0 || start === 0) return ''
  if (start > text.length) return ''
  if (start < 0) {
    const end = backward(context, text, text.length, -start - 1)
    return text.slice(backward(context, text, end, count), end)
  }
  if (!context.unicode || (start > SHORT_WALK && isSimple(context, text))) {
    return count === 1 ? text.charAt(start - 1) : text.slice(start - 1, start - 1 + count)
  }
  const from = forward(context, text, 0, start - 1)
  return text.slice(from, forward(context, text, from, count))
}

function forward(context: TextContext, text: string, start: number, count: number): number {
  if (count >= text.length - start) return text.length
  if (count > SHORT_WALK && isSimple(context, text)) return start + count
  context.spend(count >> 2)
  let index = start
  for (let left = count; left > 0 && index < text.length; left--) {
    index = isPlainBoundary(text, index + 1) ? index + 1 : costlyEnd(context, text, index)
  }
  return index
}

/** Whether each code unit is a character. Styles scan a string by index, so the answer is kept. */
function isSimple(context: TextContext, text: string): boolean {
  context.spend(text.length >> 10)
  if (text !== context.scanned.text) {
    context.spend(text.length >> 2)
    context.scanned = {text, simple: !COMPLEX_CHARACTER.test(text)}
  }
  return context.scanned.simple
}

function costlyEnd(context: TextContext, text: string, start: number): number {
  const end = characterEnd(text, start, true)
  context.spend(end - start)
  return end
}

function backward(context: TextContext, text: string, end: number, count: number): number {
  if (count >= end) return 0
  if (!context.unicode || (count > SHORT_WALK && isSimple(context, text))) return end - count
  let index = end
  for (let left = count; left > 0 && index > 0; left--) {
    do index--
    while (index > 0 && !isBoundary(text, index))
  }
  context.spend(end - index)
  return index
}

function isBoundary(text: string, index: number): boolean {
  if (isPlainBoundary(text, index)) return true
  if ((text.codePointAt(index - 1) as number) > 0xffff) return false
  CONTINUES_CHARACTER.lastIndex = index
  return !CONTINUES_CHARACTER.test(text)
}
