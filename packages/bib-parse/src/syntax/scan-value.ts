import {quote} from 'bib-util'
import {
  AT,
  COMMA,
  codeAt,
  codeBefore,
  END,
  HASH,
  isDigit,
  isLineEnding,
  LEFT_BRACE,
  PERCENT,
  QUOTE,
  RIGHT_BRACE,
  skipBlanks,
  skipGap,
  skipName
} from './characters.js'
import {isBalanced, readLooseValue} from './loose-value.js'
import {findFieldEnd, MOST_ITEMS_IN_A_VALUE, startsField, startsItem} from './recovery.js'
import {report, type ScanState} from './scan-state.js'
import {BRACED, LINE_COMMENT, LOOSE, MACRO, NUMBER, QUOTED, UNPARSED} from './tokens.js'

const UNCLOSED = -1
const TOO_DEEP = -2

/** Scans the parts of a value, joined by `#`. Stops just after the last. */
export function scanValue(state: ScanState, from: number): void {
  const {text} = state
  let start = from
  while (scanPart(state, start) && codeAt(text, state.index) !== COMMA) {
    const next = skipGap(text, state.index)
    if (codeAt(text, next) !== HASH) return
    state.index = next + 1
    start = skipGap(text, state.index)
  }
}

/** Gives whether the part was sound, so that another may follow. */
function scanPart(state: ScanState, start: number): boolean {
  const code = codeAt(state.text, start)
  if (code !== LEFT_BRACE && code !== QUOTE) return scanWord(state, start)
  const end = findClosingDelimiter(state, start)
  if (end === UNCLOSED) takeUnclosed(state, start)
  else if (end === TOO_DEEP) skipTooDeep(state, start)
  else take(state, code === QUOTE ? QUOTED : BRACED, start, end)
  return end >= 0
}

function take(state: ScanState, kind: number, start: number, end: number): void {
  state.tokens.add(kind, start, end)
  state.index = end
}

/** BibTeX counts every brace, escaped or not, and a quote ends a value only outside braces. */
function findClosingDelimiter({text, limits, leftOpen}: ScanState, start: number): number {
  const quoted = text.charCodeAt(start) === QUOTE
  let itemsToCross = leftOpen ? 0 : MOST_ITEMS_IN_A_VALUE
  let depth = 0
  for (let index = start + 1; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code === QUOTE) {
      if (quoted && depth === 0) return index + 1
    } else if (code === LEFT_BRACE) {
      if (++depth > limits.braceDepth) return TOO_DEEP
    } else if (code === RIGHT_BRACE) {
      if (depth-- === 0) return quoted ? UNCLOSED : index + 1
    } else if (code === AT && startsItem(text, index) && itemsToCross-- === 0) break
  }
  return UNCLOSED
}

/** Scans a number or a macro's name, or text that was typed with no delimiters. */
function scanWord(state: ScanState, start: number): boolean {
  const {text} = state
  const end = skipName(text, start)
  const isBeforeComma = end > start && codeAt(text, end) === COMMA
  if (!isBeforeComma && valueIsMissing(state, start)) {
    report(state.item, {
      ruleId: 'missing-value',
      reason: 'Expected a value here; write one in braces, or remove the field',
      start: state.index,
      end: state.index
    })
    return false
  }
  const isWord = isBeforeComma || (end > start && endsPart(state, end))
  const kind = isWord ? kindOfWord(text, start, end) : LOOSE
  if (kind === LOOSE) takeUndelimited(state, start)
  else take(state, kind, start, end)
  return kind !== LOOSE
}

function valueIsMissing({text, closer}: ScanState, start: number): boolean {
  const code = codeAt(text, start)
  if (code === END || code === COMMA || code === closer || startsItem(text, start)) return true
  return isLineEnding(codeBefore(text, start)) && startsField(text, start)
}

function endsPart({text, closer}: ScanState, end: number): boolean {
  const index = skipBlanks(text, end)
  const code = codeAt(text, index)
  if (code === COMMA || code === closer || code === HASH || code === PERCENT) return true
  return code === END || isLineEnding(code) || (index > end && startsField(text, index))
}

function kindOfWord(text: string, start: number, end: number): number {
  let index = start
  while (index < end && isDigit(text.charCodeAt(index))) index++
  if (index > start) return index === end ? NUMBER : LOOSE
  const first = text.charAt(start)
  const isAddress = first === 'h' && text.slice(start, end).includes('://')
  return isAddress || first === '“' ? LOOSE : MACRO
}

function takeUndelimited(state: ScanState, start: number): void {
  const end = findFieldEnd(state, start)
  const source = state.text.slice(start, end)
  const isPlain = isBalanced(source) && !/["#=\r\n]/.test(source)
  report(state.item, {
    ruleId: 'missing-delimiters',
    reason: `The value ${quote(source)} is neither a number nor a macro; put it in braces`,
    start,
    end,
    fix: isPlain ? [{start, end, text: `{${readLooseValue(source)}}`}] : undefined
  })
  take(state, LOOSE, start, end)
}

function takeUnclosed(state: ScanState, start: number): void {
  const end = findFieldEnd(state, start)
  const source = state.text.slice(start, end)
  const isQuoted = source.startsWith('"')
  report(state.item, {
    ruleId: 'unclosed-value',
    reason:
      isQuoted && source.length > 1 && source.endsWith('"')
        ? `The braces in ${quote(source)} do not balance; add the one that is missing`
        : `The ${isQuoted ? 'quote' : 'brace'} that opens ${quote(source)} is never closed; add the missing \`${isQuoted ? '"' : '}'}\``,
    start,
    end,
    fatal: true
  })
  state.leftOpen = true
  take(state, LOOSE, start, end)
}

function skipTooDeep(state: ScanState, start: number): void {
  const end = findFieldEnd(state, start)
  report(state.item, {
    ruleId: 'limit-brace-depth',
    reason: `This value nests braces more than ${state.limits.braceDepth} deep and was left out; close them, or raise \`limits.braceDepth\``,
    start,
    end: start + 1,
    fatal: true
  })
  state.leftOpen = true
  take(state, UNPARSED, start, end)
}

/**
 * A value with a delimiter too few or too many still ends somewhere, and the fault shows only in what
 * follows. Reads the last value again by its layout if that disagrees, and gives whether it did.
 */
export function rescanLastValue(state: ScanState): boolean {
  const {text, tokens, item} = state
  let token = tokens.length - 1
  while (token >= item.firstToken && tokens.kind(token) === LINE_COMMENT) token--
  if (token < item.firstToken) return false
  const kind = tokens.kind(token)
  if (kind !== BRACED && kind !== QUOTED) return false
  const start = tokens.start(token)
  const end = findFieldEnd(state, start)
  const ranOver = end < tokens.end(token)
  const stoppedShort = kind === QUOTED && end > tokens.end(token) && text.endsWith('"', end)
  if (!ranOver && !stoppedShort) return false
  const innerQuote = tokens.end(token) - 1
  tokens.length = token
  if (ranOver) takeUnclosed(state, start)
  else takeWithInnerQuotes(state, start, end, innerQuote)
  return true
}

function takeWithInnerQuotes(state: ScanState, start: number, end: number, at: number): void {
  const inner = state.text.slice(start + 1, end - 1)
  const isPlain = isBalanced(inner) && !/[#=]|"\s+"/.test(inner)
  report(state.item, {
    ruleId: 'quote-in-value',
    reason: 'This quote ends the value too soon for BibTeX; put the value in braces, not quotes',
    start: at,
    end: at + 1,
    fix: isPlain ? [{start, end, text: `{${inner}}`}] : undefined
  })
  take(state, LOOSE, start, end)
}
