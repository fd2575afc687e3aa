import {isAscii, toByteString} from '../exact/bytes.js'
import {decodeAs} from './code-page.js'

/** How a text was stored. */
export interface Storage {
  /**
   * `utf-8`, `utf-16le`, `utf-16be`, `windows-1252`, the name of another encoding that the file
   * declares, or `mixed` for a file with some lines in UTF-8 and some in Windows-1252.
   */
  encoding: string
  /** Whether it began with a byte order mark. */
  bom: boolean
}

export interface Decoded extends Storage {
  /** The text, without its byte order mark. */
  text: string
}

/** How much of a file's start is searched for signs of its encoding. */
export const HEAD_SIZE = 1024

/**
 * Reads bytes as text, and finds out their encoding: from a byte order mark, else UTF-16 or UTF-8
 * if they are that, else what a `% Encoding:` line declares, else Windows-1252.
 */
export function decode(bytes: Uint8Array): Decoded {
  const {encoding, bom} = sniff(bytes)
  const body = bom ? bytes.subarray(encoding === 'utf-8' ? 3 : 2) : bytes
  if (encoding !== 'utf-8') return {text: decodeAs(body, encoding), encoding, bom}
  const text = decodeAscii(body) ?? decodeUtf8(body)
  if (text !== undefined) return {text, encoding, bom}
  const legacy = declaredEncoding(body)
  if (legacy) return {text: decodeAs(body, legacy), encoding: legacy, bom}
  const lines = decodeLines(body)
  return bom || lines.mixed
    ? {text: lines.text, encoding: 'mixed', bom}
    : {text: decodeAs(body, 'windows-1252'), encoding: 'windows-1252', bom}
}

/** Tells UTF-16 from the encodings that extend ASCII, for all of which it says `utf-8`. */
export function sniff(bytes: Uint8Array): Storage {
  const [first, second, third] = bytes
  if (first === 0xef && second === 0xbb && third === 0xbf) return {encoding: 'utf-8', bom: true}
  if (first === 0xff && second === 0xfe) return {encoding: 'utf-16le', bom: true}
  if (first === 0xfe && second === 0xff) return {encoding: 'utf-16be', bom: true}
  // In UTF-16 every ASCII character has a zero byte, always on the same side.
  const size = Math.min(bytes.length, HEAD_SIZE)
  let balance = 0
  for (let index = 0; index < size; index++) if (bytes[index] === 0) balance += index % 2 ? 1 : -1
  if (Math.abs(balance) <= size / 8) return {encoding: 'utf-8', bom: false}
  return {encoding: balance > 0 ? 'utf-16le' : 'utf-16be', bom: false}
}

const strictUtf8 = new TextDecoder('utf-8', {fatal: true, ignoreBOM: true})

/** In Node this is twice as quick as a decoder. Elsewhere it gives nothing. */
function decodeAscii(bytes: Uint8Array): string | undefined {
  const text = globalThis.Buffer && toByteString(bytes)
  return text && isAscii(text) ? text : undefined
}

export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strictUtf8.decode(bytes)
  } catch {
    return undefined
  }
}

/** The legacy encoding named in a comment by JabRef, TeXShop or Emacs, unless it is Windows-1252. */
export function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = decodeAs(bytes.subarray(0, HEAD_SIZE), 'windows-1252')
  const name = /^(?:%.*coding|Encoding) ?[:=] ?([\w-]+)/im.exec(head)?.[1]
  if (!name) return undefined
  const label = name.replace(/^MacRoman$/i, 'macintosh').replace(/^(ISO-?8859)_/i, '$1-')
  try {
    const {encoding} = new TextDecoder(label)
    return /^(?:utf|windows-1252)/.test(encoding) ? undefined : encoding
  } catch {
    return undefined
  }
}

/** Accented letters and punctuation whose UTF-8 no text in Windows-1252 spells by chance. */
const SURELY_UTF8 = /[\u00c0-\u017f\u2010-\u2026]/

/** Reads each line as UTF-8 if it is that, for files pasted together from several sources. */
export function decodeLines(bytes: Uint8Array): {text: string; mixed: boolean} {
  const lenientUtf8 = new TextDecoder('utf-8', {ignoreBOM: true})
  const lines = lenientUtf8.decode(bytes).split(/(?<=[\r\n])/)
  const legacyLines = decodeAs(bytes, 'windows-1252').split(/(?<=[\r\n])/)
  let lead = 0
  let sure = false
  const chosen = lines.map((line, index) => {
    const legacy = legacyLines[index] ?? line
    if (line.includes('\uFFFD')) {
      lead--
      return legacy
    }
    if (line.length < legacy.length) lead++
    sure ||= SURELY_UTF8.test(line)
    return line
  })
  return {text: chosen.join(''), mixed: sure || lead > 0}
}
