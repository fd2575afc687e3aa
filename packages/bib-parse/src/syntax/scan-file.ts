import {Lines} from 'bib-util'
import {decode} from '../encoding/decode.js'
import type {Fault, Origin} from '../fault.js'
import {type Limits, resolveLimits} from '../limits.js'
import {findConflict} from './conflict.js'
import {detectForeignFormat} from './foreign-format.js'
import type {ItemSpan} from './scan-state.js'
import {Scanner} from './scanner.js'
import type {Tokens} from './tokens.js'

export interface ParseOptions {
  /** The file's name, for messages. */
  path?: string | undefined
  /** The number of the first line, for text that was cut from a longer file. Default: 1. */
  line?: number | undefined
  limits?: Partial<Limits> | undefined
  /** Called now and then with the number of characters read, and of all. */
  onProgress?: ((done: number, total: number) => void) | undefined
}

export interface ScannedText extends Origin {
  text: string
  tokens: Tokens
}

export interface ScannedFile extends ScannedText {
  /** Absent when the file was given as text. */
  encoding: string | undefined
  limits: Limits
  items: ItemSpan[]
  /** Faults of the file as a whole. */
  faults: Fault[]
}

const ITEMS_BETWEEN_PROGRESS = 1024

/** Scans a whole file. Its text keeps a byte order mark, so that nothing of it is lost. */
export function scanFile(value: string | Uint8Array, options: ParseOptions): ScannedFile {
  const limits = resolveLimits(options.limits)
  const {text, encoding, doubt} = toText(value)
  const tooLarge = value.length > limits.fileSize
  const scanner = new Scanner(tooLarge ? '' : text, limits)
  const items: ItemSpan[] = []
  for (let item = scanner.next(); item; item = scanner.next()) {
    if (items.push(item) % ITEMS_BETWEEN_PROGRESS === 0) options.onProgress?.(item.end, text.length)
  }
  const hasSoundItems = items.some((item) => !item.faults)
  const fault = tooLarge ? sizeFault(limits) : detectForeignFormat(text, hasSoundItems)
  return {
    path: options.path,
    lines: new Lines(text, {line: options.line ?? 1, column: 1, offset: 0}),
    text,
    tokens: scanner.tokens,
    encoding,
    limits,
    // The `@` signs of another format are no faults of their own.
    items: fault?.fatal ? [] : items,
    faults: fault?.fatal ? [fault] : [fault, doubt, findConflict(text)].filter((each) => !!each)
  }
}

/** V8's longest string, less a margin. Bytes beyond it cannot be decoded at all. */
const LONGEST_TEXT = 500_000_000

function toText(value: string | Uint8Array): {text: string; encoding?: string; doubt?: Fault} {
  if (typeof value === 'string') return {text: value}
  const {text, encoding, bom, doubt} = decode(value.subarray(0, LONGEST_TEXT))
  const mark = bom ? '\uFEFF' : ''
  const place = doubt && {start: doubt.start + mark.length, end: doubt.end + mark.length}
  return {text: mark + text, encoding, doubt: doubt && {...doubt, ...place, fatal: true}}
}

export function sizeFault({fileSize}: Limits): Fault {
  const reason = `This file is larger than ${fileSize} bytes and was not read; split it, or raise \`limits.fileSize\``
  return {ruleId: 'limit-file-size', reason, start: 0, end: 0, fatal: true}
}
