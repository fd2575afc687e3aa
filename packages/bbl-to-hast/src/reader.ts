// Feeds one input to the engine an entry at a time, so that a fault in one spoils no other.
import {nextBoundary} from './bibliography/boundaries.js'
import {selectLanguage} from './commands/babel.js'
import {vocabulary} from './commands/index.js'
import {commandOverrides} from './hooks.js'
import {LimitExceeded, type Limits, resolveLimits} from './limits.js'
import type {TexOptions} from './options.js'
import {Reporter} from './reporter.js'
import {documentCatcodes, packageCatcodes} from './tex/catcodes.js'
import {Engine} from './tex/engine.js'
import {Lexer} from './tex/lexer.js'
import type {Macro} from './tex/meaning.js'
import {plainStyle} from './tex/style.js'

/** The text to read, with every line ending in a line feed. */
export function prepare(text: string, {before}: TexOptions): string {
  if (typeof text !== 'string') throw new TypeError(`Expected TeX as a string, not ${typeof text}`)
  const source = before ? before(text) : text
  return (source.includes('\r') ? source.replace(/\r\n?/g, '\n') : source).replace(/^\ufeff/, '')
}

export class Reader {
  readonly limits: Limits
  readonly lexer: Lexer
  readonly reporter: Reporter
  readonly tex: Engine
  /** Whether a limit has ended the whole reading. */
  stopped = false
  /** Where the entry at hand starts; nothing while the option `macros` is read. */
  private start: number | undefined = 0
  /** What the prologue left, and each entry starts with. */
  private baseline = {catcodes: documentCatcodes, style: plainStyle}
  private readonly options: TexOptions

  constructor(source: string, options: TexOptions) {
    this.options = options
    this.limits = resolveLimits(options.limits)
    this.lexer = new Lexer(source)
    this.reporter = new Reporter(source, options.path)
    this.tex = new Engine(this.lexer, {
      vocabulary,
      overrides: options.commands && commandOverrides(options.commands),
      limits: this.limits,
      options,
      warn: (ruleId, reason, near) => this.warn(ruleId, reason, near)
    })
  }

  /** Reads definitions as a package's are read. Those that are `built-in` yield to `\newcommand`. */
  readMacros(macros: string, origin: Macro['origin']): void {
    const {tex} = this
    tex.input.lexer = new Lexer(macros.replace(/\r\n?/g, '\n'))
    tex.scope.catcodes = packageCatcodes
    tex.origin = origin
    this.start = undefined
    this.read(tex.input.lexer.limit)
    tex.takeOutput()
    this.start = 0
    tex.origin = 'input'
    tex.input.lexer = this.lexer
  }

  /** Reads the option `macros`, then the input up to `end`. What that leaves open stays in force. */
  readPrologue(end = nextBoundary(this.lexer.source, 0, false)): void {
    const {tex, lexer} = this
    if (lexer.source.length > this.limits.fileSize) this.report(new LimitExceeded('fileSize'))
    if (this.stopped) return
    if (this.options.macros) this.readMacros(this.options.macros, 'option')
    this.runUpTo(end)
    tex.inheritedBraces = tex.scope.groups.splice(0).filter(({kind}) => kind === 'brace').length
    this.baseline = {catcodes: tex.scope.catcodes, style: tex.scope.style}
    this.settle()
    lexer.inEntry = true
  }

  /** Hands `read` the end of each entry in turn, for it to read up to there. */
  eachEntry(read: (end: number) => void): void {
    const {lexer} = this
    while (lexer.offset < lexer.source.length && !this.stopped) {
      this.start = lexer.offset
      read(nextBoundary(lexer.source, lexer.offset + 1, true))
    }
  }

  /** Carries out the input up to `end`, and closes what that leaves open. */
  read(end: number): void {
    if (!this.stopped) this.runUpTo(end)
    this.settle()
  }

  /** Lets `read` take the input up to `end`. If that reaches a limit, reports and returns it. */
  attempt(end: number, read: () => void): LimitExceeded | undefined {
    const {tex} = this
    tex.input.lexer.limit = end
    tex.budget.earnUpTo(end)
    try {
      read()
      tex.output.flush()
      return undefined
    } catch (error) {
      // The call stack can run out first when `braceDepth` has been raised.
      const isOverflow = error instanceof RangeError && /call stack/i.test(error.message)
      const exceeded = isOverflow ? new LimitExceeded('braceDepth') : error
      if (!(exceeded instanceof LimitExceeded)) throw error
      this.report(exceeded)
      tex.abandon()
      return exceeded
    }
  }

  /** Goes on in the language that the options give for the entry `key`. */
  selectLanguage(key = ''): void {
    const {language} = this.options
    selectLanguage(this.tex, typeof language === 'function' ? language(key) : language)
  }

  /** Where the input has `text`, at or before the place that has been read. */
  offsetOf(text?: string): number | undefined {
    if (this.start === undefined) return undefined
    const {source, offset} = this.lexer
    const from = Math.max(this.start, offset - 2000)
    const index = text ? source.slice(from, offset).lastIndexOf(text) : -1
    return index < 0 ? this.start : from + index
  }

  /** After one runaway macro the text that follows it is still read; after anything worse it is not. */
  private runUpTo(end: number): void {
    const {tex} = this
    const {lexer} = tex.input
    const run = (): void => tex.run()
    const exceeded = this.attempt(end, run)
    if (!exceeded) return
    if (exceeded.limit === 'expansions') {
      tex.budget.resume(end - lexer.offset)
      this.attempt(end, run)
    }
    while (tex.scope.groups.length > 0) tex.scope.close()
    lexer.offset = Math.max(lexer.offset, end)
  }

  private settle(): void {
    const {scope, input, conditionals} = this.tex
    if (input.ranOut || scope.groups.some(({kind}) => kind === 'brace')) {
      this.warn('unbalanced-brace', 'A `{` is never closed; add a `}`, or write `\\{`')
    }
    while (scope.groups.length > 0) scope.close()
    input.ranOut = false
    conditionals.length = 0
    scope.catcodes = this.baseline.catcodes
    scope.style = this.baseline.style
  }

  private warn(ruleId: string, reason: string, near?: string): void {
    const full = this.start === undefined ? `In the option \`macros\`: ${reason}` : reason
    if (this.reporter.accepts(full)) this.reporter.warn(ruleId, full, this.offsetOf(near))
  }

  private report(exceeded: LimitExceeded): void {
    this.stopped ||= exceeded.limit === 'outputSize' || exceeded.limit === 'fileSize'
    const reason = exceeded.describe(this.limits)
    this.reporter.warn(exceeded.ruleId, reason, this.offsetOf(), this.stopped)
  }
}
