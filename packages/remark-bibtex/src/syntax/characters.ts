import type {Code} from 'micromark-util-types'

const WORD = /[\p{L}\p{M}\p{N}]/u

/** The character for a micromark code. Line endings and tabs are negative, the end is `null`. */
export function characterOf(code: Code): string {
  if (code === null) return ''
  if (code < -2) return '\n'
  return code < 0 ? ' ' : String.fromCharCode(code)
}

export function isAsciiAlphanumeric(code: Code): boolean {
  if (code === null) return false
  return code >= 97 ? code <= 122 : code >= 65 ? code <= 90 : code >= 48 && code <= 57
}

export function isAlphanumeric(character: string): boolean {
  const code = character === '' ? 0 : character.charCodeAt(0)
  return code < 128 ? isAsciiAlphanumeric(code) : WORD.test(character)
}

/** Whether an `@` after this character is part of a word or an address, as pandoc sees it. */
export function endsWord(character: string): boolean {
  return character === '.' || isAlphanumeric(character)
}
