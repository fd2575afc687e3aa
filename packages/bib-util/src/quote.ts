// How a message shows the user's own text.

const EXCERPT_LENGTH = 60

/** A piece of the user's text as a message shows it: short, on one line, in backticks. */
export function quote(text: string): string {
  const head = text.slice(0, EXCERPT_LENGTH).replace(/[\s\p{Cc}]+/gu, ' ')
  return `\`${head}${text.length > EXCERPT_LENGTH ? '…' : ''}\``
}

/** Text for one line of a terminal, which would obey any control character in it. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ')
}

/** The end of a message about a misspelt word; nothing when there is no guess. */
export function didYouMean(guess: string | undefined): string {
  return guess === undefined ? '' : `; did you mean ${quote(guess)}?`
}
