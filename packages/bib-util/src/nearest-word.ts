// Finds the word that a mistyped one stands for, quickly enough for 100,000 keys.

const MAX_SLIPS = 3

/** Among so many look-alikes a distant one is a poor guess, and not worth its time. */
const MAX_DISTANT_COMPARISONS = 2000

/** Longer words are compared by their start. */
const MAX_LENGTH = 100

/** Words to search many times. */
export class WordIndex {
  /** The words of each length, each with the set of its characters as bits. */
  readonly #byLength = new Map<number, {words: string[]; masks: number[]}>()

  constructor(words: Iterable<string>) {
    for (const word of words) {
      const folded = fold(word)
      const bucket = this.#byLength.get(folded.length) ?? {words: [], masks: []}
      this.#byLength.set(folded.length, bucket)
      bucket.words.push(word)
      bucket.masks.push(maskOf(folded))
    }
  }

  /**
   * The word that the fewest slips turn into `word`, in any letter case. A slip adds, drops or
   * changes a character, or swaps two. By default one is allowed for every three characters.
   */
  nearest(
    word: string,
    slips = Math.min(MAX_SLIPS, Math.ceil(word.length / 3))
  ): string | undefined {
    const folded = fold(word)
    const mask = maskOf(folded)
    let distant = 0
    // Nearly every mistake is one slip, and the tight filter for that passes over nearly every word.
    for (let bound = 1; bound <= slips; bound++) {
      for (let step = 0; step <= 2 * bound; step++) {
        const length = folded.length + (step % 2 ? -(step + 1) / 2 : step / 2)
        const {words = [], masks = []} = this.#byLength.get(length) ?? {}
        for (let at = 0; at < masks.length; at++) {
          const other = masks[at] as number
          if (hasMoreBits(mask & ~other, bound) || hasMoreBits(other & ~mask, bound)) continue
          if (bound > 1 && ++distant > MAX_DISTANT_COMPARISONS) return undefined
          if (isWithin(folded, fold(words[at] as string), 0, 0, bound)) return words[at]
        }
      }
    }
    return undefined
  }
}

/** One search of some words; see `WordIndex`. */
export function nearestWord(
  word: string,
  words: Iterable<string>,
  slips?: number
): string | undefined {
  return new WordIndex(words).nearest(word, slips)
}

function fold(word: string): string {
  return word.slice(0, MAX_LENGTH).toLowerCase()
}

/** An edit takes at most one character out of a word's set, and puts at most one in. */
function maskOf(word: string): number {
  let mask = 0
  for (let at = 0; at < word.length; at++) mask |= 1 << (word.charCodeAt(at) % 31)
  return mask
}

function hasMoreBits(bits: number, count: number): boolean {
  let rest = bits
  for (let cleared = 0; cleared < count; cleared++) rest &= rest - 1
  return rest !== 0
}

/** Whether `edits` changes, insertions, deletions or swaps turn the rest of `a` into that of `b`. */
function isWithin(a: string, b: string, fromA: number, fromB: number, edits: number): boolean {
  let [i, j] = [fromA, fromB]
  while (i < a.length && a[i] === b[j]) {
    i++
    j++
  }
  const [restA, restB] = [a.length - i, b.length - j]
  if (Math.max(restA, restB) <= edits) return true
  if (edits === 0 || Math.abs(restA - restB) > edits) return false
  return (
    isWithin(a, b, i + 1, j + 1, edits - 1) ||
    isWithin(a, b, i + 1, j, edits - 1) ||
    isWithin(a, b, i, j + 1, edits - 1) ||
    (a[i] === b[j + 1] && a[i + 1] === b[j] && isWithin(a, b, i + 2, j + 2, edits - 1))
  )
}
