import {startsLowerCase} from './token.js'
import {type NameFault, Tokenizer} from './tokenizer.js'

export interface Formatted {
  pattern: string
  text: string
  earlier: Formatted | undefined
}

const NO_FAULTS: readonly NameFault[] = []

/** A name cut into tokens. Its parts are ranges of them. */
export interface Name {
  tokens: string[]
  /** The character before each token: a space, a comma, a hyphen, a tie or `UNSET`. */
  separators: string
  faults: readonly NameFault[]
  /** The braces that BibTeX takes to be open after it. */
  depth: number
  /** What the latest pattern made of it. */
  formatted: Formatted | undefined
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
export function parseName(text: string, openBraces: number, unicode: boolean): Name {
  const {tokens, separators, commas, faults, depth} = new Tokenizer(text, openBraces, unicode)
  const comma1 = commas[0]
  const isVon = (index: number): boolean => startsLowerCase(tokens[index] as string, unicode)
  const lastEnd = comma1 ?? tokens.length
  const jrEnd = commas[1] ?? lastEnd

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
  return {
    // An array that has grown keeps room for 17, and names are kept by the thousand.
    tokens: tokens.slice(),
    separators,
    faults: faults.length > 0 ? faults : NO_FAULTS,
    depth,
    formatted: undefined,
    firstStart,
    firstEnd,
    vonStart,
    vonEnd,
    lastEnd,
    jrEnd
  }
}
