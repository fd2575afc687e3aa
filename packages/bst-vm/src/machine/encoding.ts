// In exact mode the machine's strings hold bytes. These functions stand at its doors.
import {decode} from 'bib-parse'
import {fromByteString, isAscii, toByteString} from 'bib-parse/exact'

/** What the machine works on, for a user's text or bytes. */
export function internal(value: string | Uint8Array, exact: boolean): string {
  if (exact) return toByteString(value)
  return typeof value === 'string' ? value : decode(value).text
}

/** Text for a string of the machine. */
export function readable(text: string, exact: boolean): string {
  return exact && !isAscii(text) ? decode(fromByteString(text)).text : text
}

/** Bytes for a string of the machine. */
export function toBytes(text: string, exact: boolean): Uint8Array {
  return exact ? fromByteString(text) : new TextEncoder().encode(text)
}
