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
