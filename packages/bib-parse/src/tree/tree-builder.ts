import type {Lines} from 'bib-util'
import {COMMA, findLineEnd} from '../syntax/characters.js'
import type {ScannedText} from '../syntax/scan-file.js'
import type {ItemSpan} from '../syntax/scan-state.js'
import {
  BRACED,
  FIELD_NAME,
  LINE_COMMENT,
  MACRO,
  NUMBER,
  QUOTED,
  type Tokens
} from '../syntax/tokens.js'
import type {
  Comment,
  Entry,
  EntryContent,
  Field,
  Item,
  LineComment,
  MacroDefinition,
  Part,
  Preamble,
  RootContent,
  Unparsed
} from './nodes.js'

/** Makes nodes from tokens. Whatever lies between two tokens goes into a node as its layout. */
export class TreeBuilder {
  private readonly text: string
  private readonly tokens: Tokens
  private readonly lines: Lines
  /** The end of the text that is in a node already. */
  private offset = 0
  private token = 0

  constructor({text, tokens, lines}: ScannedText) {
    this.text = text
    this.tokens = tokens
    this.lines = lines
  }

  /** Adds the nodes for the text between two items. */
  addProse(nodes: RootContent[], from: number, to: number): void {
    const prose = this.text.slice(from, to)
    for (let start = 0; start < prose.length; ) {
      const percent = prose.indexOf('%', start)
      const isComment = percent === start
      const end = isComment ? findLineEnd(prose, start) : percent < 0 ? prose.length : percent
      const position = this.lines.position(from + start, from + end)
      const value = prose.slice(start + Number(isComment), end)
      nodes.push({type: isComment ? 'lineComment' : 'text', value, position})
      start = end
    }
  }

  item(span: ItemSpan): Item | Unparsed {
    const start = this.lines.point(span.start)
    this.offset = span.start
    this.token = span.firstToken
    const node = this.itemWithoutPosition(span)
    node.position = {start, end: this.lines.point(span.end)}
    return node
  }

  private itemWithoutPosition(span: ItemSpan): Item | Unparsed {
    if (span.kind === 'unparsed') return {type: 'unparsed', value: this.take(span.end)}
    const at = this.take(span.typeStart)
    const word = this.take(span.typeEnd)
    const open = this.take(span.keyStart)
    if (span.kind === 'entry') return this.entry(span, at, word, open)
    if (span.kind === 'comment') return this.comment(span, at, word, open)
    const head = {at, keyword: word, open}
    const node: MacroDefinition | Preamble =
      span.kind === 'preamble'
        ? {type: 'preamble', ...head, children: [...this.parts(span), ...this.asides(span)]}
        : {type: 'macroDefinition', ...head, children: this.content(span)}
    node.close = this.take(span.end)
    return node
  }

  private entry(span: ItemSpan, at: string, entryType: string, open: string): Entry {
    const key = this.take(span.keyEnd)
    const afterKey = this.takeComma(span)
    const children = this.content(span)
    const close = this.take(span.end)
    return {type: 'entry', entryType, key, children, at, open, afterKey, close, position: undefined}
  }

  private comment(span: ItemSpan, at: string, keyword: string, open: string): Comment {
    const isClosed = open !== '' && !span.faults
    const value = this.take(span.end - Number(isClosed))
    return {type: 'comment', value, at, keyword, open, close: this.take(span.end)}
  }

  private content(span: ItemSpan): EntryContent[] {
    const nodes: EntryContent[] = []
    while (this.token < span.endToken) {
      nodes.push(this.tokens.kind(this.token) === FIELD_NAME ? this.field(span) : this.aside(span))
    }
    return nodes
  }

  private field(span: ItemSpan): Field {
    const {tokens} = this
    const before = this.take(tokens.start(this.token))
    const start = this.lines.point(this.offset)
    const name = this.take(tokens.end(this.token++))
    const hasValue = tokens.isPart(this.token, span)
    const equals = this.take(hasValue ? tokens.start(this.token) : this.afterEquals(span))
    if (!hasValue || tokens.isPart(this.token + 1, span)) {
      const children = this.parts(span)
      const position = {start, end: this.lines.point(this.offset)}
      const after = this.takeComma(span)
      return {type: 'field', name, kind: 'joined', children, before, equals, after, position}
    }
    const kind = partType(tokens.kind(this.token))
    const value = this.takePart()
    const position = {start, end: this.lines.point(this.offset)}
    return {type: 'field', name, kind, value, before, equals, after: this.takeComma(span), position}
  }

  private afterEquals(span: ItemSpan): number {
    return this.offset + this.text.slice(this.offset, this.nextStart(span)).indexOf('=') + 1
  }

  private parts(span: ItemSpan): Part[] {
    const parts: Part[] = []
    while (this.tokens.isPart(this.token, span)) {
      const {tokens, token} = this
      const before = this.take(tokens.start(token))
      const position = this.lines.position(this.offset, tokens.end(token))
      parts.push({type: partType(tokens.kind(token)), value: this.takePart(), before, position})
    }
    // An array that has grown keeps room for 17.
    return parts.slice()
  }

  /** Takes a part, and gives the text inside its delimiters. */
  private takePart(): string {
    this.offset = this.tokens.end(this.token)
    return this.tokens.inner(this.token++, this.text)
  }

  private asides(span: ItemSpan): (LineComment | Unparsed)[] {
    const nodes: (LineComment | Unparsed)[] = []
    while (this.token < span.endToken) nodes.push(this.aside(span))
    return nodes
  }

  private aside(span: ItemSpan): LineComment | Unparsed {
    const {tokens} = this
    const isComment = tokens.kind(this.token) === LINE_COMMENT
    const before = this.take(tokens.start(this.token))
    const position = this.lines.position(this.offset, tokens.end(this.token))
    const value = this.take(tokens.end(this.token++)).slice(Number(isComment))
    const after = this.takeComma(span)
    return {type: isComment ? 'lineComment' : 'unparsed', value, before, after, position}
  }

  private nextStart(span: ItemSpan): number {
    return this.token < span.endToken ? this.tokens.start(this.token) : span.end
  }

  /** Takes the text up to the next token, as far as its first comma. */
  private takeComma(span: ItemSpan): string {
    const limit = this.nextStart(span)
    for (let index = this.offset; index < limit; index++) {
      if (this.text.charCodeAt(index) === COMMA) return this.take(index + 1)
    }
    return ''
  }

  private take(end: number): string {
    const taken = this.text.slice(this.offset, end)
    this.offset = end
    return taken
  }
}

function partType(kind: number): Part['type'] {
  if (kind === BRACED) return 'braced'
  if (kind === QUOTED) return 'quoted'
  if (kind === MACRO) return 'macro'
  return kind === NUMBER ? 'number' : 'loose'
}
