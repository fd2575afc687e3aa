import type {Budget} from './budget.js'
import type {Catcodes} from './catcodes.js'
import type {Lexer} from './lexer.js'
import {characterLength, isCharacter, space, type Token, textToken, toSource} from './token.js'

/** The stream of tokens, unexpanded: what macros put back, then the source. */
export class Input {
  readonly budget: Budget
  lexer: Lexer
  /** Set when an argument ran to the end of its entry. */
  ranOut = false
  /** The next token is last. */
  private readonly pending: Token[] = []
  /** While `isolate` runs, how many pending tokens are hidden, as the source is. */
  private hidden = -1
  private readonly scope: {readonly catcodes: Catcodes}

  constructor(lexer: Lexer, scope: {readonly catcodes: Catcodes}, budget: Budget) {
    this.lexer = lexer
    this.scope = scope
    this.budget = budget
  }

  private get hasPending(): boolean {
    return this.pending.length > Math.max(this.hidden, 0)
  }

  /** The next token, which may be a run of text. */
  next(): Token | undefined {
    if (this.hasPending) return this.pending.pop()
    return this.hidden < 0 ? this.lexer.next(this.scope.catcodes, false) : undefined
  }

  /** The next token as TeX has it: text comes one character at a time. */
  nextSingle(): Token | undefined {
    if (this.hasPending) return this.split(this.pending.pop() as Token)
    return this.hidden < 0 ? this.lexer.next(this.scope.catcodes, true) : undefined
  }

  nextNonSpace(): Token | undefined {
    let token = this.nextSingle()
    while (token?.kind === 'space') token = this.nextSingle()
    return token
  }

  /** The first character of a run of text, the rest of which is put back. */
  split(token: Token): Token {
    if (token.kind !== 'text') return token
    const length = characterLength(token.text, 0)
    if (token.text.length === length) return token
    this.backText(token.text.slice(length))
    return textToken(token.text.slice(0, length))
  }

  back(token: Token | undefined): void {
    if (token) this.pending.push(token)
  }

  backText(text: string): void {
    const spaced = text.startsWith(' ')
    const rest = spaced ? text.slice(1) : text
    if (rest) this.pending.push(textToken(rest))
    if (spaced) this.pending.push(space)
  }

  /** Makes `tokens` the next to be read. */
  insert(tokens: readonly Token[]): void {
    let weight = tokens.length
    for (let index = tokens.length - 1; index >= 0; index--) {
      const token = tokens[index] as Token
      weight += token.text.length >> 3
      this.pending.push(token)
    }
    this.budget.spend(weight)
  }

  /** Runs `read` on an input that ends after `tokens`. */
  isolate<Result>(tokens: readonly Token[], read: () => Result): Result {
    const outer = this.hidden
    const hidden = this.pending.length
    this.hidden = hidden
    try {
      this.insert(tokens)
      return read()
    } finally {
      this.pending.length = hidden
      this.hidden = outer
    }
  }

  /** About the next `length` characters of the input, which stays as it is. */
  ahead(length: number): string {
    const {pending, lexer, hidden} = this
    let text = ''
    for (let index = pending.length - 1; index >= Math.max(hidden, 0); index--) {
      text += (pending[index] as Token).text.slice(0, length)
      if (text.length >= length) return text
    }
    const end = Math.min(lexer.limit, lexer.offset + length)
    return hidden < 0 ? text + lexer.source.slice(lexer.offset, end) : text
  }

  discard(): void {
    this.pending.length = 0
  }

  /** Takes `character` if it comes next, after any spaces. */
  accept(character: string): boolean {
    const token = this.nextNonSpace()
    if (isCharacter(token, character)) return true
    this.back(token)
    return false
  }

  /** What stands between an open brace, already read, and its match. */
  group(): Token[] {
    const tokens: Token[] = []
    let depth = 1
    for (let token = this.next(); token; token = this.next()) {
      if (token.kind === 'begin') this.budget.checkDepth(++depth)
      else if (token.kind === 'end' && --depth === 0) return tokens
      tokens.push(token)
    }
    this.ranOut = true
    return tokens
  }

  /** An undelimited argument: a group's content or one token. */
  argument(): Token[] {
    const token = this.nextNonSpace()
    if (token?.kind === 'begin') return this.group()
    if (token && token.kind !== 'end') return [token]
    this.back(token)
    return []
  }

  /** An argument that is a name or a key. */
  name(): string {
    return toSource(this.argument()).trim()
  }

  /** LaTeX's optional argument. A bracket that is never closed is text. */
  optional(): Token[] | undefined {
    if (!this.accept('[')) return undefined
    const tokens: Token[] = []
    let depth = 0
    for (let token = this.next(); token; token = this.next()) {
      const close = depth === 0 && token.kind === 'text' ? token.text.indexOf(']') : -1
      if (close >= 0) {
        if (close > 0) tokens.push(textToken(token.text.slice(0, close)))
        this.backText(token.text.slice(close + 1))
        return unwrap(tokens)
      }
      tokens.push(token)
      if (token.kind === 'begin') this.budget.checkDepth(++depth)
      else if (token.kind === 'end' && --depth < 0) break
    }
    this.insert([textToken('['), ...tokens])
    return undefined
  }

  /** As many optional arguments as come next. */
  optionals(): Token[][] {
    const all: Token[][] = []
    for (let tokens = this.optional(); tokens; tokens = this.optional()) {
      all.push(tokens)
      // Looking for another would take the space that follows the last.
      if (!this.ahead(1).startsWith('[')) break
    }
    return all
  }

  /** The characters up to `delimiter`, as `\verb` reads them. */
  verbatim(delimiter: string): string {
    let text = ''
    while (this.hasPending) {
      const token = this.next() as Token
      const close = token.text.indexOf(delimiter)
      if (close >= 0) {
        this.backText(token.text.slice(close + delimiter.length))
        return text + token.text.slice(0, close)
      }
      text += token.text
    }
    const rest = this.hidden < 0 ? this.lexer.verbatim(delimiter) : undefined
    if (rest === undefined) {
      this.ranOut = true
      this.budget.spend((this.lexer.limit - this.lexer.offset) >> 3)
    }
    return text + (rest ?? '')
  }
}

/** Drops the braces of a delimited argument that is one group, as TeX does. */
export function unwrap(tokens: Token[]): Token[] {
  if (tokens[0]?.kind !== 'begin') return tokens
  let depth = 0
  const close = tokens.findIndex(({kind}) => {
    if (kind === 'begin') depth++
    return kind === 'end' && --depth === 0
  })
  return close === tokens.length - 1 ? tokens.slice(1, -1) : tokens
}
