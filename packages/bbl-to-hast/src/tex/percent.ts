// Tells a style's comment from a percent sign that someone typed in a field.

/** BibTeX breaks a line that is longer than this at a space, and indents the rest by two. */
const lineWidth = 79

/**
 * Whether the `%` at `index`, inside an entry, starts a comment. To TeX every one does, but people
 * type "5% salinity" in fields. A style writes its own only at a line's start or end, and one
 * from a field gets there only when BibTeX wraps the line.
 */
export function startsComment(source: string, index: number): boolean {
  const next = skipBlanks(source, index + 1, 1)
  const previous = skipBlanks(source, index - 1, -1)
  if (previous < 0) return false
  if (source[previous] === '\n') return !isWrappedAt(source, previous)
  const followsArgument = '{}]'.includes(source.charAt(previous))
  if (next >= source.length) return followsArgument
  // Inside a line, a style pads its remarks into a column.
  if (source[next] !== '\n')
    return index - previous > 3 || (followsArgument && source[next] === '%')
  return followsArgument || !(isWrappedAt(source, next) || endsBlock(source, previous, next))
}

/** A number, then the end of a block, where a style would have no use for a `%`. */
function endsBlock(source: string, previous: number, lineEnd: number): boolean {
  if (!/\d/.test(source.charAt(previous))) return false
  return /^\n(?:\n|$|\\(?:newblock|bibitem|end\{theb))/.test(source.slice(lineEnd, lineEnd + 12))
}

/** The first place from `index`, going by `step`, that holds no space or tab. */
function skipBlanks(source: string, index: number, step: number): number {
  let at = index
  while (source[at] === ' ' || source[at] === '\t') at += step
  return at
}

/** Whether BibTeX's wrapping explains the line break at `index`. */
function isWrappedAt(source: string, index: number): boolean {
  if (!source.startsWith('  ', index + 1)) return false
  const nextWord = /^\n {2}(\S+)/.exec(source.slice(index, index + lineWidth + 3))?.[1]
  if (nextWord === undefined) return false
  const before = source.slice(Math.max(0, index - lineWidth), index)
  const line = before.slice(before.lastIndexOf('\n') + 1)
  return byteLength(`${line} ${nextWord}`) > lineWidth
}

function byteLength(text: string): number {
  return new TextEncoder().encode(text).length
}
