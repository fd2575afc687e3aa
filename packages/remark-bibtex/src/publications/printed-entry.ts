// Styles print names and titles in many ways and mark none of them, so they are looked for in the
// entry's text, word by word, with case, accents and punctuation set aside.
import {fold, MARKS, type Name} from './people.js'
import type {Range} from './text-ranges.js'

interface Word extends Range {
  /** Folded. */
  value: string
  /** What stands between it and the word before. */
  gap: string
  hasDot: boolean
}

interface Match extends Range {
  /** The index of the word after it. */
  next: number
  hasGiven: boolean
}

/** Where a style printed a list of people. */
export interface PrintedNames {
  /** For each person; nothing for one that the style left out. */
  ranges: Array<Range | undefined>
  /** After the last name, or after the style's own "et al.". */
  end: number
}

/** Scripts that put no space between words have one in each character. */
const WORD = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}]\p{M}*|\p{L}[\p{L}\p{M}]*|\p{N}+/gu

/** How styles end a list of names that they have cut. */
const ET_AL =
  /^[\s,;，、]*(?:et\.?\s*(?:al(?:ii)?|coll)\b\.?|(?:and|&)\s+(?:others|colleagues)|(?:u|e|o|m)\.\s*(?:a|fl)\.|y\s+(?:otros|cols?\.)|e\s+(?:outros|altri)|[iи]\s+(?:in|др)\.|等|ほか|他|외)/i

/** No name has more words beside its last name. */
const MAX_NAME_WORDS = 12

/** The text of one entry, as a style printed it. */
export class PrintedEntry {
  private readonly words: Word[]

  constructor(readonly text: string) {
    this.words = toWords(text)
  }

  /** Nothing when the text does not hold these people as one list, whole or cut by the style. */
  findNames(names: readonly Name[]): PrintedNames | undefined {
    const ranges: Array<Range | undefined> = names.map(() => undefined)
    let [next, end] = [0, 0]
    for (let index = 0; index < names.length; index++) {
      if (index > 0 && ET_AL.test(this.text.slice(end))) break
      // APA prints nineteen names, an ellipsis, and the last one.
      if (index > 0 && /…|\.\s?\.\s?\./.test(this.words[next]?.gap ?? '')) index = names.length - 1
      const name = names[index] as Name
      const found = index > 0 ? this.matchName(name, next, true) : this.findName(name)
      if (!found) return undefined
      ranges[index] = found
      next = found.next
      end = found.end
    }
    return {ranges, end: end + (ET_AL.exec(this.text.slice(end))?.[0].length ?? 0)}
  }

  /** One person anywhere, with a given name if possible, so that a namesake is passed over. */
  findName(name: Name): Match | undefined {
    const first = this.matchName(name, 0, false)
    let found = first
    while (found && !found.hasGiven) found = this.matchName(name, found.next, false)
    return found ?? first
  }

  /** With the quotation marks and the punctuation that touch it. */
  findTitle(title: string, authors: readonly Name[]): Range | undefined {
    const wanted = valuesOf(title)
    // A book about a person may be by a namesake.
    const namesake = authors.findLast(({full}) => fold(full).includes(fold(title)))
    const after = namesake && this.findName(namesake)?.next
    const at = this.indexOf(wanted, after ?? 0, this.words.length)
    const [first, last] = [this.words[at], this.words[at + wanted.length - 1]]
    if (!first || !last) return undefined
    const opening = /(?:[«„]\s)?[^\s,.:;)\]]*$/.exec(first.gap)?.[0] ?? ''
    const closing = /^(?:\s?[»!?]|[^\s\p{L}\p{N}([])*/u.exec(this.text.slice(last.end))?.[0] ?? ''
    return {start: first.start - opening.length, end: last.end + closing.length}
  }

  /** The first place from word `from` on; a name that `follows` another has only "and" before it. */
  private matchName(name: Name, from: number, follows: boolean): Match | undefined {
    const {words, text} = this
    const last = valuesOf(name.last)
    const at = this.indexOf(last, from, follows ? from + MAX_NAME_WORDS : words.length)
    if (at < 0) return undefined
    let first = Math.max(from, at - MAX_NAME_WORDS)
    while (first < at && !this.leadsUpTo(name, first, at)) first++
    if (follows && first > from + (words[from]?.hasDot ? 0 : 1)) return undefined
    const reader = new NameReader(name)
    for (const word of words.slice(first, at)) reader.takes(word)
    let next = at + last.length
    const isInverted = !reader.hasGiven
    while (words[next] && reader.takesAfterLastName(words[next] as Word, isInverted)) next++
    let [start, end] = [(words[first] as Word).start, (words[next - 1] as Word).end]
    const ownsDot = next > at + last.length ? reader.endsShort : name.last.endsWith('.')
    if (ownsDot && text[end] === '.') end++
    if (text[end] === ')' && text.slice(start, end).includes('(')) end++
    while (MARKS.test(text.charAt(end))) end++
    while (MARKS.test(text.charAt(start - 1))) start--
    return {start, end, next, hasGiven: reader.hasGiven}
  }

  private leadsUpTo(name: Name, first: number, at: number): boolean {
    const reader = new NameReader(name)
    return this.words
      .slice(first, at)
      .every((word, index) => reader.takes(word) && !/[,;:]/.test(this.gapAt(first + index + 1)))
  }

  private gapAt(index: number): string {
    return this.words[index]?.gap ?? ''
  }

  private indexOf(values: readonly string[], from: number, to: number): number {
    for (let at = from; at < to && values.length > 0; at++) {
      if (values.every((value, index) => this.words[at + index]?.value === value)) return at
    }
    return -1
  }
}

/** Takes the words that stand beside a last name, each once, and the given names in their order. */
class NameReader {
  hasGiven = false
  /** Whether the last word taken is an abbreviation, so that a dot after it is its own. */
  endsShort = false
  private given: string[]
  private readonly particles: string[]
  private readonly suffixes: string[]

  constructor({given, particle, suffix}: Name) {
    this.given = valuesOf(given)
    this.particles = valuesOf(particle)
    this.suffixes = valuesOf(suffix)
  }

  takes(word: Word): boolean {
    return this.takesGiven(word) || this.takesFrom(this.particles, word, false)
  }

  takesAfterLastName(word: Word, isInverted: boolean): boolean {
    if (/[;:&]/.test(word.gap)) return false
    if (this.takesFrom(this.suffixes, word, true)) return true
    const isApart = word.gap.includes(',')
      ? this.hasGiven
      : word.gap.includes('.') && !this.endsShort
    if (isInverted && !isApart && this.takes(word)) return true
    // A style that abbreviates every part prints "King J ML".
    const [suffix] = this.suffixes
    return (
      word.value === suffix?.[0] && this.takesFrom(this.suffixes, {...word, value: suffix}, true)
    )
  }

  /** A whole name, its first letters, or the initials of several run together. */
  private takesGiven({value, hasDot}: Word): boolean {
    const {given} = this
    const isShort = value.length === 1 || (hasDot && value.length <= 3)
    const whole = isShort ? given.findIndex((name) => name.startsWith(value)) : given.indexOf(value)
    const isRun = whole < 0 && Array.from(value).every((letter, at) => given[at]?.[0] === letter)
    if (!isRun && (whole < 0 || (whole > 0 && !this.hasGiven))) return false
    this.endsShort = !isRun && (value.length === 1 || value !== given[whole])
    this.given = given.slice(isRun ? value.length : whole + 1)
    this.hasGiven = true
    return true
  }

  private takesFrom(values: string[], {value}: Word, mayBeShort: boolean): boolean {
    if (values[0] !== value) return false
    values.shift()
    this.endsShort = mayBeShort && /^[js]n?r$/.test(value)
    return true
  }
}

function toWords(text: string): Word[] {
  let end = 0
  return Array.from(text.matchAll(WORD), ({0: word, index: start}) => {
    const gap = text.slice(end, start)
    end = start + word.length
    return {value: fold(word), gap, start, end, hasDot: text[end] === '.'}
  })
}

function valuesOf(text: string): string[] {
  return text.match(WORD)?.map(fold) ?? []
}
