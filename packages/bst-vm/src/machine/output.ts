import {LimitReached, type Limits} from '../limits.js'
import {isWhite} from '../text/characters.js'

const LINE_WIDTH = 79
/** No line is broken before this column. */
const MIN_WIDTH = 3
const INDENT = '  '
const CHUNK_PIECES = 512
const WHITE = /[ \t\r]/g

export interface OutputMark {
  pieces: number
  size: number
  line: string
  unbreakable: boolean
  ended: boolean
}

/** The `.bbl` being written. A line that `newline$` never ends is lost, as in BibTeX. */
export class Output {
  /** Finished text in large strings, which spare the garbage collector a million small ones. */
  readonly #chunks: string[] = []
  #pieces: string[] = []
  #size = 0
  #line = ''
  /** Whether the line is too long but has no place to break, so need not be searched again. */
  #unbreakable = false
  /** Whether typed line breaks have just ended a line, so that `newline$` has nothing to end. */
  #ended = false
  readonly #wrap: boolean
  readonly #keepLineBreaks: boolean
  readonly #limits: Limits

  constructor(wrap: boolean, keepLineBreaks: boolean, limits: Limits) {
    this.#wrap = wrap
    this.#keepLineBreaks = keepLineBreaks
    this.#limits = limits
  }

  write(text: string): void {
    if (text === '') return
    if (this.#size + this.#line.length + text.length > this.#limits.outputSize) {
      throw new LimitReached('outputSize', this.#limits, 'The style writes too much')
    }
    this.#ended = false
    if (this.#keepLineBreaks && text.includes('\n')) this.#writeLines(text)
    else this.#append(text)
  }

  newline(): void {
    const line = this.#line
    if (line !== '') this.#emit('', line, 0, line.length)
    else if (!this.#ended) this.#add('\n')
    this.#line = ''
    this.#unbreakable = false
    this.#ended = false
  }

  toString(): string {
    return this.#chunks.concat(this.#pieces).join('')
  }

  get isEmpty(): boolean {
    return this.#size === 0
  }

  /** Joins the latest pieces. Earlier marks cannot be returned to after this. */
  compact(): void {
    if (this.#pieces.length > CHUNK_PIECES) {
      this.#chunks.push(this.#pieces.join(''))
      this.#pieces = []
    }
  }

  mark(): OutputMark {
    return {
      pieces: this.#pieces.length,
      size: this.#size,
      line: this.#line,
      unbreakable: this.#unbreakable,
      ended: this.#ended
    }
  }

  rewind(mark: OutputMark): void {
    this.#pieces.length = mark.pieces
    this.#size = mark.size
    this.#line = mark.line
    this.#unbreakable = mark.unbreakable
    this.#ended = mark.ended
  }

  #add(text: string): void {
    this.#pieces.push(text)
    this.#size += text.length
  }

  #writeLines(text: string): void {
    const end = text.lastIndexOf('\n') + 1
    this.#add(this.#line + text.slice(0, end))
    this.#line = ''
    this.#unbreakable = false
    this.#ended = end === text.length
    this.#append(text.slice(end))
  }

  #append(text: string): void {
    this.#line += text
    if (this.#line.length <= LINE_WIDTH || !this.#wrap) return
    if (!this.#unbreakable || nextWhite(text, 0) !== -1) this.#breakLines()
  }

  #breakLines(): void {
    const line = this.#line
    let start = 0
    let indent = ''
    this.#unbreakable = false
    while (indent.length + line.length - start > LINE_WIDTH) {
      const end = findBreak(line, start - indent.length)
      if (end === -1) {
        this.#unbreakable = true
        break
      }
      this.#emit(indent, line, start, end)
      start = end + 1
      indent = INDENT
    }
    this.#line = indent + line.slice(start)
  }

  /** White space is dropped from the end of a line, and a line of nothing else is dropped whole. */
  #emit(indent: string, line: string, start: number, end: number): void {
    let last = end
    while (last > start && isWhite(line.charCodeAt(last - 1))) last--
    if (last === start) return
    this.#add(indent + line.slice(start, last))
    this.#add('\n')
  }
}

/**
 * The last white space within the width of the line that starts at `margin`; failing that, the
 * end of the first run of white space beyond it; failing that, -1.
 */
function findBreak(line: string, margin: number): number {
  for (let index = margin + LINE_WIDTH; index >= margin + MIN_WIDTH; index--) {
    if (isWhite(line.charCodeAt(index))) return index
  }
  let index = nextWhite(line, margin + LINE_WIDTH + 1)
  if (index === -1) return index
  while (index + 1 < line.length && isWhite(line.charCodeAt(index + 1))) index++
  return index
}

function nextWhite(text: string, start: number): number {
  WHITE.lastIndex = start
  return WHITE.test(text) ? WHITE.lastIndex - 1 : -1
}
