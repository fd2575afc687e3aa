// What default mode knows of characters beyond ASCII: each behaves as its TeX spelling would.
import {separatorInTex} from 'bib-util'

/** Letters that do not decompose, as `purify$` leaves their TeX spellings. */
const PLAIN_LETTERS = new Map(
  Object.entries({
    ...{ß: 'ss', ẞ: 'SS', æ: 'ae', Æ: 'AE', œ: 'oe', Œ: 'OE', ø: 'o', Ø: 'O', ł: 'l', Ł: 'L'},
    ...{ı: 'i', ȷ: 'j', đ: 'd', Đ: 'D', ð: 'd', Ð: 'D', þ: 'th', Þ: 'Th', ħ: 'h', Ħ: 'H'},
    ...{ŋ: 'ng', Ŋ: 'Ng', ŧ: 't', Ŧ: 'T'}
  })
)

const BEYOND_LATIN = /[^\0-\u02ff]/
const DECOMPOSED = /\P{M}\p{M}+|[\u1100-\u11ff]+/gu
const FOREIGN_CHARACTER = /[^\0-\x7f]\p{M}*|[\0-\x7f]\p{M}+/gu
const MARKS = /\p{M}/gu
const LATIN = /^\p{Script=Latin}/u
const LETTER_OR_DIGIT = /^[\p{L}\p{N}]/u
const APOSTROPHE_LETTER = /^[\u02b9-\u02ff]/

/**
 * Joins letters with their combining marks, so that both spellings of `É` compare equal. Unlike
 * full normalization it replaces no character that stands alone, such as a variant of a kanji.
 */
export function compose(text: string): string {
  return BEYOND_LATIN.test(text) ? text.replace(DECOMPOSED, (run) => run.normalize()) : text
}

/** Whether a character beyond ASCII is a letter or a digit. The `ʿ` of ʿAlī is neither. */
export function isForeignAlphanumeric(character: string): boolean {
  return LETTER_OR_DIGIT.test(character) && !APOSTROPHE_LETTER.test(character)
}

/** A character without its accents if it is Latin, as it is if it is another letter, or nothing. */
export function plainCharacter(character: string): string {
  if (LATIN.test(character) || character < '\x80') {
    const letters = character.normalize('NFKD').replace(MARKS, '')
    return PLAIN_LETTERS.get(letters) ?? letters.replace(/[\u00b7\u02bc\u02be]/, '')
  }
  if (isForeignAlphanumeric(character)) return character
  return separatorInTex(character) ?? ''
}

export function withPlainCharacters(text: string): string {
  return text.replace(FOREIGN_CHARACTER, plainCharacter)
}

/** A key whose code points are in alphabetical order: Greek loses its accents, and `ё` its dots. */
export function alphabetical(key: string): string {
  if (!BEYOND_LATIN.test(key)) return key
  return key.replace(/[\u0370-\u03ff\u1f00-\u1fffёЁ]/g, (letter) =>
    letter === 'ς' ? 'σ' : letter.normalize('NFD').charAt(0)
  )
}
