/** All that the string built-ins know of the run that calls them. */
export interface TextContext {
  /** Whether strings hold characters rather than bytes. */
  readonly unicode: boolean
  /** BibTeX's `change.case$` remembers from one call to the next whether it last saw a colon. */
  afterColon: boolean
  /** The string that `substring$` last looked through, and whether each code unit is a character. */
  scanned: {text: string; simple: boolean}
  /** Charges for work. It throws once the run has done too much. */
  spend(steps: number): void
  /** Charges for working through `text` a character at a time. */
  spendOn(text: string): void
  /** Complains that the braces of `text` do not balance. */
  unbalanced(text: string): void
}
