import {Lines} from 'bib-util'
import {codeBefore, findLineEnd, isLineEnding} from '../syntax/characters.js'
import {lowerAscii} from './bytes.js'

/** A file as BibTeX sees it: it numbers lines and shows a faulty one as that program does. */
export class SourceText {
  readonly text: string
  /** The file's name in BibTeX's log. */
  readonly name: string
  /** Start and end of the latest words that BibTeX lowered in its buffer, and so echoes in lower case. */
  #lowered: number[] = []
  readonly #editorLines: Lines
  #bibtexLines: Lines | undefined

  constructor(text: string, name: string) {
    this.text = text
    this.name = name
    this.#editorLines = new Lines(text)
  }

  /** Where the run ends that a sticky pattern matches at `start`. It must match, if only nothing. */
  endOfRun(run: RegExp, start: number): number {
    run.lastIndex = start
    run.test(this.text)
    return run.lastIndex
  }

  /** The word between two offsets, in lower case. */
  lower(start: number, end: number): string {
    const word = this.text.slice(start, end)
    const lower = lowerAscii(word)
    if (lower === word) return word
    const startsLine = isLineEnding(codeBefore(this.text, start))
    if (startsLine) this.#lowered = [start, end]
    else this.#lowered.push(start, end)
    return lower
  }

  /** The line and column of an offset, as an editor counts them. */
  point(offset: number): {line: number; column: number} {
    const {line, column} = this.#editorLines.point(this.#within(offset))
    return {line, column: column + offset - this.#within(offset)}
  }

  /** BibTeX's words for a place: `line 3 of file refs.bib`. */
  where(offset: number): string {
    return `line ${this.#bibtexPoint(offset).line} of file ${this.name}`
  }

  /**
   * The line that holds `offset`, broken in two there, as BibTeX prints it under an error.
   * Once the file has `ended`, BibTeX no longer has the second half.
   */
  echo(offset: number, ended = false): string {
    const start = this.#within(offset) - this.#bibtexPoint(offset).column + 1
    const line = this.#withLoweredWords(start, findLineEnd(this.text, start))
    const shown = line.slice(0, visibleLength(line)).replaceAll('\t', ' ')
    const before = shown.slice(0, offset - start)
    const doubt = visibleLength(before) === 0 ? '(Error may have been on previous line)\n' : ''
    const after = ended ? '' : shown.slice(before.length)
    return ` : ${before}\n : ${' '.repeat(before.length)}${after}\n${doubt}`
  }

  /** BibTeX ends a line at each CR and at each LF, so that a CRLF counts twice. */
  #bibtexPoint(offset: number): {line: number; column: number} {
    this.#bibtexLines ??= new Lines(this.text.replaceAll('\r', '\n'))
    return this.#bibtexLines.point(this.#within(offset))
  }

  /** The end of a file is on its last line, even after a line ending. */
  #within(offset: number): number {
    return Math.max(Math.min(offset, this.text.length - 1), 0)
  }

  #withLoweredWords(start: number, end: number): string {
    let tail = ''
    let rest = end
    for (let index = this.#lowered.length - 2; index >= 0; index -= 2) {
      const from = this.#lowered[index] as number
      const to = this.#lowered[index + 1] as number
      if (from < start) break
      if (to > rest) continue
      tail = lowerAscii(this.text.slice(from, to)) + this.text.slice(to, rest) + tail
      rest = from
    }
    return this.text.slice(start, rest) + tail
  }
}

function visibleLength(line: string): number {
  let length = line.length
  while (length > 0 && ' \t\r\n'.includes(line.charAt(length - 1))) length--
  return length
}
