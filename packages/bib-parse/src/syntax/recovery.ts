// The places at which reading can start again after a fault.
import {
  AT,
  COMMA,
  codeAt,
  codeBefore,
  END,
  isLineEnding,
  isSpace,
  LEFT_BRACE,
  matchesAt,
  PERCENT,
  RIGHT_BRACE,
  skipBlanks
} from './characters.js'
import type {ScanState} from './scan-state.js'

/**
 * A value may quote BibTeX, so what looks like an item inside one proves nothing. But after this
 * many the value is taken to be open, which keeps a file of broken entries linear to read.
 */
export const MOST_ITEMS_IN_A_VALUE = 16

const ITEM_HEAD = /@\s{0,8}[a-z]+\s{0,80}[{(]/iy
const FIELD_HEAD =
  /[a-z][\w.:+-]{0,60}\s{0,80}=\s{0,80}(?:[{"]|[\w.:+-]{1,80}[^\S\r\n]{0,80}(?:[,#})\r\n]|$))/iy

/** Whether an item starts here, first on its line or straight after another. */
export function startsItem(text: string, index: number): boolean {
  if (codeAt(text, index) !== AT || !matchesAt(ITEM_HEAD, text, index)) return false
  const before = codeBefore(text, index)
  return isLineEnding(before) || before === RIGHT_BRACE
}

export function findNextItem(text: string, from: number): number {
  let index = text.indexOf('@', from)
  while (index >= 0 && !startsItem(text, index)) index = text.indexOf('@', index + 1)
  return index < 0 ? text.length : index
}

export function startsField(text: string, index: number): boolean {
  return matchesAt(FIELD_HEAD, text, index)
}

/**
 * Where a field whose delimiters cannot be trusted ends, going by the layout: before the next field,
 * comment line or item, or before the item's closing delimiter. Takes at least one character.
 */
export function findFieldEnd({text, closer}: ScanState, from: number): number {
  let end = from + 1
  let depth = Number(text.charCodeAt(from) === LEFT_BRACE)
  let afterComma = false
  let onNewLine = false
  for (let index = end; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code === COMMA || isSpace(code)) {
      afterComma ||= code === COMMA
      onNewLine ||= isLineEnding(code)
      continue
    }
    if ((afterComma || onNewLine) && startsField(text, index)) break
    if ((onNewLine && code === PERCENT) || startsItem(text, index)) break
    if (code === closer && (onNewLine || depth <= 0) && endsLine(text, index + 1, onNewLine)) break
    if (code === LEFT_BRACE) depth++
    else if (code === RIGHT_BRACE) depth--
    end = index + 1
    afterComma = false
    onNewLine = false
  }
  return end
}

function endsLine(text: string, from: number, commaMayFollow: boolean): boolean {
  const index = skipBlanks(text, from)
  const code = codeAt(text, index)
  if (code === COMMA) return commaMayFollow && endsLine(text, index + 1, false)
  return code === END || code === PERCENT || code === AT || isLineEnding(code)
}
