// Characters and groups as BibTeX's built-ins see them.

export const SPACE = 32
export const COMMA = 44
export const HYPHEN = 45
export const COLON = 58
export const BACKSLASH = 92
export const LEFT_BRACE = 123
export const RIGHT_BRACE = 125
export const TIE = 126

export const NON_ASCII = /[^\0-\x7f]/

/** No combining mark and no surrogate is below this. */
const FIRST_MARK = 0x300
const CHARACTER = /.\p{M}*/suy

export function isWhite(code: number): boolean {
  return code === SPACE || code === 9 || code === 13
}

export function isBlank(text: string): boolean {
  let index = 0
  while (index < text.length && isWhite(text.charCodeAt(index))) index++
  return index === text.length
}

export function isUpper(code: number): boolean {
  return code >= 65 && code <= 90
}

export function isLower(code: number): boolean {
  return code >= 97 && code <= 122
}

/** To BibTeX every byte beyond ASCII is a letter. */
export function isLetter(code: number): boolean {
  return isLower(code) || isUpper(code) || code > 127
}

/** Whether a character surely ends before `index`, which settles most cases without a search. */
export function isPlainBoundary(text: string, index: number): boolean {
  return index >= text.length || text.charCodeAt(index) < FIRST_MARK
}

/** The end of the character at `start`: a byte, or a code point with its combining marks. */
export function characterEnd(text: string, start: number, unicode: boolean): number {
  if (!unicode || isPlainBoundary(text, start + 1)) return start + 1
  CHARACTER.lastIndex = start
  CHARACTER.test(text)
  return CHARACTER.lastIndex
}

/** The index after the brace that closes `depth` open ones, or the end of the text. */
export function groupEnd(text: string, start: number, depth: number): number {
  let open = depth
  let index = start
  while (open > 0 && index < text.length) {
    const code = text.charCodeAt(index++)
    if (code === LEFT_BRACE) open++
    else if (code === RIGHT_BRACE) open--
  }
  return index
}

/** Opening braces less closing ones. */
export function braceBalance(text: string, start: number, end: number): number {
  let balance = 0
  for (let index = start; index < end; index++) {
    const code = text.charCodeAt(index)
    if (code === LEFT_BRACE) balance++
    else if (code === RIGHT_BRACE) balance--
  }
  return balance
}

/** Georgian's everyday letters are lower case to Unicode, but its names take no capitals. */
export function foreignCase(character: string): 'upper' | 'lower' | undefined {
  if (/^[\p{Lu}\p{Lt}]/u.test(character)) return 'upper'
  return /^(?!\p{Script=Georgian})\p{Ll}/u.test(character) ? 'lower' : undefined
}

/** The tie, hyphens or space with which TeX spells a character beyond ASCII, if it does. */
export function separatorInTex(character: string): string | undefined {
  if (character === '\u00a0' || character === '\u202f') return '~'
  if (character === '\u2010' || character === '\u2011') return '-'
  if (character === '\u2013') return '--'
  if (character === '\u2014') return '---'
  return /^[\u1680\u2000-\u200a\u205f\u3000]/.test(character) ? ' ' : undefined
}
