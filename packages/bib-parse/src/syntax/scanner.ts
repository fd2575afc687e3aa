import {quote} from 'bib-util'
import type {Limits} from '../limits.js'
import {
  AT,
  codeAt,
  codeBefore,
  findLineEnd,
  isLineEnding,
  LEFT_BRACE,
  LEFT_PARENTHESIS,
  matchesAt,
  RIGHT_BRACE,
  RIGHT_PARENTHESIS,
  SPACE,
  skipGap,
  skipSpace
} from './characters.js'
import {findNextItem} from './recovery.js'
import {scanBody} from './scan-body.js'
import {scanKey} from './scan-key.js'
import {type ItemSpan, report, type ScanState} from './scan-state.js'
import {scanValue} from './scan-value.js'
import {Tokens} from './tokens.js'

const ITEM_OR_COMMENT = /[@%]/g
const TYPE = /[^\s\u200b"#%'(),={}@]*/y
/** Some journals' sites write `@Research Article{`. */
const MORE_WORDS_OF_TYPE = /(?: [A-Za-z]{1,20}){1,3}(?= ?\{[^\s,={}]*,)/y
const CHARACTERS_PER_TOKEN = 16

const KINDS = new Map<string, ItemSpan['kind']>([
  ['comment', 'comment'],
  ['preamble', 'preamble'],
  ['string', 'macroDefinition']
])

/** Finds the items of a text one by one. Whatever lies between them is a comment. */
export class Scanner {
  readonly tokens: Tokens
  private readonly text: string
  private readonly limits: Limits
  private index: number
  private count = 0
  /** Once a comment has run to the end of the text, no other is followed that far. */
  private sawOpenComment = false

  constructor(text: string, limits: Limits, from = 0) {
    this.index = from
    this.text = text
    this.limits = limits
    this.tokens = new Tokens(text.length / CHARACTERS_PER_TOKEN)
  }

  next(): ItemSpan | undefined {
    const {text} = this
    while (matchesAt(ITEM_OR_COMMENT, text, this.index)) {
      const start = ITEM_OR_COMMENT.lastIndex - 1
      if (text.charCodeAt(start) !== AT) {
        this.index = findLineEnd(text, start)
        continue
      }
      const item = this.scanItem(start)
      this.index = item ? item.end : start + 1
      if (item) return item
    }
    return undefined
  }

  private scanItem(start: number): ItemSpan | undefined {
    const {text} = this
    const item = this.scanType(start)
    const open = skipSpace(text, item.typeEnd)
    const opener = text.charCodeAt(open)
    if (opener !== LEFT_BRACE && opener !== LEFT_PARENTHESIS) return this.scanUnopened(item)
    // As in `write to me@example.org (Ada)`.
    const isInLine = !isLineEnding(codeBefore(text, start))
    if (isInLine && /\w/.test(text.charAt(start - 1)) && !/^[a-z]+$/i.test(item.type))
      return undefined
    item.bodyStart = item.keyStart = item.keyEnd = open + 1
    if (item.kind === 'comment') this.scanComment(item, opener)
    else this.scanContent(item, opener === LEFT_BRACE ? RIGHT_BRACE : RIGHT_PARENTHESIS)
    return item
  }

  private scanType(start: number): ItemSpan {
    const {text, tokens} = this
    const typeStart = skipSpace(text, start + 1)
    matchesAt(TYPE, text, typeStart)
    let typeEnd = TYPE.lastIndex
    const goesOn = codeAt(text, typeEnd) === SPACE && matchesAt(MORE_WORDS_OF_TYPE, text, typeEnd)
    if (goesOn && !KINDS.has(text.slice(typeStart, typeEnd).toLowerCase())) {
      typeEnd = MORE_WORDS_OF_TYPE.lastIndex
    }
    const type = text.slice(typeStart, typeEnd).toLowerCase()
    return {
      kind: KINDS.get(type) ?? 'entry',
      type,
      key: '',
      index: this.count++,
      start,
      end: typeEnd,
      typeStart,
      typeEnd,
      bodyStart: typeEnd,
      keyStart: typeEnd,
      keyEnd: typeEnd,
      firstToken: tokens.length,
      endToken: tokens.length,
      faults: undefined
    }
  }

  private scanContent(item: ItemSpan, closer: number): void {
    const {text, tokens, limits} = this
    const index = item.bodyStart
    const state: ScanState = {text, tokens, limits, item, closer, index, leftOpen: false}
    if (item.kind === 'entry') {
      checkType(state)
      scanKey(state)
    } else if (item.kind === 'preamble') scanValue(state, skipGap(text, index))
    scanBody(state)
    item.end = state.index
    item.endToken = tokens.length
  }

  /** An `@` with no delimiter after its word is prose, unless it starts a line. */
  private scanUnopened(item: ItemSpan): ItemSpan | undefined {
    const {text} = this
    const isComment = item.kind === 'comment'
    const startsLine = isLineEnding(codeBefore(text, item.start))
    const hasWord = item.typeStart === item.start + 1 && item.typeEnd > item.typeStart
    if (!isComment && !(startsLine && hasWord)) return undefined
    item.end = findLineEnd(text, item.typeEnd)
    if (isComment) return item
    item.kind = 'unparsed'
    report(item, {
      ruleId: 'missing-brace',
      reason: `Expected \`{\` after ${quote(text.slice(item.start, item.typeEnd))}; add it, or start the line with \`%\``,
      start: item.start,
      end: item.typeEnd,
      fatal: true
    })
    return item
  }

  private scanComment(item: ItemSpan, opener: number): void {
    const {text} = this
    const closer = opener === LEFT_BRACE ? RIGHT_BRACE : RIGHT_PARENTHESIS
    const limit = this.sawOpenComment ? findNextItem(text, item.bodyStart) : text.length
    let depth = 1
    for (item.end = item.bodyStart; item.end < limit && depth > 0; item.end++) {
      const code = text.charCodeAt(item.end)
      if (code === opener) depth++
      else if (code === closer) depth--
    }
    if (depth === 0) return
    this.sawOpenComment = true
    item.end = findNextItem(text, item.bodyStart)
    report(item, {
      ruleId: 'unclosed-comment',
      reason: `This \`@comment\` is never closed, so it was ended at the next item; add \`${String.fromCharCode(closer)}\``,
      start: item.bodyStart - 1,
      end: item.bodyStart
    })
  }
}

function checkType(state: ScanState): void {
  const {start, typeStart, typeEnd, bodyStart} = state.item
  const type = state.text.slice(typeStart, typeEnd)
  if (type !== '' && !type.includes(' ')) return
  const found = type ? `The type ${quote(type)} holds a space` : 'This entry has no type'
  const reason = `${found}; write one word after the \`@\`, such as \`article\` or \`misc\``
  report(state.item, {ruleId: 'invalid-type', reason, start, end: bodyStart})
}
