import type {SourceText} from 'bib-parse/exact'
import type {Report} from '../machine/log.js'

/** Thrown to leave a command after its fault was reported. One object, so no stack is captured. */
export const ABANDONED = new Error('The rest of the command is skipped')

interface Patterns {
  space: RegExp
  letters: RegExp
  token: RegExp
  name: RegExp
}

const EXACT: Patterns = {
  space: /[ \t\r\n]*/y,
  letters: /[A-Za-z\x80-\xff]*/y,
  token: /[^ \t\r\n}%]*/y,
  name: /[^\0- "#%'(),={}]*/y
}

/** Styles copied from a web page have no-break spaces between their tokens. */
const FORGIVING: Patterns = {
  space: /\s*/y,
  letters: /[A-Za-z]*/y,
  token: /[^\s}%]*/y,
  name: /[^\s\0- "#%'(),={}]*/y
}

const REST_OF_LINE = /[^\r\n]*/y
const UP_TO_QUOTE = /[^"\r\n]*/y
const BLANK_LINE = /[\r\n][ \t]*(?=[\r\n]|$)/g
const NO_LINE = ' : \n : \n(Error may have been on previous line)\n'

/** A place in a style, with the steps and complaints that all commands share. */
export class Cursor {
  readonly source: SourceText
  readonly text: string
  offset = 0
  /** The command being read, for messages. */
  command = ''
  /** Where the latest comment starts. */
  private comment = -1
  private readonly patterns: Patterns
  private readonly report: (report: Report) => void

  constructor(source: SourceText, exact: boolean, report: (report: Report) => void) {
    this.source = source
    this.text = source.text
    this.patterns = exact ? EXACT : FORGIVING
    this.report = report
  }

  /** Moves past a run of characters, and returns where it started. */
  skip(run: RegExp): number {
    const start = this.offset
    this.offset = this.source.endOfRun(run, start)
    return start
  }

  skipLetters(): number {
    return this.skip(this.patterns.letters)
  }

  /** Moves past white space and comments. Returns the next character, or `''` at the end. */
  peek(): string {
    for (;;) {
      this.skip(this.patterns.space)
      const next = this.text.charAt(this.offset)
      if (next !== '%') return next
      this.comment = this.skip(REST_OF_LINE)
    }
  }

  /** The same inside a command, where the file must not end. */
  next(): string {
    return this.peek() || this.failAtEnd(0)
  }

  /** BibTeX complains of the end of the file once more for each inner block that is open. */
  failAtEnd(innerBlocks: number): never {
    const {source, offset} = this
    const reason = `Illegal end of style file in command: ${this.command}`
    const where = source.where(offset)
    const inComment = this.comment >= 0 && source.where(this.comment) === where
    let echo = source.echo(inComment ? this.comment : offset, true)
    for (let count = 0; count <= innerBlocks; count++) {
      const log = `${reason}---${where}\n${echo}`
      this.report({severity: 'error', ruleId: 'style-syntax', reason, log, styleOffset: offset})
      echo = NO_LINE
    }
    throw ABANDONED
  }

  expect(brace: '{' | '}'): void {
    if (this.next() !== brace) this.fail(`"${brace}" is missing in command: ${this.command}`)
    this.offset++
  }

  /** Reads a name in a command's argument. */
  name(): string {
    const first = this.next()
    const start = first >= '0' && first <= '9' ? this.offset : this.skip(this.patterns.name)
    if (start === this.offset) this.fail(`"${first}" begins identifier, command: ${this.command}`)
    if (!this.atEndOfToken()) {
      const follower = this.text.charAt(this.offset)
      this.fail(`"${follower}" immediately follows identifier, command: ${this.command}`)
    }
    return this.source.lower(start, this.offset)
  }

  /** Reads a name in a function's body, where almost any character may be part of it. */
  token(): string {
    const start = this.skip(this.patterns.token)
    return this.source.lower(start, this.offset)
  }

  atEndOfToken(): boolean {
    const start = this.skip(this.patterns.token)
    const ended = this.offset === start
    this.offset = start
    return ended
  }

  /** Reads a string from its opening quote. Gives nothing when the line ends first. */
  quoted(): string | undefined {
    this.offset++
    const start = this.skip(UP_TO_QUOTE)
    return this.text.charAt(this.offset) === '"' ? this.text.slice(start, this.offset++) : undefined
  }

  warn(ruleId: string, reason: string): void {
    const log = `Warning--${reason}--${this.source.where(this.offset)}\n`
    this.report({severity: 'warning', ruleId, reason, log, styleOffset: this.offset})
  }

  /** Reports a fault in a function's body, which costs only the token. */
  dropToken(ruleId: string, words: string, styleOffset: number): void {
    const log = `${words}---${this.source.where(this.offset)}\n`
    this.report({severity: 'error', ruleId, reason: oneLine(words), log, styleOffset})
    this.skip(this.patterns.token)
  }

  /** Reports a fault in a command, which costs everything up to the next blank line. */
  fail(words: string, ruleId = 'style-syntax'): never {
    const {source, offset} = this
    const log = `${words}---${source.where(offset)}\n${source.echo(offset)}`
    this.report({severity: 'error', ruleId, reason: oneLine(words), log, styleOffset: offset})
    BLANK_LINE.lastIndex = offset
    this.offset = BLANK_LINE.test(this.text) ? BLANK_LINE.lastIndex : this.text.length
    throw ABANDONED
  }
}

function oneLine(words: string): string {
  return words.trim().replaceAll('\n', ' ')
}
