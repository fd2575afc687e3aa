/** A name in BibTeX's four parts, each TeX text as it was typed, and empty when absent. */
export interface Name {
  first: string
  von: string
  last: string
  jr: string
}

interface Word {
  text: string
  /** What joins it to the word before: a space, a tie or a hyphen. */
  joint: string
}

/**
 * Splits a field such as `author` into names, and each into its parts, by BibTeX's rules. Unlike
 * BibTeX it knows the case of every letter, so `Émile` is a first name.
 */
export function splitNames(list: string): Name[] {
  return splitNameList(list).map(splitName)
}

/** Splits a field such as `author` at each `and` that is outside braces. */
export function splitNameList(list: string): string[] {
  return list.trim() === ''
    ? []
    : split(list, /[{}]|(?<=\s)and(?=\s)/gi).map(({text}) => text.trim())
}

export function splitAtCommas(name: string): string[] {
  return split(name, /[{},]/g).map(({text}) => text.trim())
}

/** Splits at the matches of a pattern that are outside braces. The pattern must match braces too. */
function split(text: string, pattern: RegExp): Word[] {
  const words: Word[] = []
  let depth = 0
  let start = 0
  let joint = ''
  for (const {0: match, index} of text.matchAll(pattern)) {
    if (match === '{') depth++
    else if (match === '}') depth = Math.max(depth - 1, 0)
    else if (depth === 0) {
      words.push({text: text.slice(start, index), joint})
      joint = match
      start = index + match.length
    }
  }
  words.push({text: text.slice(start), joint})
  return words
}

function toWords(text: string): Word[] {
  // `\~` is an accent, not a tie.
  return split(text, /[{}]|(?:[\s-]|(?<!\\)~)+/g).filter((word) => word.text !== '')
}

function splitName(name: string): Name {
  const segments = splitAtCommas(name)
  // BibTeX drops commas at the end of a name.
  while (segments.length > 1 && segments.at(-1) === '') segments.pop()
  const [words = [], ...others] = segments.map(toWords)
  const vonEnd = words.findLastIndex((word, at) => at < words.length - 1 && isLowerCase(word)) + 1
  if (others.length > 0) {
    const jr = others.length > 1 ? (others.shift() ?? []) : []
    const [von, last] = [words.slice(0, vonEnd), words.slice(vonEnd)]
    return {first: others.map(join).join(' '), von: join(von), last: join(last), jr: join(jr)}
  }
  const lastStart = vonEnd > 0 ? vonEnd : startOfLastWord(words)
  const vonStart = vonEnd > 0 ? words.findIndex(isLowerCase) : lastStart
  return {
    first: join(words.slice(0, vonStart)),
    von: join(words.slice(vonStart, lastStart)),
    last: join(words.slice(lastStart)),
    jr: ''
  }
}

/** Words joined by hyphens make one last name. */
function startOfLastWord(words: Word[]): number {
  return Math.max(
    words.findLastIndex((word) => !word.joint.startsWith('-')),
    0
  )
}

function join(words: Word[]): string {
  return words
    .map(({text, joint}, index) => (index === 0 ? '' : joint.charAt(0).replace(/\s/, ' ')) + text)
    .join('')
}

const LETTER_COMMAND = /^\{\\(i|j|oe|ae|aa|o|l|ss|OE|AE|AA|O|L)(?![a-zA-Z])/

/** Goes by the first letter outside braces, or in a special character such as `{\'e}`. */
function isLowerCase({text}: Word): boolean {
  let depth = 0
  for (const {0: match, index} of text.matchAll(/[{}]|\p{L}/gu)) {
    if (match === '{' && depth === 0 && text.startsWith('\\', index + 1)) {
      return isLowerCaseSpecial(text.slice(index))
    }
    if (match === '{') depth++
    else if (match === '}') depth--
    else if (depth === 0) return /\p{Ll}/u.test(match)
  }
  return false
}

function isLowerCaseSpecial(text: string): boolean {
  const letter = LETTER_COMMAND.exec(text)?.[1]
  if (letter) return /^[a-z]/.test(letter)
  let depth = 1
  for (const [match] of text.replace(/^\{\\[a-zA-Z]*/, '').matchAll(/[{}]|\p{L}/gu)) {
    if (match === '{') depth++
    else if (match !== '}') return /\p{Ll}/u.test(match)
    else if (--depth === 0) break
  }
  return false
}
