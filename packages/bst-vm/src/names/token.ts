import {characterEnd, groupEnd, isLetter, isLower, isUpper, LEFT_BRACE} from '../text/characters.js'
import {FOREIGN_LETTERS, opensSpecial, wordEnd} from '../text/special.js'
import {foreignCase, isForeignAlphanumeric} from '../text/unicode.js'

/** Whether a token can be a von part. Letters in an ordinary group have no say. */
export function startsLowerCase(token: string, unicode: boolean): boolean {
  let index = 0
  while (index < token.length) {
    if (token.charCodeAt(index) !== LEFT_BRACE) {
      const found = caseAt(token, index++, unicode)
      if (found) return found === 'lower'
    } else if (index + 3 < token.length && opensSpecial(token, index)) {
      return specialIsLowerCase(token, index, unicode)
    } else index = groupEnd(token, index + 1, 1)
  }
  return false
}

function specialIsLowerCase(token: string, start: number, unicode: boolean): boolean {
  const afterWord = wordEnd(token, start + 2)
  if (FOREIGN_LETTERS.has(token.slice(start + 2, afterWord))) {
    return isLower(token.charCodeAt(start + 2))
  }
  const end = groupEnd(token, afterWord, 1)
  for (let index = afterWord; index < end; index++) {
    const found = caseAt(token, index, unicode)
    if (found) return found === 'lower'
  }
  return false
}

function caseAt(token: string, index: number, unicode: boolean): 'upper' | 'lower' | undefined {
  const code = token.charCodeAt(index)
  if (isUpper(code)) return 'upper'
  if (isLower(code)) return 'lower'
  return unicode && code > 127 ? foreignCase(token.slice(index, index + 2)) : undefined
}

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
