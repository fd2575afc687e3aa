// Finds where entries start, in the source and before any TeX is run.

const boundary = new RegExp(
  [
    /\\(?:bibitem|harvarditem|bib[fr]item|chsitem)(?=[\s%]{0,80}[[{](?!#))/,
    /^\\bib(?=\*?\{[^{}\n]*\}\{\w+\}\{)/,
    /\\end ?\{(?:mcite)?thebibliography\}/
  ]
    .map(({source}) => source)
    .join('|'),
  'gm'
)

/** What stands before a command that is being defined or quoted, or is in a definition or a comment. */
const notAUse =
  /(?:(?:def|command\*?|let ?\\[a-z@]+ ?=?|expandafter|\\string) ?|\\verb.|\\|\{[%\s]*|(?:^|\n) *%[^\n]*)$/i

/**
 * Where the next entry, or the end of the list, starts at or after `from`. TeX is read only up to
 * there, so nothing that an entry leaves open can swallow the next.
 */
export function nextBoundary(source: string, from: number, inList: boolean): number {
  boundary.lastIndex = from
  for (let match = boundary.exec(source); match; match = boundary.exec(source)) {
    const {index} = match
    if (inList && source.charCodeAt(index - 1) === 10) return index
    const isEnd = match[0].startsWith('\\end')
    if ((inList || !isEnd) && !notAUse.test(source.slice(Math.max(0, index - 80), index)))
      return index
  }
  return source.length
}
