import {characterEnd, isPlainBoundary} from 'bib-util'
import type {Machine} from '../machine/machine.js'

const CONTINUES_CHARACTER = /\p{M}/uy
const COMPLEX_CHARACTER = /[\p{M}\u{10000}-\u{10ffff}]/u
const SHORT_WALK = 4

/** `substring$`. A negative `start` counts from the end, and the substring then ends there. */
export function substring(machine: Machine, text: string, start: number, count: number): string {
  if (count <= 0 || start === 0) return ''
  if (start > text.length) return ''
  if (start < 0) {
    const end = backward(machine, text, text.length, -start - 1)
    return text.slice(backward(machine, text, end, count), end)
  }
  if (!machine.unicode || (start > SHORT_WALK && isSimple(machine, text))) {
    return count === 1 ? text.charAt(start - 1) : text.slice(start - 1, start - 1 + count)
  }
  const from = forward(machine, text, 0, start - 1)
  return text.slice(from, forward(machine, text, from, count))
}

// Styles go through a string with the next three, which are small enough for the engine to inline.

export function firstCharacter(machine: Machine, text: string): string {
  if (text === '') return text
  return isPlainBoundary(text, 1) ? text.charAt(0) : substring(machine, text, 1, 1)
}

export function lastCharacter(machine: Machine, text: string): string {
  const last = text.length - 1
  return last >= 0 && isPlainBoundary(text, last)
    ? text.charAt(last)
    : substring(machine, text, -1, 1)
}

export function afterFirst(machine: Machine, text: string, count: number): string {
  const isRest = count >= text.length && isPlainBoundary(text, 1)
  return isRest ? text.slice(1) : substring(machine, text, 2, count)
}

function forward(machine: Machine, text: string, start: number, count: number): number {
  if (count >= text.length - start) return text.length
  if (count > SHORT_WALK && isSimple(machine, text)) return start + count
  machine.fuel -= count >> 2
  let index = start
  for (let left = count; left > 0 && index < text.length; left--) {
    index = isPlainBoundary(text, index + 1) ? index + 1 : costlyEnd(machine, text, index)
  }
  return index
}

/** Whether each code unit is a character. Styles scan a string by index, so the answer is kept. */
function isSimple(machine: Machine, text: string): boolean {
  machine.fuel -= text.length >> 10
  if (text !== machine.scanned.text) {
    machine.fuel -= text.length >> 2
    machine.scanned = {text, simple: !COMPLEX_CHARACTER.test(text)}
  }
  return machine.scanned.simple
}

function costlyEnd(machine: Machine, text: string, start: number): number {
  const end = characterEnd(text, start, true)
  machine.fuel -= end - start
  return end
}

function backward(machine: Machine, text: string, end: number, count: number): number {
  if (count >= end) return 0
  if (!machine.unicode || (count > SHORT_WALK && isSimple(machine, text))) return end - count
  let index = end
  for (let left = count; left > 0 && index > 0; left--) {
    do index--
    while (index > 0 && !isBoundary(text, index))
  }
  machine.fuel -= end - index
  return index
}

function isBoundary(text: string, index: number): boolean {
  if (isPlainBoundary(text, index)) return true
  if ((text.codePointAt(index - 1) as number) > 0xffff) return false
  CONTINUES_CHARACTER.lastIndex = index
  return !CONTINUES_CHARACTER.test(text)
}
