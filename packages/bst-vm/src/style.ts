// `compile`, which ties the parser, the compiler and the machine together.
import {SourceText} from 'bib-parse/exact'
import {IS_KANJI} from './builtins/pbibtex.js'
import {Compiler, canCompile} from './compiler/compiler.js'
import type {Flavour, Program} from './language/model.js'
import {parseStyle} from './language/parse.js'
import {defaultLimits, resolveLimits} from './limits.js'
import {internal} from './machine/encoding.js'
import {Machine} from './machine/machine.js'
import {toResult} from './machine/result.js'
import {Run} from './machine/run.js'
import type {CompileOptions, RunOptions, RunResult, Style} from './options.js'
import {compose} from './text/unicode.js'
import {Habits} from './trials/habits.js'
import {readsBytes} from './trials/reads-bytes.js'

/**
 * Compiles a `.bst` style, to be run any number of times.
 * Faults in the style are not thrown: each run has them among its messages.
 */
export function compile(source: string | Uint8Array, options: CompileOptions = {}): Style {
  checkArguments(source, options)
  const {path, exact = false, dialect = '0.99', sanityChecks = true} = options
  const limits = resolveLimits(defaultLimits, options.limits)
  const text = new SourceText(styleText(source, exact), internal(path ?? 'the style', exact))
  const parse = (flavour: Flavour): Program =>
    parseStyle(text, {path, exact, dialect, flavour, sanityChecks, limits})
  const usual = parse('usual')
  const flavour = exact ? 'usual' : flavourOf(usual)
  const program = flavour === 'usual' ? usual : parse(flavour)
  const habits = new Habits(program)
  const compiles = options.engine !== 'interpreter' && canCompile(program)
  const compiler = compiles ? new Compiler(program) : undefined

  return {
    run(runOptions = {}) {
      const {cite, trace} = runOptions
      if (cite !== undefined && !Array.isArray(cite)) {
        throw new TypeError('Expected `cite` to be a list of keys')
      }
      const settings = {
        minCrossrefs: runOptions.minCrossrefs ?? options.minCrossrefs ?? 2,
        wrap: runOptions.wrap ?? options.wrap ?? true,
        preambleLines: runOptions.preambleLines ?? options.preambleLines ?? false,
        limits: resolveLimits(limits, runOptions.limits),
        givenLimits: {...options.limits, ...runOptions.limits},
        trace,
        habits
      }
      const engine = trace ? undefined : compiler
      const run = () => runOnce(new Machine(program, settings), runOptions, engine)
      return engine ? engine.attempt(run) : run()
    }
  }
}

/** A style that defines `is.kanji.str$` for itself is written for BibTeX. */
function flavourOf(program: Program): Flavour {
  const lacksKanji = program.commands.some(
    (command) =>
      command.kind === 'fault' && command.report.reason === `${IS_KANJI} is an unknown function`
  )
  return lacksKanji ? 'pbibtex' : readsBytes(program) ? 'bytes' : 'usual'
}

function runOnce(machine: Machine, options: RunOptions, compiler?: Compiler): RunResult {
  const run = new Run(machine, options, compiler)
  run.start()
  if (!machine.program.exact && !machine.log.fatal) reportIfUnusable(machine)
  return toResult(machine, run.entries)
}

function checkArguments(source: unknown, {dialect, engine}: CompileOptions): void {
  if (typeof source !== 'string' && !ArrayBuffer.isView(source)) {
    throw new TypeError('Expected the source of a `.bst` style, as a string or as bytes')
  }
  if (dialect !== undefined && dialect !== '0.99' && dialect !== '0.98') {
    throw new TypeError(`Expected \`dialect\` to be '0.99' or '0.98', not \`${dialect}\``)
  }
  if (engine !== undefined && engine !== 'compiler' && engine !== 'interpreter') {
    throw new TypeError(`Expected \`engine\` to be 'compiler' or 'interpreter', not \`${engine}\``)
  }
}

function styleText(source: string | Uint8Array, exact: boolean): string {
  const text = internal(source, exact)
  return exact ? text : compose(text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n'))
}

/** A file that is no style must not pass for one that merely found nothing to list. */
function reportIfUnusable(machine: Machine): void {
  const first = machine.program.commands.find((command) => {
    return command.kind === 'fault' && command.report.severity === 'error'
  })
  if (first?.kind !== 'fault' || !machine.output.isEmpty) return
  const reason = `The style has faults and wrote nothing. The first is: ${first.report.reason}`
  const log = `${reason}\n`
  machine.log.add({...first.report, severity: 'fatal', ruleId: 'unusable-style', reason, log})
}
