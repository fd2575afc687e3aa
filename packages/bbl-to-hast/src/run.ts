import {BoundedCache} from 'bib-util'
import {vocabulary} from './commands/index.js'
import type {Job} from './job.js'
import {LimitExceeded} from './limits.js'
import type {TexOptions} from './options.js'
import {documentCatcodes, packageCatcodes} from './tex/catcodes.js'
import {Engine} from './tex/engine.js'
import {Lexer} from './tex/lexer.js'
import {Output} from './tex/output.js'
import type {Snapshot} from './tex/scope.js'

const prologues = new BoundedCache<Snapshot>({entries: 64})
/** A cached macro keeps its whole input alive, and a long input gains nothing from the cache. */
const longestCachedInput = 500_000

/** The text to read, with every line ending in a line feed. */
export function prepare(text: string, {before}: TexOptions): string {
  if (typeof text !== 'string') throw new TypeError(`Expected TeX as a string, not ${typeof text}`)
  const source = before ? before(text) : text
  return (source.includes('\r') ? source.replace(/\r\n?/g, '\n') : source).replace(/^\ufeff/, '')
}

/**
 * Reads the input up to `limit`. What it leaves open stays open, for `settle`. After one runaway
 * macro the text that follows it is still read; after anything worse it is skipped.
 */
export function runUpTo(tex: Engine, limit: number): void {
  const {lexer} = tex.input
  const run = (): void => tex.run()
  enter(tex, limit)
  const exceeded = attempt(tex, run)
  if (!exceeded) return
  if (exceeded.limit === 'expansions') {
    tex.budget.resume(limit - lexer.offset)
    attempt(tex, run)
  }
  while (tex.scope.groups.length > 0) tex.scope.close()
  lexer.offset = Math.max(lexer.offset, limit)
}

/** Lets the engine read, and pays for reading, up to `limit`. */
export function enter(tex: Engine, limit: number): void {
  tex.input.lexer.limit = limit
  tex.budget.earnUpTo(limit)
}

/** Runs `read`. If that reaches a limit, reports and returns it. */
export function attempt(tex: Engine, read: () => void): LimitExceeded | undefined {
  try {
    read()
    tex.output.flush()
    return undefined
  } catch (error) {
    // The call stack can run out first when `braceDepth` has been raised.
    const isOverflow = error instanceof RangeError && /call stack/i.test(error.message)
    const exceeded = isOverflow ? new LimitExceeded('braceDepth') : error
    if (!(exceeded instanceof LimitExceeded)) throw error
    reportLimit(tex.job, exceeded)
    tex.abandon()
    return exceeded
  }
}

function reportLimit(job: Job, exceeded: LimitExceeded): void {
  job.inRunningText = false
  job.stopped ||= exceeded.limit === 'outputSize' || exceeded.limit === 'fileSize'
  job.reporter.warn(exceeded.ruleId, exceeded.describe(job.limits), job.offsetOf(), job.stopped)
}

/** Closes what an entry left open, so that the next starts as the first did. */
export function settle(tex: Engine): void {
  const {scope, input, job} = tex
  if (input.ranOut || scope.groups.some(({kind}) => kind === 'brace')) {
    job.warn('unbalanced-brace', 'A `{` is never closed; add a `}`, or write `\\{`')
  }
  while (scope.groups.length > 0) scope.close()
  input.ranOut = false
  tex.conditionals.length = 0
  if (!job.baseline) return
  scope.catcodes = job.baseline.catcodes
  scope.style = job.baseline.style
}

function readMacros(tex: Engine, macros: string): void {
  const {job, input, scope} = tex
  input.lexer = new Lexer(macros.replace(/\r\n?/g, '\n'))
  job.start = undefined
  tex.origin = 'option'
  scope.catcodes = packageCatcodes
  runUpTo(tex, input.lexer.limit)
  settle(tex)
  tex.output = new Output(tex.budget)
  scope.catcodes = documentCatcodes
  tex.origin = 'input'
  job.start = 0
  input.lexer = job.lexer
}

/** All that the meaning of a prologue depends on; nothing when that cannot be written down. */
function cacheKey({options, limits, lexer}: Job, length: number): string | undefined {
  const {macros = '', substituteMacros = true, keepBraces = false} = options
  if (options.commands || options.unknownCommand || options.math) return undefined
  if (lexer.source.length + macros.length > longestCachedInput) return undefined
  // The widest label differs from page to page, and means nothing here.
  const prologue = lexer.source
    .slice(0, length)
    .replace(/(?<=\\begin\{thebibliography\}\{)[^{}]*/, '')
  return `${limits.expansions} ${limits.braceDepth} ${substituteMacros} ${keepBraces} ${macros.length} ${macros}${prologue}`
}

/**
 * An engine that has read the option `macros` and the first `length` characters of the input. A
 * prologue that only defines things is read once, however many pages share it.
 */
export function startEngine(job: Job, length: number): Engine {
  const tex = new Engine(job, job.lexer, vocabulary)
  if (job.lexer.source.length > job.limits.fileSize) {
    reportLimit(job, new LimitExceeded('fileSize'))
    return tex
  }
  const key = cacheKey(job, length)
  job.baseline = key === undefined ? undefined : prologues.get(key)
  if (job.baseline) {
    job.sharesBaseline = true
    tex.scope.restore(job.baseline)
    job.lexer.offset = length
    return tex
  }
  if (job.options.macros) readMacros(tex, job.options.macros)
  runUpTo(tex, length)
  job.inheritedBraces = tex.scope.groups.filter(({kind}) => kind === 'brace').length
  job.baseline = tex.scope.snapshot()
  settle(tex)
  if (key !== undefined && onlyDefined(tex, length)) prologues.set(key, job.baseline)
  return tex
}

function onlyDefined({job, output}: Engine, length: number): boolean {
  const traces = [job.items, job.before, job.links, job.citations, job.reporter.messages]
  return (
    output.isEmpty &&
    job.lexer.offset === length &&
    job.inheritedBraces === 0 &&
    job.assumedModes.size === 0 &&
    traces.every((list) => list.length === 0)
  )
}
