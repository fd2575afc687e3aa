import {quote} from 'bib-util'
import {defineRule} from '../rule.js'
import {checkValues, type Fault} from '../value-rule.js'

export const isbn = defineRule({
  id: 'isbn',
  description:
    'An ISBN of the wrong length, or whose check digit does not match. A field may list several, with remarks; one followed by “(invalid …)” is known to be printed so, and is left alone.',
  example: {
    bad: '@book{a, isbn = {978-0-00-000000-3}}',
    good: '@book{a, isbn = {978-0-00-000000-2}}'
  },
  check(context) {
    checkValues(context, ['isbn', 'isbn-13'], (text) =>
      findFault('ISBN', text, (digits) =>
        digits.length === 13
          ? passesModulo10(digits)
          : digits.length === 10 && passesModulo11(digits)
      )
    )
  }
})

export const issn = defineRule({
  id: 'issn',
  description:
    'An ISSN of the wrong length, or whose check digit does not match. A field may list several, with remarks.',
  example: {bad: '@article{a, issn = {0000-0018}}', good: '@article{a, issn = {0000-0019}}'},
  check(context) {
    checkValues(context, ['issn', 'issn-l'], (text) =>
      findFault('ISSN', text, (digits) => digits.length === 8 && passesModulo11(digits))
    )
  }
})

const NUMBER = /\d[\d\u2010-\u2015-]{3,}[\dX]/gi

function findFault(
  kind: string,
  text: string,
  isValid: (digits: string) => boolean
): Fault | undefined {
  const digitsOf = (number: string) => number.replace(/[^\dX]/gi, '')
  // One number may have spaces in the place of hyphens.
  if (/invalid|bad check/i.test(text) || isValid(digitsOf(text))) return undefined
  const numbers = text.replace(/\([^()]*\)/g, ' ').match(NUMBER) ?? [text]
  const wrong = numbers.find((number) => !isValid(digitsOf(number)))
  if (wrong === undefined) return undefined
  return {reason: `${quote(wrong)} is not a valid ${kind}; check its digits against the work`}
}

function passesModulo11(digits: string): boolean {
  const values = [...digits].map((digit, index) =>
    index === digits.length - 1 && /x/i.test(digit) ? 10 : Number(digit)
  )
  return values.reduce((sum, value, index) => sum + value * (digits.length - index), 0) % 11 === 0
}

function passesModulo10(digits: string): boolean {
  return (
    [...digits].reduce((sum, digit, index) => sum + Number(digit) * (index % 2 ? 3 : 1), 0) % 10 ===
    0
  )
}
