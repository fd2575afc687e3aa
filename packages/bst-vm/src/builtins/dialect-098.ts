// The built-ins that worked differently in BibTeX 0.98.

import {lowerAscii} from 'bib-parse/exact'
import {characterEnd} from 'bib-util'
import type {Machine} from '../machine/machine.js'
import {recase} from '../text/case.js'
import {purify} from '../text/purify.js'
import {withPlainCharacters} from '../text/unicode.js'
import {store} from './assignment.js'
import {operator, procedure} from './define.js'
import {OLD_CASE_CODE} from './strings.js'

/** These leave no space. The accent `\~` becomes one that `purify$` cannot take for a tie. */
const HYPHEN_OR_TIE = /\\~|[-~]/g

export const oldDialect = [
  procedure(':=', ['any', 'any'], (machine, target, value) => store(machine, target, value), {
    target: 0
  }),
  operator('change.case$', ['string', 'string'], 'string', changeCase),
  operator('purify$', ['string'], 'string', (machine, text) => {
    const joined = (machine.unicode ? withPlainCharacters(text) : text).replace(
      HYPHEN_OR_TIE,
      (typed) => (typed === '\\~' ? "\\'" : '')
    )
    return recase(purify(machine, joined), 'lower', machine.unicode).replace(/ {2,}/g, ' ')
  })
]

/** The code's first letter is for the first character and its second for the rest, outside braces. */
function changeCase(machine: Machine, text: string, code: string): string {
  if (!OLD_CASE_CODE.test(code)) {
    machine.styleError('bad-case-code', `${code} is an illegal case-conversion string`)
    return text
  }
  machine.spendOn(text)
  const [first, rest] = [...lowerAscii(code)].map((letter) => (letter === 'u' ? 'upper' : 'lower'))
  let depth = 0
  return text.replace(/[{}]|[^{}]+/g, (piece: string, offset: number) => {
    if (piece === '{') depth++
    else if (piece === '}') depth = Math.max(0, depth - 1)
    if (depth > 0) return piece
    const split = offset === 0 ? characterEnd(piece, 0, machine.unicode) : 0
    return (
      recase(piece.slice(0, split), first ?? 'same', machine.unicode) +
      recase(piece.slice(split), rest ?? 'same', machine.unicode)
    )
  })
}
