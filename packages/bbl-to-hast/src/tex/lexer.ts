import {type Catcodes, Category, documentCatcodes} from './catcodes.js'
import {startsComment} from './percent.js'
import {
  begin,
  characterLength,
  commandToken,
  end,
  hash,
  mathShift,
  space,
  type Token,
  textToken,
  typedBegin
} from './token.js'

const paragraph = commandToken('\\par')
const controlSpace = commandToken('\\ ')

/** `&`, `^` and `_` count as ordinary: in text they show as typed, and math is read by Temml. */
const ordinaryCategories =
  (1 << Category.letter) |
  (1 << Category.other) |
  (1 << Category.alignment) |
  (1 << Category.superscript) |
  (1 << Category.subscript)

/** Where the ordinary characters from `start` on, and the single spaces between them, end. */
function endOfRun(source: string, start: number, limit: number, catcodes: Catcodes): number {
  let stop = start + 1
  for (let index = stop; index < limit; index++) {
    const code = source.charCodeAt(index)
    if (code >= 128 || ordinaryCategories & (1 << (catcodes[code] as number))) stop = index + 1
    else if (code !== 32 || index > stop) break
  }
  return stop
}

/** Turns characters into tokens, as chapter 8 of The TeXbook describes. */
export class Lexer {
  readonly source: string
  offset = 0
  /** Where the input ends for now. Nothing that an entry opens can read beyond it. */
  limit: number
  /** Whether the text is an entry's, which people typed, and not a style's own code. */
  inEntry = false
  private state: 'line-start' | 'mid-line' | 'skipping' = 'line-start'

  constructor(source: string) {
    this.source = source
    this.limit = source.length
  }

  /** With `single`, a text token is one character. */
  next(catcodes: Catcodes, single: boolean): Token | undefined {
    while (this.offset < this.limit) {
      const category = this.categoryAt(this.offset, catcodes)
      if (ordinaryCategories & (1 << category)) return this.text(catcodes, single)
      const token = this.special(category, catcodes)
      if (token) return token
    }
    return undefined
  }

  /** The characters up to `delimiter`, for `\verb`; nothing when the entry has no such character. */
  verbatim(delimiter: string): string | undefined {
    const length = this.source.slice(this.offset, this.limit).indexOf(delimiter)
    if (length < 0) return undefined
    const text = this.source.slice(this.offset, this.offset + length)
    this.offset += length + delimiter.length
    this.state = 'mid-line'
    return text
  }

  private categoryAt(index: number, catcodes: Catcodes): number {
    const code = this.source.charCodeAt(index)
    return code < 128 ? (catcodes[code] as number) : Category.other
  }

  private text(catcodes: Catcodes, single: boolean): Token {
    const {source, offset: start} = this
    const stop = single
      ? start + characterLength(source, start)
      : endOfRun(source, start, this.limit, catcodes)
    this.offset = stop
    this.state = 'mid-line'
    return textToken(source.slice(start, stop))
  }

  private special(category: number, catcodes: Catcodes): Token | undefined {
    const start = this.offset++
    const state = this.state
    switch (category) {
      case Category.escape:
        return this.command(start, catcodes)
      case Category.space:
        if (state !== 'mid-line') return undefined
        this.state = 'skipping'
        return space
      case Category.lineEnd:
        this.state = 'line-start'
        if (state === 'line-start') return start === 0 ? undefined : paragraph
        return state === 'mid-line' ? space : undefined
      case Category.comment:
        return this.percent(start)
      case Category.begin:
        return this.midLine(this.inEntry ? typedBegin : begin)
      case Category.end:
        return this.midLine(end)
      case Category.math:
        return this.midLine(mathShift)
      case Category.parameter:
        return this.midLine(hash)
      case Category.active:
        return this.midLine(commandToken(this.source.charAt(start)))
      default:
        return undefined
    }
  }

  private midLine(token: Token): Token {
    this.state = 'mid-line'
    return token
  }

  private command(start: number, catcodes: Catcodes): Token {
    const {source, limit} = this
    let index = this.offset
    while (index < limit && this.categoryAt(index, catcodes) === Category.letter) index++
    this.state = 'skipping'
    if (index === this.offset) {
      if (index >= limit || source.charCodeAt(index) <= 32) return controlSpace
      this.state = 'mid-line'
      if (source.startsWith('^^', index) && index + 2 < limit) return this.caretCommand(index + 2)
      index += characterLength(source, index)
    }
    this.offset = index
    const name = source.slice(start, index)
    return commandToken(name.charCodeAt(0) === 92 ? name : `\\${name.slice(1)}`)
  }

  /** A style cannot write a quotation mark, so it writes `\"` as `\^^b`. */
  private caretCommand(index: number): Token {
    this.offset = index + 1
    return commandToken(`\\${String.fromCharCode(this.source.charCodeAt(index) ^ 64)}`)
  }

  private percent(start: number): Token | undefined {
    if (this.inEntry && !startsComment(this.source, start)) {
      return this.midLine(textToken(this.source.charAt(start)))
    }
    const lineEnd = this.source.indexOf('\n', start)
    this.offset = lineEnd < 0 ? this.source.length : lineEnd + 1
    this.state = 'line-start'
    return undefined
  }
}

/** The tokens of some TeX that a command has put together. */
export function tokenize(source: string): Token[] {
  const lexer = new Lexer(source)
  const tokens: Token[] = []
  for (
    let token = lexer.next(documentCatcodes, false);
    token;
    token = lexer.next(documentCatcodes, false)
  )
    tokens.push(token)
  return tokens
}
