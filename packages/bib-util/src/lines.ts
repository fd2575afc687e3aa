import type {Point, Position} from 'unist'

/** The place of a text's first character, when the text is a piece of something longer. */
export interface Start {
  line: number
  column: number
  offset: number
}

/** Turns offsets into lines and columns. It is quickest when asked in the order of the text. */
export class Lines {
  private readonly text: string
  private readonly start: Start
  private starts: number[] | undefined = undefined
  private line = 0

  constructor(text: string, start: Start = {line: 1, column: 1, offset: 0}) {
    this.text = text
    this.start = start
  }

  point(offset: number): Point & Start {
    this.starts ??= lineStarts(this.text)
    const {starts, start} = this
    let {line} = this
    if (offset >= (starts[line + 1] as number)) line++
    if (offset < (starts[line] as number) || offset >= (starts[line + 1] as number)) {
      line = lineIndex(starts, offset, starts.length - 2)
    }
    this.line = line
    const column = line === 0 ? this.firstLineColumn(offset) : offset - (starts[line] as number) + 1
    return {line: start.line + line, column, offset: start.offset + offset}
  }

  position(start: number, end: number): Position {
    return {start: this.point(start), end: this.point(end)}
  }

  /** Editors do not count a byte order mark. */
  private firstLineColumn(offset: number): number {
    const marked = offset > 0 && this.start.offset === 0 && this.text.startsWith('\uFEFF')
    return this.start.column + offset - Number(marked)
  }
}

/** The offset of each line, then one past every offset in the text. */
function lineStarts(text: string): number[] {
  const starts = [0]
  if (text.includes('\r')) {
    const ending = /\r\n?|\n/g
    while (ending.test(text)) starts.push(ending.lastIndex)
  } else {
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1)
  }
  starts.push(text.length + 1)
  return starts
}

/** Which of the lines that begin at `starts`, up to the one at index `last`, holds an offset. */
export function lineIndex(starts: number[], offset: number, last = starts.length - 1): number {
  let low = 0
  let high = last
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if ((starts[middle] as number) <= offset) low = middle
    else high = middle - 1
  }
  return low
}
