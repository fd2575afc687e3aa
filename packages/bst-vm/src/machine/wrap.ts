import {isWhite} from 'bib-util'

export const LINE_WIDTH = 79
/** No line is broken before this column. */
const MIN_WIDTH = 3
const INDENT = '  '
const WHITE = /[ \t\r]/g

/** Breaks the lines of some written text as BibTeX does, and trims their ends. */
export class Wrapper {
  private readonly text: string
  private readonly seams: readonly number[]
  private readonly width: number
  private readonly pieces: string[] = []
  /** The text before this is in `pieces`, or dropped. Most lines stay as they are. */
  private copied = 0
  /** Where the line at hand starts, and how much indentation goes before that. */
  private start = 0
  private indent = 0
  private seam = 0

  /** `seams` are the offsets at which one `write$` ended, where that was beyond the width. */
  constructor(text: string, seams: readonly number[], wraps: boolean) {
    this.text = text
    this.seams = seams
    this.width = wraps ? LINE_WIDTH : text.length
  }

  /** Takes the line up to the line feed at `end`. */
  line(end: number): void {
    const isAsWritten =
      end - this.start <= this.width &&
      (end === this.start || !isWhite(this.text.charCodeAt(end - 1)))
    if (!isAsWritten) {
      this.breakUpTo(end)
      this.cut(end)
      this.indent = 0
    }
    this.start = end + 1
  }

  /** Gives the finished lines, and what is left of one that has not been ended. */
  finish(): {lines: string; rest: string} {
    const {text, pieces} = this
    this.breakUpTo(text.length)
    pieces.push(text.slice(this.copied, this.start))
    return {lines: pieces.join(''), rest: INDENT.slice(0, this.indent) + text.slice(this.start)}
  }

  private breakUpTo(end: number): void {
    while (this.indent + end - this.start > this.width) {
      const white = this.findBreak(this.start - this.indent, end)
      if (white === -1) return
      this.cut(white)
      this.indent = INDENT.length
    }
  }

  /** Ends a line at `end`. White space is dropped there, and a line of nothing else is dropped whole. */
  private cut(end: number): void {
    const {text, start, pieces} = this
    let last = end
    while (last > start && isWhite(text.charCodeAt(last - 1))) last--
    if (this.indent > 0 && last > start) pieces.push(INDENT)
    pieces.push(text.slice(this.copied, last))
    if (last > start) pieces.push('\n')
    this.copied = end + 1
    this.start = end + 1
  }

  /**
   * The last white space within the width of the line that starts at `margin`; failing that, the end
   * of the first run of it beyond, as far as one `write$` brought it; failing that, -1.
   */
  private findBreak(margin: number, end: number): number {
    const {text, seams} = this
    for (let index = margin + LINE_WIDTH; index >= margin + MIN_WIDTH; index--) {
      if (isWhite(text.charCodeAt(index))) return index
    }
    WHITE.lastIndex = margin + LINE_WIDTH + 1
    if (!WHITE.test(text.slice(0, end))) return -1
    let index = WHITE.lastIndex - 1
    while ((seams[this.seam] ?? end) <= index) this.seam++
    const limit = Math.min(seams[this.seam] ?? end, end)
    while (index + 1 < limit && isWhite(text.charCodeAt(index + 1))) index++
    return index
  }
}
