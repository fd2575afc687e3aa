import {
  COMMA,
  groupEnd,
  HYPHEN,
  isWhite,
  LEFT_BRACE,
  RIGHT_BRACE,
  SPACE,
  TIE
} from '../text/characters.js'
import {foreignSeparator} from '../text/unicode.js'
import {startsLowerCase} from './token.js'

export type NameFault = 'comma-at-end' | 'too-many-commas' | 'stray-brace'

/** Stands among the separators where BibTeX sets none, and so reads that of an earlier name. */
export const UNSET = '?'

/** A name cut into tokens. Its parts are ranges of them. */
export interface Name {
  tokens: string[]
  /** The character before each token: a space, a comma, a hyphen, a tie or {@link UNSET}. */
  separators: string
  faults: NameFault[]
  firstStart: number
  firstEnd: number
  vonStart: number
  /** Where the von part ends and the last name starts. It is -1 when a comma comes first. */
  vonEnd: number
  /** Where the last name ends and the Jr part starts. */
  lastEnd: number
  jrEnd: number
}

/** Reads "First von Last", "von Last, First" or "von Last, Jr, First". */
export function parseName(text: string, unicode: boolean): Name {
  const faults: NameFault[] = []
  const {tokens, separators, commas} = tokenize(trimEnd(text, faults), faults, unicode)
  const [comma1, comma2] = commas
  const isVon = (index: number): boolean => startsLowerCase(tokens[index] as string, unicode)
  const lastEnd = comma1 ?? tokens.length
  const jrEnd = comma2 ?? lastEnd

  let vonStart = 0
  if (comma1 === undefined) while (vonStart < lastEnd - 1 && !isVon(vonStart)) vonStart++
  let vonEnd = lastEnd - 1
  if (comma1 === undefined && vonStart >= vonEnd) {
    // With no von part, the last name takes in the tokens that hyphens join to it.
    while (vonStart > 0 && separators[vonStart] === '-') vonStart--
    vonEnd = vonStart
  } else while (vonEnd > vonStart && !isVon(vonEnd - 1)) vonEnd--

  const firstStart = comma1 === undefined ? 0 : jrEnd
  const firstEnd = comma1 === undefined ? vonStart : tokens.length
  return {tokens, separators, faults, firstStart, firstEnd, vonStart, vonEnd, lastEnd, jrEnd}
}

function trimEnd(text: string, faults: NameFault[]): string {
  let end = text.length
  for (; end > 0; end--) {
    const code = text.charCodeAt(end - 1)
    if (code === COMMA) faults.push('comma-at-end')
    else if (!isWhite(code) && code !== HYPHEN && code !== TIE) break
  }
  return text.slice(0, end)
}

function tokenize(
  text: string,
  faults: NameFault[],
  unicode: boolean
): {tokens: string[]; separators: string; commas: number[]} {
  const tokens: string[] = []
  const commas: number[] = []
  let separators = ''
  let separator = UNSET
  let index = 0
  while (index < text.length) {
    const found = separatorAt(text, index, unicode)
    if (found === 0) {
      const start = index
      index = tokenEnd(text, start, unicode)
      tokens.push(withoutStrayBraces(text.slice(start, index), faults))
      separators += separator
      const next = index < text.length ? separatorAt(text, index, unicode) : COMMA
      separator = next === COMMA ? UNSET : String.fromCharCode(next)
      continue
    }
    if (found === COMMA && commas.length === 2) faults.push('too-many-commas')
    else if (found === COMMA) {
      commas.push(tokens.length)
      separator = ','
    }
    index++
  }
  return {tokens, separators: separators + separator, commas}
}

/** The code of the separator at `index`, with all white space as a space; 0 if there is none. */
function separatorAt(text: string, index: number, unicode: boolean): number {
  const code = text.charCodeAt(index)
  if (code > 127) return unicode ? (foreignSeparator(text.charAt(index))?.charCodeAt(0) ?? 0) : 0
  if (isWhite(code)) return SPACE
  return code === COMMA || code === HYPHEN || code === TIE ? code : 0
}

function tokenEnd(text: string, start: number, unicode: boolean): number {
  let index = start
  while (index < text.length && separatorAt(text, index, unicode) === 0) {
    index = text.charCodeAt(index) === LEFT_BRACE ? groupEnd(text, index + 1, 1) : index + 1
  }
  return index
}

function withoutStrayBraces(token: string, faults: NameFault[]): string {
  if (!token.includes('}')) return token
  let kept = ''
  for (let index = 0; index < token.length; ) {
    const code = token.charCodeAt(index)
    const end = code === LEFT_BRACE ? groupEnd(token, index + 1, 1) : index + 1
    if (code === RIGHT_BRACE) faults.push('stray-brace')
    else kept += token.slice(index, end)
    index = end
  }
  return kept
}
