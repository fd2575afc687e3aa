import {LimitReached, type Limits} from '../limits.js'
import {LINE_WIDTH, Wrapper} from './wrap.js'

/** Text is wrapped in batches of about this size, since each look at a joined string copies it. */
const BATCH = 16_000

/** What has been written and not yet wrapped. */
interface Batch {
  text: string
  /** Where `newline$` put a line feed. */
  lineEnds: number[]
  /** Where a `write$` ended beyond the width of a line. */
  seams: number[]
  /** Beyond this the last line is too long. */
  lineLimit: number
  /** Where line breaks that were typed have ended a line, so that `newline$` has nothing to end. */
  endedAt: number
  /** The length at which it is full. */
  capacity: number
}

export interface OutputMark {
  chunks: number
  size: number
  batch: Batch
  lineEnds: number
  seams: number
}

/** The `.bbl` being written. A line that `newline$` never ends is lost, as in BibTeX. */
export class Output {
  private readonly chunks: string[] = []
  private size = 0
  private batch: Batch
  private readonly wraps: boolean
  private readonly keepsLineBreaks: boolean
  private readonly limits: Limits

  constructor(wraps: boolean, keepsLineBreaks: boolean, limits: Limits) {
    this.wraps = wraps
    this.keepsLineBreaks = keepsLineBreaks
    this.limits = limits
    this.batch = this.startBatch('')
  }

  write(text: string): void {
    if (this.batch.text.length + text.length > this.batch.capacity) this.makeRoom(text.length)
    if (this.keepsLineBreaks && text.includes('\n')) this.writeLines(text)
    else this.append(text)
  }

  newline(): void {
    const {batch} = this
    const end = batch.text.length
    if (batch.endedAt !== end) {
      batch.lineEnds.push(end)
      batch.text += '\n'
      batch.lineLimit = end + 1 + LINE_WIDTH
    }
    batch.endedAt = -1
  }

  toString(): string {
    this.flush()
    return this.chunks.join('')
  }

  get isEmpty(): boolean {
    this.flush()
    return this.size === 0
  }

  mark(): OutputMark {
    const {chunks, size, batch} = this
    const {lineEnds, seams} = batch
    return {
      chunks: chunks.length,
      size,
      batch: {...batch},
      lineEnds: lineEnds.length,
      seams: seams.length
    }
  }

  rewind({chunks, size, batch, lineEnds, seams}: OutputMark): void {
    this.chunks.length = chunks
    this.size = size
    this.batch = batch
    batch.lineEnds.length = lineEnds
    batch.seams.length = seams
  }

  private append(text: string): void {
    const {batch} = this
    batch.text += text
    const {length} = batch.text
    if (length > batch.lineLimit) batch.seams.push(length)
  }

  private writeLines(text: string): void {
    const end = text.lastIndexOf('\n') + 1
    this.flush()
    this.add(this.batch.text + text.slice(0, end))
    this.batch = this.startBatch('')
    this.batch.endedAt = 0
    this.append(text.slice(end))
  }

  private makeRoom(length: number): void {
    this.flush()
    if (this.size + this.batch.text.length + length > this.limits.outputSize) {
      throw new LimitReached('outputSize', this.limits, 'The style writes too much')
    }
  }

  private flush(): void {
    const {text, lineEnds, seams} = this.batch
    if (text === '') return
    const wrapper = new Wrapper(text, seams, this.wraps)
    for (let index = 0; index < lineEnds.length; index++) wrapper.line(lineEnds[index] as number)
    const {lines, rest} = wrapper.finish()
    this.add(lines)
    this.batch = this.startBatch(rest)
  }

  private add(lines: string): void {
    this.chunks.push(lines)
    this.size += lines.length
  }

  /** A line with no place to break stays in the batch, which doubles so that it is seldom searched. */
  private startBatch(text: string): Batch {
    const capacity = Math.min(BATCH + 2 * text.length, this.limits.outputSize - this.size)
    return {text, lineEnds: [], seams: [], lineLimit: LINE_WIDTH, endedAt: -1, capacity}
  }
}
