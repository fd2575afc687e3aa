import {quote} from 'bib-util'
import {
  COMMA,
  codeAt,
  isSpace,
  LEFT_BRACE,
  matchesAt,
  RIGHT_BRACE,
  RIGHT_PARENTHESIS,
  skipGap,
  skipSpace
} from './characters.js'
import {startsItem} from './recovery.js'
import {report, type ScanState} from './scan-state.js'

/** A key may hold `=`, so only a delimiter or a space beside it shows that this is a field. */
const FIELD_IN_PLACE_OF_KEY = /[\w-]{1,60}(?:\s{1,80}=|=[\s{"])/y
const REST_OF_SPACED_KEY = /(?:[^\S\r\n]{1,8}[^\s,={}%"@]{1,80}){1,12}(?=[^\S\r\n]{0,8},)/y

export function scanKey(state: ScanState): void {
  const {text, item} = state
  const start = skipGap(text, state.index)
  const isAbsent = matchesAt(FIELD_IN_PLACE_OF_KEY, text, start) || startsItem(text, start)
  let end = isAbsent ? start : findKeyEnd(state, start)
  if (end === start) {
    report(state.item, {
      ruleId: 'missing-key',
      reason: `This ${quote(text.slice(item.start, item.typeEnd))} has no key, so it cannot be cited and was left out; add one after the opening delimiter`,
      start: item.start,
      end: item.bodyStart,
      fatal: true
    })
    return
  }
  const isSpaced = codeAt(text, end) !== COMMA && matchesAt(REST_OF_SPACED_KEY, text, end)
  if (isSpaced) end = REST_OF_SPACED_KEY.lastIndex
  const key = text.slice(start, end)
  if (isSpaced || (state.closer === RIGHT_BRACE && key.includes('}'))) {
    const reason = `The key ${quote(key)} holds a space or a brace, where BibTeX ends it; rename it`
    report(state.item, {ruleId: 'invalid-key', reason, start, end})
  }
  item.key = key
  item.keyStart = start
  item.keyEnd = end
  state.index = end
}

/** Passes balanced braces, because Mendeley makes keys such as `M{\"{u}}ller2010`. */
function findKeyEnd({text, closer}: ScanState, start: number): number {
  let depth = 0
  let end = start
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end)
    if (code === COMMA || isSpace(code)) break
    if (code === LEFT_BRACE) depth++
    else if (code === RIGHT_BRACE && closer === RIGHT_BRACE && depth-- === 0) break
  }
  const endsItem = closer === RIGHT_PARENTHESIS && end > start && text.endsWith(')', end)
  return endsItem && codeAt(text, skipSpace(text, end)) !== COMMA ? end - 1 : end
}
