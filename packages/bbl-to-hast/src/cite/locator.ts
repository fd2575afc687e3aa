// The place in a work that a note starts with, such as "p. 3", in the form that a convention asks for.
import type {Convention} from '../conventions/convention.js'
import {type CitationWords, englishWords} from './words.js'

/** The first `length` characters of a note are to read as `value`. */
export interface Locator {
  length: number
  value: string
  isPage: boolean
}

/** The English words that are understood besides the short ones. Any may have an "s". */
const LONG_WORDS = {
  pageLocator: 'page',
  chapterLocator: 'chapter',
  sectionLocator: 'section',
  figureLocator: 'figure',
  volumeLocator: 'volume',
  paragraphLocator: 'paragraph'
} as const

type Kind = keyof typeof LONG_WORDS

const NUMBER = String.raw`(?:[A-Za-z]?\d+(?:\.\d+)*[a-z]?|[ivxlc]+|[IVXLC]+)`
const RANGE = String.raw`${NUMBER}(?:\s?(?:-{1,2}|–)\s?${NUMBER})?(?![\p{L}\d%]|[.:]\d)`
const RANGES = new RegExp(String.raw`^${RANGE}(?:,\s${RANGE})*`, 'u')

/** Nothing when the note starts with no such place, or the convention leaves it as it is typed. */
export function readLocator(
  note: string,
  {pageWord, shortPageRanges, notes, locatorWords}: Partial<Convention>,
  citationWords: Partial<CitationWords> | undefined
): Locator | undefined {
  if (!pageWord && notes !== 'raised') return undefined
  const words = {...englishWords, ...citationWords}
  const [kind, typedWord] = readWord(note, words) ?? ['pageLocator', '']
  const rest = note.slice(typedWord.length).trimStart()
  const numbers = RANGES.exec(rest)?.[0]
  if (numbers === undefined) return undefined
  // With no word, "2nd ed." and "3 volumes" are no pages.
  if (!typedWord && /\p{L}/u.test(numbers + rest.slice(numbers.length).trimStart().slice(0, 1)))
    return undefined
  const isPage = kind === 'pageLocator'
  const length = note.length - rest.length + numbers.length
  if (!pageWord) return {length, value: note.slice(0, length), isPage}
  const ranges = numbers
    .split(/,\s/)
    .map((range) => writeRange(range, isPage ? shortPageRanges : undefined))
  const isEnglish = words[kind][0] === englishWords[kind][0] && words.and === englishWords.and
  const word = ((isEnglish && locatorWords?.[kind]) || words[kind])[
    ranges.length > 1 || ranges[0]?.includes('–') ? 1 : 0
  ]
  return {
    length,
    value: (isPage && pageWord === 'never' ? '' : `${word} `) + ranges.join(', '),
    isPage
  }
}

function readWord(note: string, words: CitationWords): [Kind, string] | undefined {
  for (const kind of Object.keys(LONG_WORDS) as Kind[]) {
    const long = LONG_WORDS[kind]
    const word = [...words[kind], ...englishWords[kind], `${long}s`, long].find(
      (known) => note.startsWith(known) && /^[\s\d]/.test(note.slice(known.length))
    )
    if (word) return [kind, word]
  }
  return undefined
}

function writeRange(range: string, format: Convention['shortPageRanges']): string {
  const [from = '', to] = range.split(/\s?[-–]+\s?/)
  if (to === undefined) return from
  if (!format || from.length !== to.length || /\D/.test(from + to)) return `${from}–${to}`
  let shared = 0
  while (shared < to.length - 1 && from[shared] === to[shared]) shared++
  return `${from}–${to.slice(Math.min(shared, to.length - digitsKept(from, format)))}`
}

/** Chicago writes 71–72, 100–104, 101–8 and 321–28; MLA writes 101–08. */
function digitsKept(from: string, format: Convention['shortPageRanges']): number {
  const lastTwo = Number(from.slice(-2))
  if (from.length < 3 || (format === 'chicago' && lastTwo === 0)) return from.length
  return format === 'chicago' && lastTwo < 10 ? 1 : 2
}
