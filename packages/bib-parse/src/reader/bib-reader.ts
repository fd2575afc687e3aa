import {Lines, type Start} from 'bib-util'
import {StreamDecoder} from '../encoding/stream-decoder.js'
import {createMessage, type Fault} from '../fault.js'
import type {BibMessage} from '../message.js'
import {matchesAt} from '../syntax/characters.js'
import {findConflict} from '../syntax/conflict.js'
import {detectForeignFormat, FORMAT_HEAD_SIZE} from '../syntax/foreign-format.js'
import {findNextItem, MOST_ITEMS_IN_A_VALUE} from '../syntax/recovery.js'
import type {ItemSpan} from '../syntax/scan-state.js'
import {Scanner} from '../syntax/scanner.js'
import {ItemMaker} from './item-maker.js'
import type {BibItem, ReadOptions, ReadState, Status} from './types.js'

/** Less text than this is scanned again whenever an item may have ended; more, only when it has doubled. */
const EAGER_SIZE = 2048

/**
 * Reads a file from chunks of text or bytes, cut anywhere, and gives each item once it is certain.
 * It keeps only the macros and the text of unfinished items, and shares nothing with other readers.
 */
export class BibReader implements ReadState {
  private readonly options: ReadOptions
  private readonly maker: ItemMaker
  private readonly decoder = new StreamDecoder()
  /** What has not been given as items, after `from` characters that only show what came before. */
  private text = ''
  private from = 0
  private start: Start
  private nextScanSize = 0
  private endsWithCloser = false
  private head = ''
  private hasSoundItems = false
  private hasConflict = false
  private isClosed = false

  constructor(options: ReadOptions = {}) {
    this.options = options
    this.maker = new ItemMaker(options)
    this.start = {line: options.line ?? 1, column: 1, offset: 0}
  }

  get status(): Status {
    return this.maker.status
  }

  get fileMessages(): readonly BibMessage[] {
    return this.maker.fileMessages
  }

  get macros(): ReadonlyMap<string, string> {
    return this.maker.macros
  }

  /** Takes the next chunk, and gives the items that it completes. */
  write(chunk: string | Uint8Array): BibItem[] {
    if (this.isClosed) return []
    const text = typeof chunk === 'string' ? chunk : this.decoder.write(chunk, false)
    const mayEndItem = this.endsWithCloser || /[})]/.test(text)
    if (text !== '') this.endsWithCloser = /^[})]/.test(text.slice(-1))
    this.append(text)
    const isFull = this.text.length > this.maker.limits.fileSize
    const dueSize = mayEndItem ? this.nextScanSize : Math.max(this.nextScanSize, EAGER_SIZE)
    if (this.text.length < dueSize && !isFull) return []
    const items = this.scan(false)
    if (this.text.length > this.maker.limits.fileSize) this.overflow()
    return items
  }

  /** Says that the file has ended, and gives the last items. */
  end(): BibItem[] {
    if (this.isClosed) return []
    this.isClosed = true
    this.append(this.decoder.write(new Uint8Array(), true))
    const items = this.scan(true)
    const fault = detectForeignFormat(this.head, this.hasSoundItems)
    const {doubt} = this.decoder
    const start = {line: this.options.line ?? 1, column: 1, offset: 0}
    if (fault) this.report(fault, start)
    if (doubt && !fault?.fatal) this.report({...doubt, start: 0, end: 0, fatal: true}, start)
    return items
  }

  /** Reads a stream to its end, an item at a time. */
  async *stream(
    source: AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array>
  ): AsyncGenerator<BibItem, void, undefined> {
    for await (const chunk of source) yield* this.write(chunk)
    yield* this.end()
  }

  private append(text: string): void {
    this.text += text
    if (this.head.length < FORMAT_HEAD_SIZE) this.head += text.slice(0, FORMAT_HEAD_SIZE)
  }

  private scan(isLast: boolean): BibItem[] {
    const {text} = this
    const scanner = new Scanner(text, this.maker.limits, this.from)
    const spans: ItemSpan[] = []
    let span = scanner.next()
    for (; span && (isLast || isCertain(text, span)); span = scanner.next()) spans.push(span)
    this.hasSoundItems ||= spans.some(({faults}) => !faults)
    const lines = new Lines(text, this.start)
    const items = this.maker.makeItems(
      {text, tokens: scanner.tokens, lines, path: this.options.path},
      spans
    )
    const done = Math.max(spans.at(-1)?.end ?? this.from, span ? 0 : settledProse(text))
    const conflict = this.hasConflict ? undefined : findConflict(text)
    if (conflict && conflict.start >= this.from && (isLast || conflict.end < text.length)) {
      this.hasConflict = true
      this.maker.addFileMessage(createMessage(conflict, {path: this.options.path, lines}))
    }
    const kept = Math.max(done - 1, 0)
    this.start = lines.point(kept)
    this.text = text.slice(kept)
    this.from = done - kept
    this.nextScanSize = this.text.length < EAGER_SIZE ? 0 : this.text.length * 2
    return items
  }

  private overflow(): void {
    const reason = `An item is still open after ${this.maker.limits.fileSize} characters, so reading stopped; close it, or raise \`limits.fileSize\``
    this.report({ruleId: 'limit-file-size', reason, start: 0, end: 0, fatal: true}, this.start)
    this.text = ''
    this.isClosed = true
  }

  private report(fault: Fault, start: Start): void {
    const origin = {path: this.options.path, lines: new Lines('', start)}
    this.maker.addFileMessage(createMessage(fault, origin))
  }
}

const NOTHING_MORE = /[^\S\r\n]*[\r\n@%]/y

/** Whether no text that is still to come can change how this item is read. */
function isCertain(text: string, span: ItemSpan): boolean {
  const isSound = !span.faults && span.bodyStart > span.typeEnd
  if (isSound && matchesAt(NOTHING_MORE, text, span.end)) return true
  if (span.kind === 'comment' && span.faults) return false
  let index = span.end - 1
  for (let count = 0; count <= MOST_ITEMS_IN_A_VALUE && index < text.length; count++) {
    index = findNextItem(text, index + 1)
  }
  return index < text.length
}

/** The start of a line far enough from the end that no item can have begun before it. */
function settledProse(text: string): number {
  const last = text.length - EAGER_SIZE
  return last < 0 ? 0 : Math.max(text.lastIndexOf('\n', last), text.lastIndexOf('\r', last)) + 1
}
