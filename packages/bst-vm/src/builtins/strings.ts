import {RIGHT_BRACE} from 'bib-util'
import {LimitReached} from '../limits.js'
import {type Machine, OLD_DIALECT} from '../machine/machine.js'
import {type Case, changeCase} from '../text/case.js'
import {textLength, textPrefix} from '../text/length.js'
import {purify} from '../text/purify.js'
import {substring} from '../text/substring.js'
import {width} from '../text/width.js'
import {operator, SILENT} from './define.js'

const CASES = new Map<string, Case>([
  ['l', 'lower'],
  ['L', 'lower'],
  ['t', 'title'],
  ['T', 'title'],
  ['u', 'upper'],
  ['U', 'upper']
])

const COPY_STEPS = 16
/** Even a full stack of strings shorter than this takes little memory. */
const LONG_STRING = 4096
const LONGEST_STRINGS_HELD = 16

export const OLD_CASE_CODE = /^[ul]{2}$/i

export const strings = [
  operator('*', ['string', 'string'], 'string', concatenate),
  operator('add.period$', ['string'], 'string', addPeriod, SILENT),
  operator('change.case$', ['string', 'string'], 'string', changeCaseByCode),
  operator('purify$', ['string'], 'string', purify, SILENT),
  operator('quote$', [], 'string', () => '"', SILENT),
  operator('substring$', ['string', 'integer', 'integer'], 'string', substring, SILENT),
  // Given no string, BibTeX's `text.length$` pushes an empty string, not 0.
  operator('text.length$', ['string'], 'integer', textLength, {...SILENT, fallback: ''}),
  operator('text.prefix$', ['string', 'integer'], 'string', textPrefix, SILENT),
  operator('width$', ['string'], 'integer', width)
]

export function concatenate(machine: Machine, a: string, b: string): string {
  const length = a.length + b.length
  if (length > machine.shortString) checkLength(machine, length)
  return a + b
}

/** Checks that there is room for a string that is not short, and charges for it. */
function checkLength(machine: Machine, length: number): void {
  const {limits, stack} = machine
  if (length > limits.stringLength) {
    throw new LimitReached('stringLength', limits, 'The style builds too long a string')
  }
  // Joining is free, but the first look at the result copies it.
  machine.spend(COPY_STEPS + (length >> 7))
  if (length < LONG_STRING) return
  const globals = machine.currentGlobals()
  let held = 0
  for (const values of [stack, globals]) {
    for (const value of values) if (typeof value === 'string') held += value.length
  }
  machine.spend(stack.length + globals.length)
  if (held > LONGEST_STRINGS_HELD * limits.stringLength) {
    throw new LimitReached('stringLength', limits, 'The style holds too many long strings')
  }
}

function addPeriod(machine: Machine, text: string): string {
  if (text === '') return text
  let last = text.length - 1
  while (last > 0 && text.charCodeAt(last) === RIGHT_BRACE) last--
  machine.fuel -= text.length - last
  const end = text.charAt(last)
  const isEnded =
    end === '.' ||
    end === '?' ||
    end === '!' ||
    (end > '~' && machine.unicode && '。．？！'.includes(end))
  return isEnded ? text : concatenate(machine, text, '.')
}

function changeCaseByCode(machine: Machine, text: string, code: string): string {
  const wanted = CASES.get(code)
  if (!wanted) {
    const ruleId = OLD_CASE_CODE.test(code) ? OLD_DIALECT : 'bad-case-code'
    machine.styleError(ruleId, `${code} is an illegal case-conversion string`)
  }
  return changeCase(machine, text, wanted ?? 'same')
}
