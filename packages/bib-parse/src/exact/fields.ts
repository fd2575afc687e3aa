import {COMMA, isDigit, LEFT_BRACE, QUOTE, RIGHT_BRACE} from '../syntax/characters.js'
import {FieldTemplate} from '../syntax/field-template.js'
import {EQUALS, Matcher, NAME, SOME, SPACE, VALUE} from '../syntax/plain.js'
import type {Scanner} from './scanner.js'
import type {ExactEntry, ExactOptions} from './types.js'
import {squeezeField, type ValueReader} from './values.js'

/** The plain fields of an entry that is not wanted, whose names BibTeX leaves as they are. */
const SKIPPED = new RegExp(`(?:,${SPACE}${NAME}${EQUALS}${VALUE}(?=,))${SOME}`, 'iy')

/** Reads the fields of entries. */
export class FieldReader {
  private readonly scanner: Scanner
  private readonly options: ExactOptions
  private readonly values: ValueReader
  private readonly skipped: Matcher
  private readonly template: FieldTemplate | undefined
  /** Where an entry keeps each field that the template captures. */
  private readonly indexes: number[]

  constructor(scanner: Scanner, options: ExactOptions, values: ValueReader) {
    const {fields} = options
    this.scanner = scanner
    this.options = options
    this.values = values
    this.skipped = new Matcher(SKIPPED, scanner.text)
    this.template = FieldTemplate.create(scanner.text, {
      wanted: new Set(fields.keys()),
      stops: new Set(['crossref'])
    })
    this.indexes = this.template?.names.map((name) => fields.get(name) as number) ?? []
  }

  /** Reads from after the key through the `closer`. With no `entry`, fields are only checked. */
  read(entry: ExactEntry | undefined, closer: number): void {
    const scanner: Scanner = this.scanner
    let template = closer === RIGHT_BRACE ? this.template : undefined
    for (;;) {
      if (!entry && this.skipped.match(scanner.offset)) scanner.offset = this.skipped.end
      const next = scanner.next()
      if (next === closer) break
      if (next !== COMMA) {
        scanner.fail('syntax', `I was expecting a \`,' or a \`${String.fromCharCode(closer)}'`)
      }
      scanner.offset++
      if (scanner.next() === closer) break
      if (entry && template && !this.readPlainFields(entry, template)) template = undefined
      if (scanner.next() === closer) break
      if (entry) this.readField(entry, closer)
      else this.skipField(closer)
    }
    scanner.offset++
  }

  /** Gives `false` when it stopped short, because one of the next fields draws a complaint. */
  private readPlainFields({fields}: ExactEntry, template: FieldTemplate): boolean {
    const {scanner, indexes} = this
    do {
      const match = template.match(scanner.offset)
      if (!match) break
      for (let place = 0; place < indexes.length; place++) {
        const tidy = match[2 * place + 1]
        const part = tidy ?? match[2 * place + 2]
        if (part === undefined) continue
        const index = indexes[place] as number
        const text = tidy ?? this.textOf(part)
        if (text === undefined || fields[index] !== undefined) {
          this.forget(fields, match, place)
          return false
        }
        fields[index] = text
      }
      scanner.offset = template.end
    } while (scanner.next() !== RIGHT_BRACE)
    return true
  }

  /** Takes back what the first `count` places of a match have stored. */
  private forget(fields: ExactEntry['fields'], match: RegExpExecArray, count: number): void {
    for (const [place, index] of this.indexes.slice(0, count).entries()) {
      if (match[2 * place + 1] ?? match[2 * place + 2]) fields[index] = undefined
    }
  }

  /** Gives nothing for a macro that is not defined. */
  private textOf(part: string): string | undefined {
    const first = part.charCodeAt(0)
    if (first === QUOTE || first === LEFT_BRACE) return squeezeField(part.slice(1, -1))
    if (isDigit(first)) return part
    const value = this.options.macros.get(part.toLowerCase())
    return value && squeezeField(this.values.paste(value))
  }

  private skipField(closer: number): void {
    this.scanner.skipName('a field name', '=')
    this.scanner.equalsSign()
    this.values.read(closer, false)
  }

  private readField({key, fields}: ExactEntry, closer: number): void {
    const {scanner} = this
    const name = scanner.name('a field name', '=')
    const index = this.options.fields.get(name)
    scanner.equalsSign()
    const typed = this.values.read(closer, index !== undefined)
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
