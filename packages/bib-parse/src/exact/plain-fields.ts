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

/** Captures a field's name, then its text in one of three groups, or else the name of a macro. */
export const PLAIN_FIELD = new RegExp(
  String.raw`,${SPACE}(${NAME})${SPACE}=${SPACE}(?:"(${IN_QUOTES})"|\{(${IN_BRACES})\}|(\d+)|(${NAME}))${LINE_END}`,
  'y'
)

/** Matches a run of plain fields that have none of these names. */
export function plainFieldsOtherThan(names: Iterable<string>): RegExp {
  const isPlain = new RegExp(`^${NAME}$`)
  const wanted = [...names].filter((name) => isPlain.test(name)).join('|')
  const name = String.raw`(?=[A-Za-z])(?!(?:${wanted})[ \t\r\n=])${NAME}`
  const value = String.raw`(?:"${IN_QUOTES}"|\{${IN_BRACES}\}|\d+|${NAME})`
  return new RegExp(`(?:,${SPACE}${name}${SPACE}=${SPACE}${value}${LINE_END})${SOME}`, 'iy')
}
