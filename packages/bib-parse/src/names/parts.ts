// BibTeX's rules for which words of a name are its first, von, last and Jr parts.
import {
  FOREIGN_LETTERS,
  foreignCase,
  groupEnd,
  isLower,
  isUpper,
  LEFT_BRACE,
  NON_ASCII,
  opensSpecial,
  wordEnd
} from 'bib-util'
import {type NameError, Tokenizer} from './tokenizer.js'

/** A name cut into tokens. Its parts are ranges of them. */
export interface NameParts {
  tokens: string[]
  /** The character before each token: a space, a comma, a hyphen, a tie or `UNSET`. */
  separators: string
  errors: readonly NameError[]
  /** The braces that BibTeX takes to be open after it. */
  depth: number
  firstStart: number
  firstEnd: number
  vonStart: number
  /** Where the von part ends and the last name starts. It is -1 when a comma comes first. */
  vonEnd: number
  /** Where the last name ends and the Jr part starts. */
  lastEnd: number
  jrEnd: number
  /** Set for a name that is printed family name first: what goes before the given name. */
  joint: string | undefined
}

/** Reads "First von Last", "von Last, First" or "von Last, Jr, First". */
export function parseName(text: string, openBraces: number, unicode: boolean): NameParts {
  const {tokens, separators, commas, errors, depth} = new Tokenizer(text, openBraces, unicode)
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
    tokens,
    separators,
    errors,
    depth,
    firstStart,
    firstEnd,
    vonStart,
    vonEnd,
    lastEnd,
    jrEnd,
    joint: undefined
  }
}

/** Hangul, kana and ideographs, by block: Unicode's classes for them take milliseconds to load. */
const EAST_ASIAN =
  /[\u1100-\u11ff\u2e80-\u2fdf\u3005-\u3007\u3040-\u9fff\uac00-\ud7ff\uf900-\ufaff\uff66-\uff9f\u{20000}-\u{323af}]/gu
/** What else such a name may hold: separators, braces, and the selectors of a character's variant. */
const ONLY_SEPARATORS = /^(?:[\s,~{}]|[\ufe00-\ufe0f\u{e0100}-\u{e01ef}])*$/u
/** Foreign names are spelled in katakana, and keep a space. */
const KATAKANA = /^[{\s]*[\u30a0-\u30ff\uff66-\uff9f]/

/** Whether a name is in Chinese, Japanese or Korean script, and so has no initials and one order. */
export function isFamilyFirst(name: string): boolean {
  if (!NON_ASCII.test(name)) return false
  const rest = name.replace(EAST_ASIAN, '')
  return rest.length < name.length && ONLY_SEPARATORS.test(rest)
}

/** Reads such a name as "Family Given" or "Family, Given". Leaves any other as it is. */
export function putFamilyFirst(name: NameParts, text: string): void {
  if (name.tokens.length < 2 || !isFamilyFirst(text)) return
  const hasComma = name.firstStart > 0
  name.joint = hasComma && !KATAKANA.test(text) ? '' : ' '
  if (hasComma) return
  const firstEnd = name.tokens.length
  Object.assign(name, {vonStart: 0, vonEnd: 0, lastEnd: 1, jrEnd: 1, firstStart: 1, firstEnd})
}

/** Whether a token can be a von part. Letters in an ordinary group have no say. */
function startsLowerCase(token: string, unicode: boolean): boolean {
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
