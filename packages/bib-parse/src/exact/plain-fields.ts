// Nearly every field has one part, no fault and a line of its own. Regular expressions read those
// several times faster than the general reader does, above all in a process that has just started.
// Whatever they do not match is left to that reader.

const SPACE = String.raw`[ \t\r\n]*`
const NAME = String.raw`[A-Za-z][-\w:]*`
/** Repeats are bounded, since each takes room on the matcher's stack. */
const SOME = '{0,32}'
const textWith = (group: string, others = ''): string =>
  String.raw`[^{}${others}]*(?:\{${group}\}[^{}${others}]*)${SOME}`
const GROUP = textWith('[^{}]*')
const IN_QUOTES = textWith(GROUP, '"')
const IN_BRACES = textWith(GROUP)
/** No `#` follows, and no error can show this line, in which BibTeX would have lowered the names. */
const LINE_END = String.raw`(?=,[\r\n][^]|[ \t]*(?:,[ \t]*)?[\r\n]${SPACE}[^ \t\r\n#])`

/** Text that needs no squeezing, as most does not. */
const TIGHT = String.raw`[^{}"\0- ]+(?: [^{}"\0- ]+)${SOME}`
const EQUALS = `${SPACE}=${SPACE}`
const SKIPPED = String.raw`${NAME}${EQUALS}(?:"${IN_QUOTES}"|\{${IN_BRACES}\}|\d+|${NAME})`
const CAPTURED = String.raw`(${NAME})${EQUALS}(?:"(${TIGHT})"|\{(${TIGHT})\}|(\d+)|"(${IN_QUOTES})"|\{(${IN_BRACES})\}|(${NAME}))`

/** Matches a run of plain fields. */
export const PLAIN_FIELDS = new RegExp(`(?:,${SPACE}${SKIPPED}${LINE_END})${SOME}`, 'y')

/**
 * Passes over plain fields that have none of these names, and then takes one more if it can. Of that
 * it captures the name; then tight text in groups 2 to 4, other text in 5 or 6, or a macro in 7.
 */
export function nextPlainField(names: Iterable<string>): RegExp {
  const isPlain = new RegExp(`^${NAME}$`)
  const wanted = [...names].filter((name) => isPlain.test(name)).join('|')
  const other = String.raw`(?=[A-Za-z])(?!(?:${wanted})[ \t\r\n=])${SKIPPED}`
  return new RegExp(
    `(?:,${SPACE}${other}${LINE_END})${SOME}(?:,${SPACE}${CAPTURED}${LINE_END})?`,
    'iy'
  )
}
