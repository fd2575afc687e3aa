import {SPACE} from 'bib-util'

export {COMMA, LEFT_BRACE, RIGHT_BRACE, SPACE} from 'bib-util'
export const LINE_FEED = 10
export const CARRIAGE_RETURN = 13
export const QUOTE = 34
export const HASH = 35
export const PERCENT = 37
export const LEFT_PARENTHESIS = 40
export const RIGHT_PARENTHESIS = 41
export const EQUALS = 61
export const AT = 64

/** What word processors and web pages leave where a space was meant, and DOS's end-of-file mark. */
const UNUSUAL_SPACE = /[\s\u200b\u0085]/
const END_OF_FILE_MARK = 26

export function isSpace(code: number): boolean {
  if (code <= SPACE) return code === SPACE || (code >= 9 && code <= 13) || code === END_OF_FILE_MARK
  return code > 127 && UNUSUAL_SPACE.test(String.fromCharCode(code))
}

export function isLineEnding(code: number): boolean {
  return code === LINE_FEED || code === CARRIAGE_RETURN
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57
}

/** BibTeX allows any printing character but these in the name of a type, a field or a macro. */
const NOT_IN_NAMES = '"#%\'(),={}'
const ASCII_IN_NAMES = Uint8Array.from({length: 128}, (_, code) =>
  Number(code > SPACE && !NOT_IN_NAMES.includes(String.fromCharCode(code)))
)

/** In bytes, unlike `unicode` text, nothing beyond ASCII is a space. */
export function skipName(text: string, from: number, unicode = true): number {
  let index = from
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code < 128 ? ASCII_IN_NAMES[code] === 0 : unicode && isSpace(code)) break
  }
  return index
}

export function skipSpace(text: string, from: number): number {
  let index = from
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code !== SPACE && !isSpace(code)) break
  }
  return index
}

/** Skips white space, but not past the end of the line. */
export function skipBlanks(text: string, from: number): number {
  let index = from
  while (isBlank(codeAt(text, index))) index++
  return index
}

/** The code of the last character before `index` that is not a blank; a line feed at the start. */
export function codeBefore(text: string, index: number): number {
  let before = index - 1
  while (before >= 0 && isBlank(text.charCodeAt(before))) before--
  return before < 0 ? LINE_FEED : text.charCodeAt(before)
}

function isBlank(code: number): boolean {
  return isSpace(code) && !isLineEnding(code)
}

export function findLineEnd(text: string, from: number): number {
  let index = from
  while (index < text.length && !isLineEnding(text.charCodeAt(index))) index++
  return index
}

/** Skips white space and `%` comments. */
export function skipGap(text: string, from: number): number {
  let index = skipSpace(text, from)
  while (codeAt(text, index) === PERCENT) index = skipSpace(text, findLineEnd(text, index))
  return index
}

export const END = -1

/** Like `charCodeAt`, which V8 stops inlining once it has read past the end of a string. */
export function codeAt(text: string, index: number): number {
  return index < text.length ? text.charCodeAt(index) : END
}

/** Whether a sticky pattern matches at `index`. */
export function matchesAt(pattern: RegExp, text: string, index: number): boolean {
  pattern.lastIndex = index
  return pattern.test(text)
}
