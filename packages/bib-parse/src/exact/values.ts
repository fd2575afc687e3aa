import type {Scanner} from './scanner.js'
import type {ExactOptions} from './types.js'

const UP_TO_BRACE = /[^{}]*/y
const UP_TO_BRACE_OR_QUOTE = /[^{}"]*/y
const DIGITS = /[0-9]*/y
const LOOSE_WHITE = /[\t\r\n][ \t\r\n]*| [ \t\r\n]+/g
const HAS_LOOSE_WHITE = /[\t\r\n]| {2}/

/** All macros of a file together may paste this many times the longest value, or the file. */
const PASTE_ALLOWANCE = 32

/** Reads the values of fields, `@string`s and `@preamble`s. */
export class ValueReader {
  readonly #scanner: Scanner
  readonly #options: ExactOptions
  #pasteBudget: number

  constructor(scanner: Scanner, options: ExactOptions) {
    this.#scanner = scanner
    this.#options = options
    this.#pasteBudget = PASTE_ALLOWANCE * (options.stringLength + scanner.text.length)
  }

  /**
   * Reads parts joined by `#`, with their white space as typed. When the value is not `wanted`
   * it is only checked, and its macros are not looked up. `defining` is the `@string` being read.
   */
  read(closer: string, wanted: boolean, defining?: string): string {
    const scanner = this.#scanner
    let value = this.#part(closer, wanted, defining)
    while (scanner.next() === '#') {
      scanner.offset++
      value += this.#part(closer, wanted, defining)
      if (value.length > this.#options.stringLength) this.#tooLong()
    }
    return value
  }

  #part(closer: string, wanted: boolean, defining: string | undefined): string {
    const scanner = this.#scanner
    const first = scanner.next()
    const {text, offset: start} = scanner
    if (first === '{' || first === '"') {
      this.#skipDelimited(first === '"')
      return wanted ? text.slice(start + 1, scanner.offset - 1) : ''
    }
    if (first >= '0' && first <= '9') {
      scanner.offset = endOf(DIGITS, text, start)
      return wanted ? text.slice(start, scanner.offset) : ''
    }
    scanner.name('a field part', closer === '}' ? ',#}' : ',#)')
    return wanted ? this.#expand(scanner.source.lower(start, scanner.offset), defining) : ''
  }

  #skipDelimited(quoted: boolean): void {
    const scanner = this.#scanner
    const {text} = scanner
    let offset = scanner.offset + 1
    let depth = 0
    for (;;) {
      offset = endOf(quoted && depth === 0 ? UP_TO_BRACE_OR_QUOTE : UP_TO_BRACE, text, offset)
      if (offset === text.length) scanner.failAtEnd()
      const found = text.charAt(offset++)
      if (found === '{') depth++
      else if (depth > 0) depth--
      else if (quoted && found === '}') {
        scanner.offset = offset - 1
        scanner.fail('syntax', 'Unbalanced braces')
      } else break
    }
    scanner.offset = offset
  }

  #expand(name: string, defining: string | undefined): string {
    const value = this.#options.macros.get(name)
    if (value === undefined || name === defining) {
      const fault = value === undefined ? 'undefined' : 'used in its own definition'
      this.#scanner.warn('undefined-macro', `string name "${name}" is ${fault}`)
      return ''
    }
    this.#pasteBudget -= value.length
    if (this.#pasteBudget < 0) this.#tooLong()
    return value
  }

  #tooLong(): never {
    this.#scanner.halt('limit-string-length', 'Macros build too much text')
  }
}

function endOf(run: RegExp, text: string, start: number): number {
  run.lastIndex = start
  run.test(text)
  return run.lastIndex
}

/** Turns each run of white space into one space. */
export function squeeze(value: string): string {
  return HAS_LOOSE_WHITE.test(value) ? value.replace(LOOSE_WHITE, ' ') : value
}

/** A field, unlike a macro or a preamble, also loses the space at each end. */
export function squeezeField(value: string): string {
  const text = squeeze(value)
  if (text === '') return text
  const start = text.charCodeAt(0) === 32 ? 1 : 0
  const end = text.charCodeAt(text.length - 1) === 32 ? text.length - 1 : text.length
  return text.slice(start, end)
}
