import type {SourceText} from './source-text.js'
import type {ExactFault, ExactHandler} from './types.js'

/** Thrown to leave an item after its fault was reported. One object, so no stack is captured. */
export const ABANDONED = new Error('The rest of the item is skipped')

const NAME = /[^\0- "#%'(),={}]*/y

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
  key: string | undefined
  /** Whether a limit was reached, so that reading stops. */
  halted = false

  constructor(source: SourceText, handler: ExactHandler) {
    this.source = source
    this.text = source.text
    this.handler = handler
  }

  /** Moves to the next character that is not white space, and returns it. */
  next(): string {
    const {text} = this
    let {offset} = this
    while (offset < text.length && isWhite(text.charCodeAt(offset))) offset++
    this.offset = offset
    if (offset === text.length) this.failAtEnd()
    return text.charAt(offset)
  }

  /** Moves past a name, which white space or one of `followers` must end. Returns its start. */
  name(what: string, followers: string): number {
    const {text, offset: start} = this
    const first = text.charCodeAt(start)
    NAME.lastIndex = start
    NAME.test(text)
    const end = NAME.lastIndex
    if (end === start || (first >= 48 && first <= 57)) this.fail('syntax', `You're missing ${what}`)
    this.offset = end
    if (end < text.length && !isWhite(text.charCodeAt(end))) {
      const follower = text.charAt(end)
      if (!followers.includes(follower)) {
        this.fail('syntax', `"${follower}" immediately follows ${what}`)
      }
    }
    return start
  }

  /** Moves past the delimiter that opens an item, and returns the one that will close it. */
  open(): string {
    const opener = this.next()
    if (opener !== '{' && opener !== '(') this.fail('syntax', "I was expecting a `{' or a `('")
    this.offset++
    this.next()
    return opener === '{' ? '}' : ')'
  }

  equalsSign(): void {
    if (this.next() !== '=') this.fail('syntax', 'I was expecting an "="')
    this.offset++
  }

  warn(ruleId: string, reason: string): void {
    const log = `Warning--${reason}\n--${this.source.where(this.offset)}\n`
    this.#report('warning', ruleId, reason, log)
  }

  fail(ruleId: string, reason: string): never {
    const {source, offset} = this
    const skipping = `I'm skipping whatever remains of this ${this.item}\n`
    const log = `${reason}---${source.where(offset)}\n${source.echo(offset)}${skipping}`
    this.#report('error', ruleId, reason, log)
    throw ABANDONED
  }

  failAtEnd(): never {
    this.offset = this.text.length
    this.fail('syntax', 'Illegal end of database file')
  }

  halt(ruleId: string, reason: string): never {
    this.halted = true
    this.#report('limit', ruleId, reason, `${reason}---${this.source.where(this.offset)}\n`)
    throw ABANDONED
  }

  #report(severity: ExactFault['severity'], ruleId: string, reason: string, log: string): void {
    this.handler.fault({severity, ruleId, reason, log, offset: this.offset, key: this.key})
  }
}
