// Nearly every field of a file has no fault, and means the same to BibTeX and to the forgiving
// reader. A regular expression reads such plain fields several times faster than a loop does, and
// needs no time to warm up. Whatever one does not match is left to the general readers.
// These are the pieces of those expressions, which all ignore case.

export const SPACE = String.raw`[ \t\r\n]*`
export const NAME = String.raw`[a-z][-\w:]*`
export const EQUALS = String.raw`[ \t]*=${SPACE}`
/** Repeats are bounded, since each takes room on the matcher's stack. */
export const SOME = '{0,64}'

/** How many braces can be open inside a plain value. */
export const PLAIN_DEPTH = 3

/** Unless it is in a word, an `@` may start the next item after a value that was left open. */
function textAround(group: string, closer = ''): string {
  const run = `[^{}@${closer}]*`
  return String.raw`${run}(?:(?:\{${group}\}|\b@)${run})${SOME}`
}

const GROUP = textAround(textAround('[^{}@]*'))
export const PART = String.raw`(?:"${textAround(GROUP, '"')}"|\{${textAround(GROUP)}\}|\d+|${NAME})`

/** Goes between the parts of a value. */
export const JOINT = `[ \\t]*#${SPACE}`
export const VALUE = `${PART}(?:${JOINT}${PART})${SOME}`

/** Tries a sticky pattern at places in one text. */
export class Matcher {
  /** Where the latest match ends. */
  end = 0
  private pattern: RegExp | undefined
  private readonly text: string

  constructor(pattern: RegExp, text: string) {
    this.pattern = pattern
    this.text = text
  }

  /** Gives nothing for a match that is empty. */
  match(offset: number): RegExpExecArray | undefined {
    const {pattern} = this
    if (!pattern) return undefined
    pattern.lastIndex = offset
    try {
      const match = pattern.exec(this.text)
      this.end = pattern.lastIndex
      return match && this.end > offset ? match : undefined
    } catch {
      // Millions of braces have filled its stack, which takes too long to be tried again.
      this.pattern = undefined
      return undefined
    }
  }
}
