import type {SourceText} from 'bib-parse/exact'
import {builtinsFor} from '../builtins/index.js'
import {LimitReached, type Limits} from '../limits.js'
import {limitReport, type Report} from '../machine/log.js'
import {ABANDONED, Cursor} from './cursor.js'
import {readBody} from './function-body.js'
import {type Call, type Command, className, type Flavour, type Program} from './model.js'
import {Scope} from './scope.js'

export interface ParseOptions {
  path: string | undefined
  exact: boolean
  dialect: '0.99' | '0.98'
  flavour: Flavour
  sanityChecks: boolean
  limits: Limits
}

/** Reads a style. Its faults become commands that report them, so this never throws. */
export function parseStyle(source: SourceText, options: ParseOptions): Program {
  const parser = new Parser(source, options)
  parser.parse()
  if (options.exact || !options.sanityChecks || parser.hasRead) return parser.program()
  // BibTeX would refuse each EXECUTE of a style that has no READ. It can run with no database.
  const program = parseStyle(source, {...options, sanityChecks: false})
  const lacking = parser.hasEntry ? 'READ' : 'ENTRY and no READ'
  const reason = `The style has no ${lacking} command, so it lists no entry`
  const log = `Warning--${reason}\n`
  const report: Report = {severity: 'warning', ruleId: 'missing-read', reason, log, styleOffset: 0}
  program.commands.unshift({kind: 'fault', report})
  return program
}

class Parser {
  hasEntry = false
  hasRead = false
  private readonly options: ParseOptions
  private readonly cursor: Cursor
  private readonly scope: Scope
  private commands: Command[] = []
  private faults = 0

  private readonly readers = new Map<string, () => void>([
    ['entry', () => this.entry()],
    ['execute', () => this.call('execute')],
    ['function', () => this.function()],
    ['integers', () => this.declare((name) => this.scope.addVariable(name, 'integer', 'global'))],
    ['iterate', () => this.call('iterate')],
    ['macro', () => this.macro()],
    ['read', () => this.read()],
    ['reverse', () => this.call('reverse')],
    ['sort', () => this.sort()],
    ['strings', () => this.declare((name) => this.scope.addVariable(name, 'string', 'global'))]
  ])

  constructor(source: SourceText, options: ParseOptions) {
    this.options = options
    this.scope = new Scope(builtinsFor(options.dialect, options.flavour))
    this.cursor = new Cursor(source, options.exact, (report) => this.fault(report))
  }

  parse(): void {
    const {limits} = this.options
    const {fields, entryVariables} = this.scope
    try {
      if (this.cursor.text.length > limits.fileSize) {
        throw new LimitReached('fileSize', limits, 'The style is too large')
      }
      while (this.cursor.peek()) {
        this.command()
        if (fields.size + entryVariables.length > limits.entrySlots) {
          throw new LimitReached('entrySlots', limits, 'The style declares too much for each entry')
        }
      }
    } catch (error) {
      if (!(error instanceof LimitReached)) throw error
      const report = {...limitReport(error), styleOffset: this.cursor.offset}
      this.commands = [{kind: 'fault', report}]
      this.hasRead = true
    }
  }

  program(): Program {
    const {path, exact, dialect, flavour} = this.options
    const {globals, entryVariables} = this.scope
    const {source} = this.cursor
    return {
      source,
      path,
      exact,
      dialect,
      flavour,
      commands: this.commands,
      globals,
      entryVariables
    }
  }

  private fault(report: Report): void {
    const {limits} = this.options
    if (++this.faults > limits.messages) {
      throw new LimitReached('messages', limits, 'The style has too many faults')
    }
    this.commands.push({kind: 'fault', report})
  }

  private command(): void {
    const cursor: Cursor = this.cursor
    try {
      const start = cursor.skipLetters()
      if (start === cursor.offset) {
        cursor.fail(`"${cursor.text.charAt(start)}" can't start a style-file command`)
      }
      cursor.command = cursor.source.lower(start, cursor.offset)
      const read = this.readers.get(cursor.command)
      if (!read) cursor.fail(`${cursor.command} is an illegal style-file command`)
      read()
    } catch (error) {
      if (error !== ABANDONED) throw error
    }
  }

  private refuseIf(misplaced: boolean, what: string): void {
    if (misplaced && this.options.sanityChecks) {
      this.cursor.fail(`Illegal, ${what}`, 'misplaced-command')
    }
  }

  private newName(): string {
    const name = this.cursor.name()
    const taken = this.scope.names.get(name)
    if (taken) {
      const words = `${name} is already a type "${className(taken)}" function name\n`
      this.cursor.fail(words, 'repeated-name')
    }
    return name
  }

  private declare(add: (name: string) => void): void {
    const cursor = this.cursor
    cursor.expect('{')
    while (cursor.next() !== '}') add(this.newName())
    cursor.offset++
  }

  private entry(): void {
    const scope = this.scope
    this.refuseIf(this.hasEntry, 'another entry command')
    this.hasEntry = true
    this.declare((name) => scope.addField(name))
    this.cursor.next()
    if (scope.fields.size === 1) this.cursor.warn('no-fields', "I didn't find any fields")
    this.declare((name) => scope.addVariable(name, 'integer', 'entry'))
    this.declare((name) => scope.addVariable(name, 'string', 'entry'))
  }

  private function(): void {
    const cursor = this.cursor
    cursor.expect('{')
    const definition = this.scope.addFunction(this.newName())
    try {
      cursor.expect('}')
      cursor.expect('{')
    } catch (error) {
      if (this.options.exact) this.scope.leaveUndefined(definition)
      throw error
    }
    readBody(cursor, this.scope, definition, this.options.limits)
  }

  private macro(): void {
    const cursor: Cursor = this.cursor
    const {macros} = this.scope
    this.refuseIf(this.hasRead, 'macro command after read command')
    cursor.expect('{')
    const name = cursor.name()
    if (macros.has(name)) cursor.fail(`${name} is already defined as a macro`, 'repeated-name')
    // If its definition turns out to be broken, a macro stands for its own name.
    macros.set(name, name)
    cursor.expect('}')
    cursor.expect('{')
    if (cursor.next() !== '"') cursor.fail('A macro definition must be "-delimited')
    macros.set(name, cursor.quoted() ?? cursor.fail("There's no `\"' to end macro definition"))
    cursor.expect('}')
  }

  private read(): void {
    this.refuseIf(this.hasRead, 'another read command')
    this.hasRead = true
    this.refuseIf(!this.hasEntry, 'read command before entry command')
    this.commands.push({kind: 'read', declarations: this.scope.declarations()})
  }

  private sort(): void {
    this.refuseIf(!this.hasRead, 'sort command before read command')
    this.commands.push({kind: 'sort'})
  }

  private call(kind: Call['kind']): void {
    const cursor: Cursor = this.cursor
    this.refuseIf(!this.hasRead, `${kind} command before read command`)
    cursor.expect('{')
    const name = cursor.name()
    const target = this.scope.names.get(name)
    if (!target) cursor.fail(`${name} is an unknown function`, 'unknown-function')
    if (target.kind === 'field' || target.kind === 'variable') {
      cursor.fail(`${name} has bad function type ${className(target)}`)
    }
    cursor.expect('}')
    const defaultType = this.scope.functions.get('default.type')
    this.commands.push({kind, target, defaultType, offset: cursor.offset - 1})
  }
}
