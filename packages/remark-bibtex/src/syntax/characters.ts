// The classes of characters that the rules for a key are made of.
import type {Code} from 'micromark-util-types'

const WORD = /[\p{L}\p{M}\p{N}]/u

/** Punctuation that pandoc allows in a key when a letter or a digit follows. */
export const INNER_PUNCTUATION: ReadonlySet<string> = new Set(':.#$%&-+?<>~/')

/** How deep the braces of `@{key}` may nest. A bound keeps a page of unclosed ones linear. */
export const MAX_KEY_DEPTH = 4

/** Where a bare URL has ended. */
export const URL_BOUNDARY = /[\s[)>]/

/** What makes a word a bare URL. */
export const URL_SIGN = /:\/\/|\bwww\./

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

/** Whether a key goes on over one character of inner punctuation, given the one after it. */
export function joinsKey(punctuation: string, next: string): boolean {
  return isAlphanumeric(next) || next === '_' || (next === '/' && ':/'.includes(punctuation))
}

export function startsAsciiWord(character: string): boolean {
  return /[a-z\d]/i.test(character)
}
