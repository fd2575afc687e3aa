import {quote} from 'bib-util'
import type {Span} from '../message.js'
import {
  COMMA,
  codeAt,
  codeBefore,
  END,
  EQUALS,
  findLineEnd,
  isDigit,
  isLineEnding,
  LEFT_BRACE,
  matchesAt,
  PERCENT,
  QUOTE,
  RIGHT_BRACE,
  skipBlanks,
  skipGap,
  skipName,
  skipSpace
} from './characters.js'
import {findFieldEnd, findNextItem, startsField, startsItem} from './recovery.js'
import {MOST_FAULTS_IN_AN_ITEM, report, type ScanState} from './scan-state.js'
import {rescanLastValue, scanValue} from './scan-value.js'
import {FIELD_NAME, LINE_COMMENT, UNPARSED} from './tokens.js'

/** Scopus and Web of Science write names such as `funding_text 1`. */
const MORE_WORDS = /(?:[ \u00a0][\w-]{1,40}){1,5}(?=[^\S\r\n]{0,80}=)/y

/** What follows a brace that has closed an entry too soon: a comma, or more text and `},`. */
const REST_OF_FIELD = /,|(?![^\S\r\n]*%)[^@\r\n]{0,9999}\},(?=[\r\n])/y
const COMMAS = /,+/y

/** Scans what follows an item's key (or a preamble's value), through its closing delimiter. */
export function scanBody(state: ScanState): void {
  const {text, item} = state
  let needsComma = item.keyEnd > item.keyStart
  for (;;) {
    const previousEnd = state.index
    const next = scanSeparators(state)
    const code = codeAt(text, next.index)
    if (code === state.closer) {
      state.index = next.index + 1
      if (!isExtraBrace(state, next.index)) return
    } else if (code === END || startsItem(text, next.index)) {
      if (rescanLastValue(state)) continue
      if (!state.leftOpen) reportUnclosed(state)
      return
    } else if ((item.faults?.length ?? 0) >= MOST_FAULTS_IN_AN_ITEM) {
      skipRest(state, next.index)
      return
    } else if (needsComma && !next.afterComma) {
      needsComma = scanWithoutComma(state, previousEnd, next.index)
    } else {
      needsComma = scanField(state, next.index) || skipUnreadable(state, next.index)
    }
  }
}

/** Passes white space, commas and comments. Leaves `state.index` after the last that is not space. */
function scanSeparators(state: ScanState): {index: number; afterComma: boolean} {
  const {text} = state
  let afterComma = false
  for (;;) {
    const index = skipSpace(text, state.index)
    const code = codeAt(text, index)
    if (code === COMMA) {
      state.index = afterComma && matchesAt(COMMAS, text, index) ? COMMAS.lastIndex : index + 1
      if (afterComma) reportExtra(state, {start: index, end: state.index}, 'extra-comma', 'comma')
      afterComma = true
    } else if (code === PERCENT) {
      state.index = findLineEnd(text, index)
      state.tokens.add(LINE_COMMENT, index, state.index)
    } else return {index, afterComma}
  }
}

/** Gives whether a field starts here, and scans it if so. */
function scanField(state: ScanState, start: number): boolean {
  const {text} = state
  const end = skipName(text, start)
  if (end === start || state.item.kind === 'preamble') return false
  const equals = skipGap(text, end)
  if (codeAt(text, equals) !== EQUALS) return scanIrregularField(state, start, end)
  if (isDigit(text.charCodeAt(start))) reportName(state, start, end, 'start with a digit')
  takeField(state, start, end, equals + 1)
  return true
}

function scanIrregularField(state: ScanState, start: number, end: number): boolean {
  const {text} = state
  if (matchesAt(MORE_WORDS, text, end)) {
    const nameEnd = MORE_WORDS.lastIndex
    reportName(state, start, nameEnd, 'hold a space')
    takeField(state, start, nameEnd, text.indexOf('=', nameEnd) + 1)
    return true
  }
  const code = codeAt(text, skipBlanks(text, end))
  const name = /^[a-z][\w-]*(?=:?$)/i.exec(text.slice(start, end))?.[0]
  if (!name || (code !== LEFT_BRACE && code !== QUOTE)) return false
  const nameEnd = start + name.length
  report(state.item, {
    ruleId: 'missing-equals',
    reason: `Expected \`=\` after ${quote(name)}; add it`,
    start: nameEnd,
    end,
    fix: [{start: nameEnd, end, text: ' ='}]
  })
  takeField(state, start, nameEnd, end)
  return true
}

function takeField(state: ScanState, start: number, end: number, afterEquals: number): void {
  state.tokens.add(FIELD_NAME, start, end)
  state.index = afterEquals
  scanValue(state, skipGap(state.text, afterEquals))
}

/** Goes on where a comma was due. Gives whether one is due after what it scanned. */
function scanWithoutComma(state: ScanState, previousEnd: number, start: number): boolean {
  const {text, item} = state
  const hasSemicolon = text.startsWith(';', start)
  const next = hasSemicolon ? skipSpace(text, start + 1) : start
  if (!startsField(text, next) || item.kind === 'preamble') {
    return rescanLastValue(state) || skipUnreadable(state, start)
  }
  const place = hasSemicolon ? {start, end: start + 1} : {start: previousEnd, end: previousEnd}
  report(state.item, {
    ruleId: 'missing-comma',
    reason: `Expected a comma before the field ${quote(text.slice(next, skipName(text, next)))}; add one`,
    ...place,
    fix: [{...place, text: ','}]
  })
  return scanField(state, next) || skipUnreadable(state, start)
}

/** Skips to the next field. Gives `false`, as the message also covers a comma that may be missing. */
function skipUnreadable(state: ScanState, start: number): false {
  skip(state, start, findFieldEnd(state, start))
  return false
}

function skipRest(state: ScanState, start: number): void {
  const rest = state.text.slice(start, findNextItem(state.text, start + 1))
  skip(state, start, start + Math.max(rest.trimEnd().length, 1))
}

function skip(state: ScanState, start: number, end: number): void {
  const expected =
    state.item.kind === 'preamble' ? 'join its parts with `#`' : 'write `name = {value},`'
  report(state.item, {
    ruleId: 'unexpected-text',
    reason: `Cannot read ${quote(state.text.slice(start, end))}, so it was left out; ${expected}`,
    start,
    end,
    fatal: true
  })
  state.tokens.add(UNPARSED, start, end)
  state.index = end
}

/** After `title = {A}},` BibTeX ends the entry, and drops its other fields without a word. */
function isExtraBrace(state: ScanState, index: number): boolean {
  const {text, item} = state
  if (item.kind !== 'entry' || state.closer !== RIGHT_BRACE) return false
  if (isLineEnding(codeBefore(text, index)) || !matchesAt(REST_OF_FIELD, text, index + 1))
    return false
  const comma = REST_OF_FIELD.lastIndex - 1
  if (!startsField(text, skipSpace(text, comma + 1))) return false
  if (comma > index + 1) skip(state, index, comma)
  else {
    reportExtra(state, {start: index, end: index + 1}, 'extra-brace', 'closing brace')
    state.tokens.add(UNPARSED, index, index + 1)
  }
  return true
}

function reportUnclosed(state: ScanState): void {
  const {text, item, closer} = state
  report(state.item, {
    ruleId: 'unclosed-item',
    reason: `${quote(text.slice(item.start, item.keyEnd))} is never closed; add \`${String.fromCharCode(closer)}\` at its end, and check that nothing was cut off`,
    start: item.bodyStart - 1,
    end: item.bodyStart,
    fatal: true
  })
}

function reportExtra(state: ScanState, {start, end}: Span, ruleId: string, what: string): void {
  const reason = `Unexpected extra ${what}, at which BibTeX stops reading the entry; remove it`
  report(state.item, {ruleId, reason, start, end, fix: [{start, end, text: ''}]})
}

function reportName(state: ScanState, start: number, end: number, mistake: string): void {
  const reason = `The name ${quote(state.text.slice(start, end))} cannot ${mistake} in BibTeX; rename it`
  report(state.item, {ruleId: 'invalid-name', reason, start, end})
}
