import type {Entry} from '../database/entry.js'
import type {Call, Nothing, Program, Value} from '../language/model.js'
import {LimitReached, type Limits} from '../limits.js'
import {NameCache} from '../names/cache.js'
import type {TraceStep} from '../options.js'
import type {TextContext} from '../text/context.js'
import type {Habits} from '../trials/habits.js'
import {Log, type LogMark, type Report} from './log.js'
import {Output, type OutputMark} from './output.js'

export const NOTHING: Nothing = {kind: 'nothing'}

/** The rule for a fault that would be none in the language of BibTeX 0.98. */
export const OLD_DIALECT = 'old-dialect'
const DIALECT_ADVICE =
  "This looks like a style for BibTeX 0.98: try the option `dialect: '0.98'`, or `--dialect=0.98`"

/** A message costs this many steps, so that a loop of complaints ends before memory does. */
const REPORT_STEPS = 2000
const SHORT_STRING = 256
const CALL_STEPS = 24
const CHARACTER_STEPS = 6

/** The options of a run, with their defaults filled in. */
export interface Settings {
  minCrossrefs: number
  wrap: boolean
  preambleLines: boolean
  limits: Limits
  /** The limits that the user set, for the parser, whose defaults are its own. */
  givenLimits: Partial<Limits>
  trace: ((step: TraceStep) => void) | undefined
  /** Absent in the trials that find them out. */
  habits: Habits | undefined
}

/** All that the call for one entry can change. */
export interface Checkpoint {
  globals: (number | string)[]
  variables: (number | string)[]
  fuel: number
  afterColon: boolean
  separators: string
  output: OutputMark
  log: LogMark
}

/** The state of one run, which the interpreter and compiled code share. */
export class Machine implements TextContext {
  readonly program: Program
  readonly settings: Settings
  readonly limits: Limits
  readonly unicode: boolean
  /** Strings up to this length can be built with no thought for time or memory. */
  readonly shortString: number
  readonly log: Log
  readonly output: Output
  readonly stack: Value[] = []
  readonly names: NameCache
  /** The characters beyond ASCII that `chr.to.int$` has numbered, both ways. */
  readonly characterCodes = new Map<string, number>()
  readonly codeCharacters = new Map<number, string>()
  scanned = {text: '', simple: true}
  /** The string that was last shown to the style as UTF-8. */
  encoded = {text: '', bytes: ''}
  globals: (number | string)[]
  /** Compiled code that has the globals for now. `globals` is out of date meanwhile. */
  borrower: {globals(): Machine['globals']} | undefined = undefined
  preamble = ''
  command: Call | undefined = undefined
  entry: Entry | undefined = undefined
  /** Where in the style the current step is. */
  offset = 0
  /** How many blocks are running. */
  depth = 0
  /** The steps left to the current call of a command's function. */
  fuel = 0
  afterColon = false
  /** BibTeX's `format.name$` keeps the separators of earlier names, and sometimes reuses one. Only exact mode does so. */
  separators = ''

  constructor(program: Program, settings: Settings) {
    this.program = program
    this.settings = settings
    this.limits = settings.limits
    this.unicode = !program.exact
    this.shortString = Math.min(SHORT_STRING, settings.limits.stringLength)
    this.names = new NameCache(this, program.flavour === 'pbibtex')
    this.log = new Log(settings.limits)
    this.output = new Output(settings.wrap, settings.preambleLines, settings.limits)
    this.globals = program.globals.slice()
  }

  currentGlobals(): (number | string)[] {
    return this.borrower?.globals() ?? this.globals
  }

  push(value: Value): void {
    if (this.stack.push(value) > this.limits.stackDepth) {
      throw new LimitReached('stackDepth', this.limits, 'The style piles up too many values')
    }
  }

  pop(): Value {
    const value = this.stack.pop()
    if (value !== undefined) return value
    this.styleError('empty-stack', "You can't pop an empty literal stack")
    return NOTHING
  }

  spend(steps: number): void {
    this.fuel -= steps
    if (this.fuel < 0) this.outOfSteps()
  }

  spendOn(text: string): void {
    this.spend(CALL_STEPS + text.length * CHARACTER_STEPS)
  }

  outOfSteps(): never {
    throw new LimitReached('steps', this.limits, 'The style takes too long, and may loop for ever')
  }

  /** Enters `levels` blocks. The caller lowers `depth` again. */
  descend(levels: number): void {
    this.depth += levels
    if (this.depth > this.limits.callDepth) throw this.tooDeep()
  }

  tooDeep(): LimitReached {
    return new LimitReached('callDepth', this.limits, "The style's functions nest too deep")
  }

  report(report: Report): void {
    this.spend(REPORT_STEPS + report.log.length)
    this.log.add(report)
  }

  /** Complains of a fault in the style, at the current step. `words` are BibTeX's. */
  styleError(ruleId: string, words: string): void {
    const finding = words.replace(/,$/, '').replaceAll('\n', ' ') + this.context()
    const reason = ruleId === OLD_DIALECT ? `${finding}. ${DIALECT_ADVICE}` : finding
    const log = words + this.logContext('---')
    const key = this.entry?.key
    this.report({severity: 'error', ruleId, reason, log, key, styleOffset: this.offset})
  }

  /** Complains of a string, which most likely came from the current entry. */
  textFault(severity: 'warning' | 'error', ruleId: string, words: string, afterword = ''): void {
    const log =
      severity === 'error'
        ? words + this.logContext('---')
        : `Warning--${words}${this.logContext('--')}${afterword}`
    const reason = words.replace(/,$/, '') + this.context()
    this.reportOnEntry({severity, ruleId, reason, log})
  }

  unbalanced(text: string): void {
    this.textFault('warning', 'unbalanced-braces', `"${text}" isn't a brace-balanced string`)
  }

  /** Places a report at the current entry or, if there is none, at the current step. */
  reportOnEntry(report: Report): void {
    const {entry} = this
    this.report({...report, key: entry?.key, origin: entry?.origin, styleOffset: this.offset})
  }

  /** Names the current entry, the line of the current step and that of the command. */
  context(): string {
    const {source} = this.program
    const entry = this.entry ? `, for entry \`${this.entry.key}\`` : ''
    const step = `line ${source.point(this.offset).line} of ${source.name}`
    const command = source.point(this.command?.offset ?? 0).line
    return `${entry} (${step}, while executing line ${command})`
  }

  private logContext(dashes: string): string {
    const entry = this.entry ? ` for entry ${this.entry.key}` : ''
    const where = this.program.source.where(this.command?.offset ?? 0)
    return `${entry}\nwhile executing${dashes}${where}\n`
  }

  checkpoint(entry: Entry): Checkpoint {
    return {
      globals: this.currentGlobals().slice(),
      variables: entry.variables.slice(),
      fuel: this.fuel,
      afterColon: this.afterColon,
      separators: this.separators,
      output: this.output.mark(),
      log: this.log.mark()
    }
  }

  rewind(entry: Entry, checkpoint: Checkpoint): void {
    this.stack.length = 0
    this.depth = 0
    this.globals = checkpoint.globals
    entry.variables = checkpoint.variables
    this.fuel = checkpoint.fuel
    this.afterColon = checkpoint.afterColon
    this.separators = checkpoint.separators
    this.output.rewind(checkpoint.output)
    this.log.rewind(checkpoint.log)
  }
}
