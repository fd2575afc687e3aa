import {
  EQUALS,
  isDigit,
  LEFT_BRACE,
  LEFT_PARENTHESIS,
  RIGHT_BRACE,
  RIGHT_PARENTHESIS,
  skipName
} from '../syntax/characters.js'
import type {SourceText} from './source-text.js'
import type {ExactFault, ExactHandler} from './types.js'

/** Thrown to leave an item after its fault was reported. One object, so no stack is captured. */
export const ABANDONED = new Error('The rest of the item is skipped')

function isWhite(code: number): boolean {
  return code === 32 || code === 10 || code === 9 || code === 13
}

/** A place in a database, with the steps and complaints that every kind of item shares. */
export class Scanner {
  readonly source: SourceText
  readonly text: string
  readonly handler: ExactHandler
  offset = 0
  /** What BibTeX says it skips after an error. */
  item: 'entry' | 'command' = 'entry'
  key: string | undefined = undefined

  constructor(source: SourceText, handler: ExactHandler) {
    this.source = source
    this.text = source.text
    this.handler = handler
  }

  /** Moves past what a sticky pattern matches, if only nothing. Returns where it started. */
  skip(run: RegExp): number {
    const start = this.offset
    this.offset = this.source.endOfRun(run, start)
    return start
  }

  /** Moves to the next byte that is not white space, and returns it. */
  next(): number {
    const {text} = this
    for (let index = this.offset; index < text.length; index++) {
      const code = text.charCodeAt(index)
      if (isWhite(code)) continue
      this.offset = index
      return code
    }
    this.failAtEnd()
  }

  /** Moves past a name, which white space or one of `followers` must end. Returns its start. */
  skipName(what: string, followers: string): number {
    const {text} = this
    const start = this.offset
    if (!isDigit(text.charCodeAt(start))) this.offset = skipName(text, start, false)
    if (this.offset === start) this.fail('syntax', `You're missing ${what}`)
    const follower = text.charAt(this.offset)
    if (!isWhite(follower.charCodeAt(0)) && !followers.includes(follower)) {
      this.fail('syntax', `"${follower}" immediately follows ${what}`)
    }
    return start
  }

  /** Reads a name, in lower case. */
  name(what: string, followers: string): string {
    const start = this.skipName(what, followers)
    return this.source.lower(start, this.offset)
  }

  /** Moves past the delimiter that opens an item, and returns the one that will close it. */
  open(): number {
    const opener = this.next()
    if (opener !== LEFT_BRACE && opener !== LEFT_PARENTHESIS) {
      this.fail('syntax', "I was expecting a `{' or a `('")
    }
    this.offset++
    this.next()
    return opener === LEFT_BRACE ? RIGHT_BRACE : RIGHT_PARENTHESIS
  }

  equalsSign(): void {
    if (this.next() !== EQUALS) this.fail('syntax', 'I was expecting an "="')
    this.offset++
  }

  warn(ruleId: string, reason: string): void {
    const log = `Warning--${reason}\n--${this.source.where(this.offset)}\n`
    this.report('warning', ruleId, reason, log)
  }

  fail(ruleId: string, reason: string): never {
    const {source, offset} = this
    const skipping = `I'm skipping whatever remains of this ${this.item}\n`
    const log = `${reason}---${source.where(offset)}\n${source.echo(offset)}${skipping}`
    this.report('error', ruleId, reason, log)
    throw ABANDONED
  }

  failAtEnd(): never {
    this.offset = this.text.length
    this.fail('syntax', 'Illegal end of database file')
  }

  private report(
    severity: ExactFault['severity'],
    ruleId: string,
    reason: string,
    log: string
  ): void {
    this.handler.fault({severity, ruleId, reason, log, offset: this.offset, key: this.key})
  }
}
