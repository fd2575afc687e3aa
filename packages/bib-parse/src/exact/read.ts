import {COMMA, RIGHT_BRACE} from '../syntax/characters.js'
import {collapse, tidy} from '../white-space.js'
import {ABANDONED, Scanner} from './scanner.js'
import type {SourceText} from './source-text.js'
import type {ExactEntry, ExactHandler, ExactOptions} from './types.js'
import {ValueReader} from './values.js'

const KEY_IN_BRACES = /[^ \t\r\n,}]*/y
/** Not even `)` ends the key of an entry in parentheses. */
const KEY_IN_PARENTHESES = /[^ \t\r\n,]*/y

/**
 * Reads a database as BibTeX 0.99d does, with its complaints and its recovery from each fault.
 * The text of `source` is a byte string.
 */
export function readExact(source: SourceText, options: ExactOptions, handler: ExactHandler): void {
  const {text} = source
  const scanner = new Scanner(source, handler)
  const items = new ItemReader(scanner, options)
  const lastLine = startOfLastLine(text)
  // BibTeX looks for the end of the file between items, so its last line can start only one.
  do {
    const atSign = text.indexOf('@', scanner.offset)
    if (atSign === -1) return
    scanner.offset = atSign + 1
    try {
      items.read()
    } catch (error) {
      if (error !== ABANDONED) throw error
    }
  } while (scanner.offset < lastLine)
}

function startOfLastLine(text: string): number {
  let start = text.length - 1
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--
  return start
}

class ItemReader {
  private readonly scanner: Scanner
  private readonly options: ExactOptions
  private readonly values: ValueReader

  constructor(scanner: Scanner, options: ExactOptions) {
    this.scanner = scanner
    this.options = options
    this.values = new ValueReader(scanner, options)
  }

  /** Reads what follows an `@`. Of `@comment`, only the word itself is skipped. */
  read(): void {
    const scanner = this.scanner
    const start = scanner.offset - 1
    scanner.item = 'entry'
    scanner.key = undefined
    scanner.next()
    const type = scanner.name('an entry type', '{(')
    if (type === 'preamble') this.preamble()
    else if (type === 'string') this.macro()
    else if (type !== 'comment') this.entry(type, start)
  }

  private preamble(): void {
    const scanner = this.scanner
    scanner.item = 'command'
    const closer = scanner.open()
    const value = this.values.read(closer, true)
    scanner.handler.preamble(this.options.preambleLines ? value : collapse(value))
    this.closeCommand(closer, 'preamble')
  }

  private macro(): void {
    const scanner = this.scanner
    const {macros} = this.options
    scanner.item = 'command'
    const closer = scanner.open()
    const name = scanner.name('a string name', '=')
    // If its value turns out to be broken, a macro stands for its own name.
    macros.set(name, name)
    scanner.equalsSign()
    macros.set(name, collapse(this.values.read(closer, true, name)))
    this.closeCommand(closer, 'string')
  }

  private closeCommand(closer: number, command: string): void {
    const scanner = this.scanner
    if (scanner.next() !== closer) {
      scanner.fail('syntax', `Missing "${String.fromCharCode(closer)}" in ${command} command`)
    }
    scanner.offset++
  }

  private entry(type: string, start: number): void {
    const scanner: Scanner = this.scanner
    const closer = scanner.open()
    const keyStart = scanner.skip(closer === RIGHT_BRACE ? KEY_IN_BRACES : KEY_IN_PARENTHESES)
    const key = scanner.text.slice(keyStart, scanner.offset)
    scanner.key = key
    const entry = scanner.handler.entry(key, type, start)
    if (entry === 'repeated') scanner.fail('repeated-key', 'Repeated entry')
    if (entry !== 'skip' && !this.options.types.has(type)) {
      scanner.warn('unknown-type', `entry type for "${key}" isn't style-file defined`)
    }
    while (scanner.next() !== closer) {
      if (scanner.next() !== COMMA) {
        scanner.fail('syntax', `I was expecting a \`,' or a \`${String.fromCharCode(closer)}'`)
      }
      scanner.offset++
      if (scanner.next() !== closer) this.field(entry === 'skip' ? undefined : entry, closer)
    }
    scanner.offset++
  }

  /** With no `entry`, a field is only checked, and BibTeX leaves its name as it is. */
  private field(entry: ExactEntry | undefined, closer: number): void {
    const {scanner} = this
    const start = scanner.skipName('a field name', '=')
    const name = entry ? scanner.source.lower(start, scanner.offset) : ''
    const index = this.options.fields.get(name)
    scanner.equalsSign()
    const value = this.values.read(closer, index !== undefined)
    if (!entry || index === undefined) return
    if (entry.fields[index] !== undefined) {
      scanner.warn('repeated-field', `I'm ignoring ${entry.key}'s extra "${name}" field`)
      return
    }
    entry.fields[index] = tidy(value)
    if (name === 'crossref') scanner.handler.crossref(tidy(value))
  }
}
