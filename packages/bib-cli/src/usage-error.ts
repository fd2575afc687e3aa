/** A user's mistake: `bib` prints its message, with no stack trace, and exits with 2. */
export class UsageError extends Error {
  override name = 'UsageError'
}
