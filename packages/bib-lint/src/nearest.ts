/** The candidate that the fewest slips of the hand turn into `word`, if that is at most `slips`. */
export function nearest(
  word: string,
  candidates: Iterable<string>,
  slips: number
): string | undefined {
  let best: string | undefined
  let fewest = slips + 1
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= fewest) continue
    const count = distance(word, candidate)
    if (count < fewest) [best, fewest] = [candidate, count]
  }
  return best
}

/** Bounds the work for a file in which every word is another. */
const MOST_GUESSES = 1000

/** Remembers what `guess` gives for each word. */
export function rememberGuesses(guess: (word: string) => string | undefined) {
  const guesses = new Map<string, string | undefined>()
  return (word: string): string | undefined => {
    if (!guesses.has(word) && guesses.size < MOST_GUESSES) guesses.set(word, guess(word))
    return guesses.get(word)
  }
}

/** Counts letters added, dropped, changed, or swapped with the next. */
function distance(a: string, b: string): number {
  let older: number[] = []
  let previous = Array.from({length: b.length + 1}, (_, index) => index)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      row[j] = Math.min(
        (previous[j] as number) + 1,
        (row[j - 1] as number) + 1,
        (previous[j - 1] as number) + Number(a[i - 1] !== b[j - 1]),
        isSwap ? (older[j - 2] as number) + 1 : Number.POSITIVE_INFINITY
      )
    }
    older = previous
    previous = row
  }
  return previous[b.length] as number
}
