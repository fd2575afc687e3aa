import {characterEnd, groupEnd, isLetter, LEFT_BRACE, opensSpecial} from 'bib-util'
import {isForeignAlphanumeric} from '../text/unicode.js'

/** A token's first letter or special character, however deep in braces. */
export function initial(token: string, unicode: boolean): string {
  let index = 0
  while (index < token.length) {
    const code = token.charCodeAt(index)
    if (code === LEFT_BRACE && opensSpecial(token, index)) {
      return token.slice(index, groupEnd(token, index + 1, 1))
    }
    const end = characterEnd(token, index, unicode)
    if (isLetter(code)) {
      const character = token.slice(index, end)
      if (!unicode || code < 128 || isForeignAlphanumeric(character)) return character
    }
    index = end
  }
  return ''
}
