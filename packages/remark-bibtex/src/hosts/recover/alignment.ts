// Relates the value of a text node to its source. The two differ where the host took out an escape
// or a quote's `>`, decoded a character reference, or made punctuation typographic.
import {decodeString} from 'micromark-util-decode-string'

/** What none of those changes touches. */
const STABLE = /[\p{L}\p{M}\p{N}@[\];{}*_]/u
const SOURCE_UNIT = /\\[!-~]|&#?\w{1,31};|[\s\S]/g
/** mdsvex keeps some references in its values. */
const VALUE_UNIT = /&#?\w{1,31};|[\s\S]/g

/** The stable characters of a text, and where each stands. */
interface Outline {
  characters: string
  starts: number[]
  ends: number[]
}

/** Where a stretch of the source starts and ends in the value. */
export interface Alignment {
  startOf(offset: number): number
  endOf(offset: number): number
}

export const identity: Alignment = {startOf: (offset) => offset, endOf: (offset) => offset}

/** Gives nothing when `value` cannot have come from `typed`. */
export function align(typed: string, value: string): Alignment | undefined {
  if (typed === value) return identity
  const [from, to] = [outline(typed, SOURCE_UNIT), outline(value, VALUE_UNIT)]
  if (from.characters !== to.characters) return
  let next = 0
  const seek = (offset: number): void => {
    while ((from.starts[next] ?? offset) < offset) next++
  }
  // Both are asked in the order of the text. A command starts one backslash before its name.
  return {
    startOf(offset) {
      seek(offset)
      return (to.starts[next] ?? value.length) - ((from.starts[next] ?? typed.length) - offset)
    },
    endOf(offset) {
      seek(offset)
      return (to.ends[next - 1] ?? 0) + offset - (from.ends[next - 1] ?? 0)
    }
  }
}

function outline(text: string, units: RegExp): Outline {
  const result: Outline = {characters: '', starts: [], ends: []}
  for (const {0: unit, index} of text.matchAll(units)) {
    const decoded = unit.length > 1 ? decodeString(unit) : unit
    const isLiteral = decoded === unit
    for (let at = 0; at < decoded.length; at++) {
      if (!STABLE.test(decoded.charAt(at))) continue
      result.characters += decoded[at]
      result.starts.push(isLiteral ? index + at : index)
      result.ends.push(isLiteral ? index + at + 1 : index + unit.length)
    }
  }
  return result
}
