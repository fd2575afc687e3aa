import {
  FOREIGN_LETTERS,
  HYPHEN,
  isWhite,
  LEFT_BRACE,
  NON_ASCII,
  opensSpecial,
  RIGHT_BRACE,
  TIE,
  visitSpecial
} from 'bib-util'
import type {TextContext} from './context.js'
import {withPlainCharacters} from './unicode.js'

/** Anything but a letter, a digit or a space. To BibTeX every byte beyond ASCII is a letter. */
const OTHER = /[^ 0-9A-Za-z\x80-\uffff]/g
const NOT_ALPHANUMERIC = /[^0-9A-Za-z\x80-\uffff]+/g

/** `purify$`: keeps letters and digits, and makes a space of each white space, hyphen and tie. */
export function purify(context: TextContext, original: string): string {
  const foreign = context.unicode && NON_ASCII.test(original)
  context.spendOn(original)
  const text = foreign ? withPlainCharacters(original) : original
  let result = ''
  let copied = 0
  let depth = 0
  for (OTHER.lastIndex = 0; OTHER.test(text); OTHER.lastIndex = copied) {
    const index = OTHER.lastIndex - 1
    const code = text.charCodeAt(index)
    result += text.slice(copied, index)
    copied = index + 1
    if (code === HYPHEN || code === TIE || isWhite(code)) result += ' '
    else if (code === RIGHT_BRACE && depth > 0) depth--
    else if (code === LEFT_BRACE) {
      if (depth === 0 && opensSpecial(text, index)) {
        const special = purifySpecial(text, index)
        result += special.letters
        copied = special.end
      } else depth++
    }
  }
  return result + text.slice(copied)
}

/** Inside a special character, control words and white space vanish too. */
function purifySpecial(text: string, start: number): {letters: string; end: number} {
  let letters = ''
  const end = visitSpecial(text, start, (word, rest) => {
    letters += (FOREIGN_LETTERS.get(word)?.plain ?? '') + rest.replace(NOT_ALPHANUMERIC, '')
  })
  return {letters, end}
}
