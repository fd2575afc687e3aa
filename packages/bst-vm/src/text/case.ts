import {lowerAscii} from 'bib-parse/exact'
import {
  braceBalance,
  COLON,
  characterEnd,
  FOREIGN_LETTERS,
  groupEnd,
  isWhite,
  LEFT_BRACE,
  NON_ASCII,
  opensSpecial,
  RIGHT_BRACE,
  visitSpecial
} from 'bib-util'
import type {TextContext} from './context.js'

/** `title` lowers all but the first character, and the first after a colon and white space. */
export type Case = 'title' | 'lower' | 'upper' | 'same'

/** BibTeX takes a shorter tail of the text for an ordinary group. */
const SHORTEST_SPECIAL = 4
/** TeX has no capitals for these control words, so they become plain letters. */
const WITHOUT_CAPITAL = new Set(['i', 'j', 'ss'])
const OF_NOTE = /[{}:]/g

/** Changes the case of plain text. */
export function recase(text: string, wanted: Case, unicode: boolean): string {
  if (wanted === 'same' || text === '') return text
  if (wanted !== 'upper') return unicode ? text.toLowerCase() : lowerAscii(text)
  // The capital of the micro sign is a Greek Mu, which reads as "mega".
  if (unicode ? !text.includes('µ') : !NON_ASCII.test(text)) return text.toUpperCase()
  return text.replace(unicode ? /[^µ]+/g : /[a-z]+/g, (letters) => letters.toUpperCase())
}

/** `change.case$`: braces protect what they hold, unless they make a special character. */
export function changeCase(context: TextContext, text: string, wanted: Case): string {
  const {unicode} = context
  context.spendOn(text)
  let result = ''
  let copied = 0
  let index = 0
  while (index < text.length) {
    const code = text.charCodeAt(index)
    const kept =
      wanted === 'title' &&
      (index === 0 || (context.afterColon && isWhite(text.charCodeAt(index - 1))))
    if (code === LEFT_BRACE || code === RIGHT_BRACE || kept) {
      const end = unitEnd(context, text, index)
      if (index > copied) result += recase(text.slice(copied, index), wanted, unicode)
      result +=
        code === LEFT_BRACE && !kept && isSpecial(text, index)
          ? recaseSpecial(context, text.slice(index, end), wanted)
          : text.slice(index, end)
      copied = end
      index = end
    } else if (context.afterColon || code === COLON) index++
    else index = nextOfNote(text, index + 1)
    if (code === LEFT_BRACE || code === RIGHT_BRACE) context.afterColon = false
    else if (wanted === 'title' && !isWhite(code)) context.afterColon = code === COLON
  }
  return result + recase(text.slice(copied), wanted, unicode)
}

/** Passes over plain text, to the next brace or colon. */
function nextOfNote(text: string, start: number): number {
  OF_NOTE.lastIndex = start
  return OF_NOTE.test(text) ? OF_NOTE.lastIndex - 1 : text.length
}

/** The end of the group or character at `start`. Complains of a brace that has no partner. */
function unitEnd(context: TextContext, text: string, start: number): number {
  const code = text.charCodeAt(start)
  if (code === RIGHT_BRACE) context.unbalanced(text)
  if (code !== LEFT_BRACE) return characterEnd(text, start, context.unicode)
  const end = groupEnd(text, start + 1, 1)
  if (end === text.length && braceBalance(text, start, end) > 0) context.unbalanced(text)
  return end
}

function isSpecial(text: string, index: number): boolean {
  return index + SHORTEST_SPECIAL <= text.length && opensSpecial(text, index)
}

function recaseSpecial(context: TextContext, special: string, wanted: Case): string {
  const {unicode} = context
  context.spendOn(special)
  let result = '{'
  visitSpecial(special, 0, (word, rest) => {
    if (wanted === 'upper' && WITHOUT_CAPITAL.has(word)) {
      result += recase(word + rest.replace(/^[ \t\r]+/, ''), wanted, unicode)
    } else {
      const command = FOREIGN_LETTERS.has(word) ? recase(word, wanted, unicode) : word
      result += `\\${command}${recase(rest, wanted, unicode)}`
    }
  })
  return result
}
