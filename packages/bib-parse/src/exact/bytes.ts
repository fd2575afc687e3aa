// BibTeX knows bytes, not characters. A "byte string" holds one byte in each UTF-16 code unit.

import {NON_ASCII} from 'bib-util'

const LONG = 256
const CHUNK = 8192

/** Node's `Buffer` converts twenty times faster than a loop does; browsers have none. */
const NodeBuffer: typeof Buffer | undefined = globalThis.Buffer

export function isAscii(text: string): boolean {
  return NodeBuffer && text.length > LONG
    ? NodeBuffer.byteLength(text) === text.length
    : !NON_ASCII.test(text)
}

/** A string with one character for each byte. Text counts as its UTF-8 bytes. */
export function toByteString(value: string | Uint8Array): string {
  if (typeof value === 'string') {
    return isAscii(value) ? value : toByteString(new TextEncoder().encode(value))
  }
  if (NodeBuffer) {
    return NodeBuffer.from(value.buffer, value.byteOffset, value.length).toString('latin1')
  }
  let text = ''
  for (let start = 0; start < value.length; start += CHUNK) {
    text += String.fromCharCode(...value.subarray(start, start + CHUNK))
  }
  return text
}

/** The bytes of a string made by {@link toByteString}. */
export function fromByteString(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length)
  if (NodeBuffer) NodeBuffer.from(bytes.buffer).write(text, 'latin1')
  else for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index)
  return bytes
}

/** Lowers `A` to `Z` and nothing else, as BibTeX does. */
export function lowerAscii(text: string): string {
  const lower = text.toLowerCase()
  if (lower === text || !NON_ASCII.test(text)) return lower
  return text.replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase())
}
