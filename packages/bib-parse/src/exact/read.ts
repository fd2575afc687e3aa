import {nextPlainField, PLAIN_FIELDS} from './plain-fields.js'
import {ABANDONED, COMMA, RIGHT_BRACE, Scanner} from './scanner.js'
import type {SourceText} from './source-text.js'
import type {ExactEntry, ExactHandler, ExactOptions} from './types.js'
import {squeeze, squeezeField, ValueReader} from './values.js'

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
  readonly #scanner: Scanner
  readonly #options: ExactOptions
  readonly #values: ValueReader
  readonly #crossref: number | undefined
  readonly #nextField: RegExp
  /** The last name seen of each initial and length. Comparing a name is faster than hashing it. */
  readonly #recent = new Map<number, {name: string; index: number | undefined}>()

  constructor(scanner: Scanner, options: ExactOptions) {
    this.#scanner = scanner
    this.#options = options
    this.#values = new ValueReader(scanner, options)
    this.#crossref = options.fields.get('crossref')
    this.#nextField = nextPlainField(options.fields.keys())
  }

  /** Reads what follows an `@`. Of `@comment`, only the word itself is skipped. */
  read(): void {
    const scanner = this.#scanner
    const start = scanner.offset - 1
    scanner.item = 'entry'
    scanner.key = undefined
    scanner.next()
    const type = scanner.name('an entry type', '{(')
    if (type === 'preamble') this.#preamble()
    else if (type === 'string') this.#macro()
    else if (type !== 'comment') this.#entry(type, start)
  }

  #preamble(): void {
    const scanner = this.#scanner
    scanner.item = 'command'
    const closer = scanner.open()
    const value = this.#values.read(closer, true)
    scanner.handler.preamble(this.#options.preambleLines ? value : squeeze(value))
    this.#closeCommand(closer, 'preamble')
  }

  #macro(): void {
    const scanner = this.#scanner
    const {macros} = this.#options
    scanner.item = 'command'
    const closer = scanner.open()
    const name = scanner.name('a string name', '=')
    // If its value turns out to be broken, a macro stands for its own name.
    macros.set(name, name)
    scanner.equalsSign()
    macros.set(name, squeeze(this.#values.read(closer, true, name)))
    this.#closeCommand(closer, 'string')
  }

  #closeCommand(closer: number, command: string): void {
    const scanner = this.#scanner
    if (scanner.next() !== closer) {
      scanner.fail('syntax', `Missing "${String.fromCharCode(closer)}" in ${command} command`)
    }
    scanner.offset++
  }

  #entry(type: string, start: number): void {
    const scanner: Scanner = this.#scanner
    const closer = scanner.open()
    const key = this.#key(closer === RIGHT_BRACE ? KEY_IN_BRACES : KEY_IN_PARENTHESES)
    const entry = scanner.handler.entry(key, type, start)
    if (entry === 'repeated') scanner.fail('repeated-key', 'Repeated entry')
    if (entry !== 'skip' && !this.#options.types.has(type)) {
      scanner.warn('unknown-type', `entry type for "${key}" isn't style-file defined`)
    }
    for (;;) {
      if (entry === 'skip') scanner.skip(PLAIN_FIELDS)
      else this.#plainFields(entry.fields)
      const next = scanner.next()
      if (next === closer) break
      if (next !== COMMA) {
        scanner.fail('syntax', `I was expecting a \`,' or a \`${String.fromCharCode(closer)}'`)
      }
      scanner.offset++
      if (scanner.next() === closer) break
      if (entry === 'skip') this.#skipField(closer)
      else this.#field(entry, closer)
    }
    scanner.offset++
  }

  #key(pattern: RegExp): string {
    const scanner = this.#scanner
    scanner.key = scanner.text.slice(scanner.skip(pattern), scanner.offset)
    return scanner.key
  }

  /** Stops before a field that is not plain, draws a complaint, or is `crossref`. */
  #plainFields(stored: ExactEntry['fields']): void {
    const scanner = this.#scanner
    const pattern = this.#nextField
    for (;;) {
      pattern.lastIndex = scanner.offset
      const match = pattern.exec(scanner.text) as RegExpExecArray
      const name = match[1]
      const index = name === undefined ? undefined : this.#indexOf(name)
      if (index === undefined) {
        scanner.offset = pattern.lastIndex
        return
      }
      if (index === this.#crossref || stored[index] !== undefined) return
      const value = match[2] ?? match[3] ?? match[4] ?? this.#looseValue(match)
      if (value === undefined) return
      stored[index] = value
      scanner.offset = pattern.lastIndex
    }
  }

  #looseValue(match: RegExpExecArray): string | undefined {
    const macro = match[7]
    if (macro === undefined) return squeezeField(match[5] ?? (match[6] as string))
    const value = this.#options.macros.get(macro.toLowerCase())
    return value && squeezeField(this.#values.paste(value))
  }

  #indexOf(name: string): number | undefined {
    const slot = (name.length << 8) | name.charCodeAt(0)
    let known = this.#recent.get(slot)
    if (known?.name !== name) {
      known = {name, index: this.#options.fields.get(name.toLowerCase())}
      this.#recent.set(slot, known)
    }
    return known.index
  }

  #skipField(closer: number): void {
    this.#scanner.skipName('a field name', '=')
    this.#scanner.equalsSign()
    this.#values.read(closer, false)
  }

  #field({key, fields}: ExactEntry, closer: number): void {
    const scanner = this.#scanner
    const name = scanner.name('a field name', '=')
    const index = this.#options.fields.get(name)
    scanner.equalsSign()
    const typed = this.#values.read(closer, index !== undefined)
    if (index === undefined) return
    if (fields[index] !== undefined) {
      scanner.warn('repeated-field', `I'm ignoring ${key}'s extra "${name}" field`)
      return
    }
    const value = squeezeField(typed)
    fields[index] = value
    if (name === 'crossref') scanner.handler.crossref(value)
  }
}
