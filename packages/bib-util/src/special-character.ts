// A "special character" is a group at the outermost level that starts with a backslash, such as
// `{\"o}` or `{\relax Ch}`. BibTeX counts it as one letter and looks inside it for case.
import {BACKSLASH, groupEnd, isLetter} from './characters.js'

export interface ForeignLetter {
  /** What `purify$` makes of it. */
  plain: string
  width: number
}

/** The control words that BibTeX knows to be letters. */
export const FOREIGN_LETTERS: ReadonlyMap<string, ForeignLetter> = new Map([
  ['i', {plain: 'i', width: 278}],
  ['j', {plain: 'j', width: 306}],
  ['oe', {plain: 'oe', width: 778}],
  ['OE', {plain: 'OE', width: 1014}],
  ['ae', {plain: 'ae', width: 722}],
  ['AE', {plain: 'AE', width: 903}],
  ['aa', {plain: 'a', width: 500}],
  ['AA', {plain: 'A', width: 750}],
  ['o', {plain: 'o', width: 500}],
  ['O', {plain: 'O', width: 778}],
  ['l', {plain: 'l', width: 278}],
  ['L', {plain: 'L', width: 625}],
  ['ss', {plain: 'ss', width: 500}]
])

/** Whether the brace at `index` is followed by a backslash. */
export function opensSpecial(text: string, index: number): boolean {
  return index + 1 < text.length && text.charCodeAt(index + 1) === BACKSLASH
}

/** The end of the control word whose letters start at `start`. */
export function wordEnd(text: string, start: number): number {
  let end = start
  while (end < text.length && isLetter(text.charCodeAt(end))) end++
  return end
}

/**
 * Calls `visit` for each backslash of the special character that opens at `start`, with the letters
 * after it and the text from there to the next one. Returns the end of the special character.
 */
export function visitSpecial(
  text: string,
  start: number,
  visit: (word: string, rest: string) => void
): number {
  const end = groupEnd(text, start + 1, 1)
  for (const piece of text.slice(start + 2, end).split('\\')) {
    const split = wordEnd(piece, 0)
    visit(piece.slice(0, split), piece.slice(split))
  }
  return end
}
