import {isAscii} from '../exact/bytes.js'
import {decodeUtf8} from './code-page.js'
import {declaredEncoding, HEAD_SIZE, sniff} from './decode.js'
import {type Doubt, decodeLines, guessText} from './guess.js'
import {ESCAPE, hasJisEscape, JIS, withBackslashes} from './jis.js'

/** Enough to tell UTF-16 with no byte order mark. */
const SNIFF_SIZE = 16
/** Enough to tell whether a guess was right. */
const SAMPLE_SIZE = 16_384

/**
 * `decode` for bytes that come in chunks. It cannot see the whole file, so it takes each line as UTF-8
 * if it is that, and otherwise as the encoding that the file declares, or Windows-1252.
 */
export class StreamDecoder {
  private held: Uint8Array = new Uint8Array()
  private head: Uint8Array = new Uint8Array()
  /** The bytes from the first that were not UTF-8 on. */
  private sample: Uint8Array | undefined = undefined
  private isSniffed = false
  /** Set once the encoding is known to be one that `TextDecoder` can stream. */
  private decoder: InstanceType<typeof TextDecoder> | undefined = undefined

  /** The text that these bytes complete, with any byte order mark kept. */
  write(chunk: Uint8Array, isLast: boolean): string {
    const bytes = concat(this.held, chunk)
    if (this.head.length < HEAD_SIZE) this.head = concat(this.head, chunk.subarray(0, HEAD_SIZE))
    this.held = bytes
    if (!this.isSniffed && bytes.length < SNIFF_SIZE && !isLast) return ''
    if (!this.isSniffed) this.sniff(bytes)
    const size = isLast || this.decoder ? bytes.length : settledSize(bytes)
    this.held = bytes.slice(size)
    return this.decode(bytes.subarray(0, size), isLast)
  }

  /** Why the text so far is likely to be wrong, if it is. */
  get doubt(): Doubt | undefined {
    const isWestern = declaredEncoding(this.head) !== undefined
    return this.sample && guessText(this.sample, {isWestern, hasUtf8: false}).doubt
  }

  private sniff(bytes: Uint8Array): void {
    const {encoding} = sniff(bytes)
    if (encoding !== 'utf-8') this.decoder = new TextDecoder(encoding, {ignoreBOM: true})
    this.isSniffed = true
  }

  private decode(bytes: Uint8Array, isLast: boolean): string {
    const decoded = this.decoder?.decode(bytes, {stream: !isLast})
    if (decoded !== undefined)
      return this.decoder?.encoding === JIS ? withBackslashes(decoded) : decoded
    const text = decodeUtf8(bytes)
    if (text !== undefined && hasJisEscape(text) && isAscii(text)) {
      this.decoder = new TextDecoder(JIS)
      return this.decode(bytes, isLast)
    }
    if (this.sample && this.sample.length < SAMPLE_SIZE) this.sample = concat(this.sample, bytes)
    if (text !== undefined) return text
    const declared = declaredEncoding(this.head)
    if (!declared || declared === 'windows-1252') {
      this.sample ??= bytes
      return decodeLines(bytes)
        .map((line) => line.text)
        .join('')
    }
    this.decoder = new TextDecoder(declared)
    return this.decode(bytes, isLast)
  }
}

/** Bytes after the last ASCII one may be part of a character, and an escape sequence is three long. */
function settledSize(bytes: Uint8Array): number {
  const escapeAt = bytes.indexOf(ESCAPE.charCodeAt(0), -2)
  return escapeAt >= 0 ? escapeAt : bytes.findLastIndex((byte) => byte < 0x80) + 1
}

function concat(first: Uint8Array, second: Uint8Array): Uint8Array {
  const joined = new Uint8Array(first.length + second.length)
  joined.set(first)
  joined.set(second, first.length)
  return joined
}
