// JavaScript for the most used built-ins, where a call would cost more than their work.
import {toCode} from '../builtins/character-codes.js'
import {concatenate} from '../builtins/strings.js'
import type {Operator} from '../language/model.js'
import {afterFirst, firstCharacter, lastCharacter, substring} from '../text/substring.js'
import type {Frame} from './frame.js'
import {flag, type Operand} from './operand.js'

export type Operands = [Operand, Operand, Operand]

/** Gives nothing, having emitted nothing, for operands that need the built-in itself. */
type Shortcut = (frame: Frame, operands: Operands, offset: number) => Operand | undefined

/** Comparing with a string shorter than this needs no charge for its length. */
const SHORT_STRING = 64

const sum =
  (sign: string): Shortcut =>
  (frame, [a, b]) => ({code: `(${integers(frame, a, sign, b)}|0)`, type: 'integer'})

const comparison =
  (sign: string): Shortcut =>
  (frame, [a, b]) =>
    flag(integers(frame, a, sign, b))

function integers(frame: Frame, a: Operand, sign: string, b: Operand): string {
  return frame.typed(a, 'integer').code + sign + frame.typed(b, 'integer').code
}

const equals: Shortcut = (frame, [a, b]) => {
  const type = [a, b].find(isCheapToCompare)?.type
  return type && flag(`${frame.finished(a, type).code}===${frame.finished(b, type).code}`)
}

function isCheapToCompare({type, literal}: Operand): boolean {
  return type === 'integer' || (typeof literal === 'string' && literal.length < SHORT_STRING)
}

/** A field is never white space alone. */
const isEmpty: Shortcut = (frame, [a]) => {
  if (!a.missing) return undefined
  const {code} = frame.fix(a)
  return flag(`${code}===${a.missing}||${code}===''`)
}

const BY_NAME = new Map<string, Shortcut>([
  ['+', sum('+')],
  ['-', sum('-')],
  ['<', comparison('<')],
  ['>', comparison('>')],
  ['=', equals],
  ['empty$', isEmpty],
  ['missing$', (_, [a]) => (a.missing ? flag(`${a.code}===${a.missing}`) : undefined)],
  ['type$', () => ({code: 'type', type: 'string', isFixed: true})]
])

const join: Shortcut = (frame, [a, b], joinedAt) => {
  const code = `(${frame.typed(a, 'string').code}+${frame.typed(b, 'string').code})`
  return {code, type: 'string', joinedAt}
}

const asciiCode: Shortcut = (frame, [{literal}]) =>
  typeof literal === 'string' && /^[ -~]$/.test(literal)
    ? frame.literal(literal.charCodeAt(0))
    : undefined

const piece: Shortcut = (frame, [text, start, count]) => {
  const call = (take: unknown, ...more: Operand[]): Operand => {
    const codes = [frame.finished(text, 'string'), ...more].map(({code}) => code)
    return frame.evaluate(`${frame.constant(take)}(m,${codes})`, 'string')
  }
  if (start.literal === 1 && count.literal === 1) return call(firstCharacter)
  if (start.literal === -1 && count.literal === 1) return call(lastCharacter)
  return start.literal === 2 ? call(afterFirst, frame.finished(count, 'integer')) : undefined
}

/** These have other meanings for some styles, under the same names. */
const BY_FUNCTION = new Map<unknown, Shortcut>([
  [concatenate, join],
  [substring, piece],
  [toCode, asciiCode]
])

export function shortcutFor({name, run}: Operator): Shortcut | undefined {
  return BY_FUNCTION.get(run) ?? BY_NAME.get(name)
}
