import {HASH, isDigit, LEFT_BRACE, QUOTE, RIGHT_BRACE} from '../syntax/characters.js'
import type {Scanner} from './scanner.js'
import type {ExactOptions} from './types.js'

const UP_TO_DELIMITER = /[^{}"]*/y
const DIGITS = /[0-9]*/y

/** All macros of a file together may paste this many times the longest value, or the file. */
const PASTE_ALLOWANCE = 32

/** Reads the values of fields, `@string`s and `@preamble`s. */
export class ValueReader {
  private readonly scanner: Scanner
  private readonly options: ExactOptions
  private pasteBudget: number

  constructor(scanner: Scanner, options: ExactOptions) {
    this.scanner = scanner
    this.options = options
    this.pasteBudget = PASTE_ALLOWANCE * (options.stringLength + scanner.text.length)
  }

  /**
   * Reads parts joined by `#`, with their white space as typed. When the value is not `wanted`
   * it is only checked, and its macros are not looked up. `defining` is the `@string` being read.
   */
  read(closer: number, wanted: boolean, defining?: string): string {
    const scanner = this.scanner
    let value = this.part(closer, wanted, defining)
    while (scanner.next() === HASH) {
      scanner.offset++
      value += this.part(closer, wanted, defining)
      if (value.length > this.options.stringLength) scanner.handler.overflow(scanner.offset)
    }
    return value
  }

  private part(closer: number, wanted: boolean, defining: string | undefined): string {
    const scanner = this.scanner
    const first = scanner.next()
    const {text, offset: start} = scanner
    if (first === LEFT_BRACE || first === QUOTE) {
      this.skipDelimited(first === QUOTE)
      return wanted ? text.slice(start + 1, scanner.offset - 1) : ''
    }
    if (isDigit(first)) {
      scanner.skip(DIGITS)
      return wanted ? text.slice(start, scanner.offset) : ''
    }
    const followers = closer === RIGHT_BRACE ? ',#}' : ',#)'
    if (wanted) return this.expand(scanner.name('a field part', followers), defining)
    scanner.skipName('a field part', followers)
    return ''
  }

  private skipDelimited(quoted: boolean): void {
    const scanner = this.scanner
    let depth = 0
    for (scanner.offset++; ; scanner.offset++) {
      scanner.skip(UP_TO_DELIMITER)
      const code = scanner.next()
      if (code === LEFT_BRACE) depth++
      else if (depth > 0) depth -= code === RIGHT_BRACE ? 1 : 0
      else if (code === (quoted ? QUOTE : RIGHT_BRACE)) break
      else if (code === RIGHT_BRACE) scanner.fail('syntax', 'Unbalanced braces')
    }
    scanner.offset++
  }

  private expand(name: string, defining: string | undefined): string {
    const value = this.options.macros.get(name)
    if (value === undefined || name === defining) {
      const fault = value === undefined ? 'undefined' : 'used in its own definition'
      this.scanner.warn('undefined-macro', `string name "${name}" is ${fault}`)
      return ''
    }
    this.pasteBudget -= value.length
    if (this.pasteBudget < 0) this.scanner.handler.overflow(this.scanner.offset)
    return value
  }
}
