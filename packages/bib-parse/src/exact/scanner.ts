import type {SourceText} from './source-text.js'
import type {ExactFault, ExactHandler} from './types.js'
import {type Word, Words} from './words.js'

/** Thrown to leave an item after its fault was reported. One object, so no stack is captured. */
export const ABANDONED = new Error('The rest of the item is skipped')

export const QUOTE = 34
export const HASH = 35
export const COMMA = 44
export const LEFT_BRACE = 123
export const RIGHT_BRACE = 125
const LEFT_PARENTHESIS = 40
const RIGHT_PARENTHESIS = 41
const EQUALS = 61

/** For each byte, 1 if it can be part of a name. */
const IN_NAME = new Uint8Array(256).fill(1, 33)
for (const character of '"#%\'(),={}') IN_NAME[character.charCodeAt(0)] = 0

export function isWhite(code: number): boolean {
  return code === 32 || code === 10 || code === 9 || code === 13
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57
}

/** A place in a database, with the steps and complaints that every kind of item shares. */
export class Scanner {
  readonly source: SourceText
  readonly text: string
  /** The same as `text`, and faster to walk. */
  readonly bytes: Uint8Array
  readonly handler: ExactHandler
  offset = 0
  /** What BibTeX says it skips after an error. */
  item: 'entry' | 'command' = 'entry'
  key: string | undefined
  readonly #words: Words

  constructor(
    source: SourceText,
    bytes: Uint8Array,
    fields: ReadonlyMap<string, number>,
    handler: ExactHandler
  ) {
    this.source = source
    this.text = source.text
    this.bytes = bytes
    this.handler = handler
    this.#words = new Words(bytes, source.text, fields)
  }

  /** Moves to the next byte that is not white space, and returns it. */
  next(): number {
    const {bytes} = this
    for (let {offset} = this; offset < bytes.length; offset++) {
      const code = bytes[offset] as number
      if (code > 32 || !isWhite(code)) {
        this.offset = offset
        return code
      }
    }
    this.failAtEnd()
  }

  /** Moves past a name, which white space or one of `followers` must end. Returns its start. */
  skipName(what: string, followers: string): number {
    const {bytes, offset: start} = this
    let end = start
    while (end < bytes.length && IN_NAME[bytes[end] as number] === 1) end++
    if (end === start || isDigit(bytes[start] as number)) {
      this.fail('syntax', `You're missing ${what}`)
    }
    this.offset = end
    if (end < bytes.length && !isWhite(bytes[end] as number)) {
      const follower = this.text.charAt(end)
      if (!followers.includes(follower)) {
        this.fail('syntax', `"${follower}" immediately follows ${what}`)
      }
    }
    return start
  }

  name(what: string, followers: string): Word {
    const start = this.skipName(what, followers)
    const word = this.#words.at(start, this.offset)
    if (word.lower !== word.typed) this.source.noteLowered(start, this.offset)
    return word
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

  #report(severity: ExactFault['severity'], ruleId: string, reason: string, log: string): void {
    this.handler.fault({severity, ruleId, reason, log, offset: this.offset, key: this.key})
  }
}
