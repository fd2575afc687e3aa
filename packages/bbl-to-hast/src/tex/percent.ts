/** BibTeX breaks a line that is longer than this at a space, and indents the rest by two. */
const lineWidth = 79

/**
 * Whether the `%` at `index`, inside an entry, starts a comment. To TeX every one does, but people
 * type "5% salinity" in fields. A style writes its own only at a line's start or end, and one
 * from a field gets there only when BibTeX wraps the line.
 */
export function startsComment(source: string, index: number): boolean {
  const before = source.slice(Math.max(0, index - lineWidth), index)
  const after = source.slice(index + 1, index + 1 + lineWidth)
  const indent = /(?:^|\n)([ \t]*)$/.exec(before)?.[1]
  if (indent !== undefined && index > indent.length) {
    return !isWrappedAt(source, index - indent.length - 1)
  }
  const padding = /^[ \t\r]*(?=\n)/.exec(after)?.[0]
  if (padding === undefined) return /^ *%/.test(after) ? /[{}]$/.test(before) : / {3}$/.test(before)
  const endsField =
    /(?:[\d( ~]|\d\}+ ?)$/.test(before) && !/\][^\]]*\}$|\{[^{}]*[a-z]\d+\}$/i.test(before)
  return !(endsField && isWrappedAt(source, index + 1 + padding.length))
}

/** Whether BibTeX's wrapping explains the line break at `index`. */
function isWrappedAt(source: string, index: number): boolean {
  const nextWord = /^\n {2}(\S+)/.exec(source.slice(index, index + lineWidth + 3))?.[1]
  if (nextWord === undefined) return false
  const before = source.slice(Math.max(0, index - lineWidth), index)
  const line = before.slice(before.lastIndexOf('\n') + 1)
  return byteLength(`${line} ${nextWord}`) > lineWidth
}

function byteLength(text: string): number {
  return new TextEncoder().encode(text).length
}
