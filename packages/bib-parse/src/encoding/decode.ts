import {isAscii} from '../exact/bytes.js'
import {decodeAs, decodeUtf8} from './code-page.js'
import {type Doubt, guessText, HOW_TO_DECLARE} from './guess.js'
import {hasJisEscape, JIS, withBackslashes} from './jis.js'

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
  /** Present when the text is likely to be wrong. Tell the user, and do not write it back. */
  doubt?: Doubt
}

/** How much of a file's start is searched for signs of its encoding. */
export const HEAD_SIZE = 1024

/**
 * Reads bytes as text, and finds out their encoding: from a byte order mark, else UTF-16,
 * ISO-2022-JP or UTF-8 if they are that, else what a `% Encoding:` line declares, else Windows-1252.
 */
export function decode(bytes: Uint8Array): Decoded {
  const {encoding, bom} = sniff(bytes)
  const body = bom ? bytes.subarray(encoding === 'utf-8' ? 3 : 2) : bytes
  if (encoding !== 'utf-8') return {text: decodeAs(body, encoding), encoding, bom}
  const text = decodeUtf8(body)
  if (text !== undefined && !bom && hasJisEscape(text) && isAscii(text)) {
    return {text: withBackslashes(decodeAs(body, JIS)), encoding: JIS, bom}
  }
  if (text !== undefined) return {text, encoding, bom}
  const declared = declaredEncoding(body)
  if (declared && declared !== 'windows-1252') return {...decodeDeclared(body, declared), bom}
  return {...guessText(body, {isWestern: declared !== undefined, hasUtf8: bom}), bom}
}

function decodeDeclared(bytes: Uint8Array, encoding: string): Omit<Decoded, 'bom'> {
  const text = decodeAs(bytes, encoding)
  const start = text.indexOf('\uFFFD')
  if (start < 0) return {text, encoding}
  const reason = `These bytes are not in the declared encoding, ${encoding}; ${HOW_TO_DECLARE}`
  return {text, encoding, doubt: {ruleId: 'unknown-encoding', reason, start, end: start + 1}}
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

/** What editors and Java call some encodings, where `TextDecoder` knows another name. */
const LABELS = new Map([
  ['macroman', 'macintosh'],
  ['cp932', 'shift_jis'],
  ['cp936', 'gbk'],
  ['cp949', 'euc-kr'],
  ['cp950', 'big5']
])

/** The legacy encoding named in a comment by JabRef, TeXShop or Emacs. */
export function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = decodeAs(bytes.subarray(0, HEAD_SIZE), 'windows-1252')
  const name = /^(?:%.*coding|Encoding) ?[:=] ?([\w-]+)/im.exec(head)?.[1]?.toLowerCase()
  if (!name) return undefined
  try {
    const {encoding} = new TextDecoder(LABELS.get(name) ?? name.replace(/^(iso-?8859)_/, '$1-'))
    return encoding.startsWith('utf') ? undefined : encoding
  } catch {
    return undefined
  }
}
