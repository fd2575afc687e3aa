import {fromByteString, toByteString} from 'bib-parse/exact'
import {compile, type RunResult, type TraceStep} from 'bst-vm'
import type {Io} from '../io/io.js'
import {tuneEngine} from '../tune-engine.js'
import {UsageError} from '../usage-error.js'
import {HELP, type Request, readArguments} from './arguments.js'
import {AuxReader, type Job} from './aux-reader.js'
import {readIfPossible} from './files.js'
import {Transcript} from './transcript.js'

const BANNER = 'This is bib bibtex, which does the work of BibTeX 0.99d\n'
/** A quick look at the log, since making the messages of a large job takes time. */
const MAY_BE_OLD_DIALECT = /, not a function,|illegal case-conversion/

/** `bib bibtex`. Exits as BibTeX does: 1 if it cannot start, 2 after errors, 3 if it must stop. */
export async function run(args: string[], io: Io): Promise<number> {
  const request = readArguments(args)
  if (request === 'help' || request === 'version') {
    io.print(request === 'help' ? HELP : BANNER)
    return 0
  }
  if (request instanceof UsageError) {
    io.tell(`bib: ${request.message}\n`)
    return 1
  }
  const auxPath = `${request.job}.aux`
  const aux = readIfPossible(auxPath, io)
  if (!aux) {
    io.print(`I couldn't open file name \`${auxPath}'\n`)
    return 1
  }

  const transcript = new Transcript(request.terse)
  transcript.progress(BANNER)
  const job = await new AuxReader(auxPath, transcript, io).read(aux)
  if (job.citations.includes('*')) await tuneEngine(job.databases.map(({value}) => value))
  const result = runStyle(job, request, io)
  if (result) {
    transcript.append(toByteString(result.logBytes))
    transcript.errors += result.errors
    transcript.warnings += result.warnings
  }
  const status = transcript.close(result?.finished ?? true)
  io.write(`${request.job}.bbl`, result?.bytes ?? '')
  io.write(`${request.job}.blg`, Buffer.from(transcript.log, 'latin1'))
  io.print(Buffer.from(transcript.terminal, 'latin1'))
  if (result && MAY_BE_OLD_DIALECT.test(transcript.log)) suggestDialect(result, io)
  return status
}

function runStyle(
  {style, databases, citations}: Job,
  request: Request,
  io: Io
): RunResult | undefined {
  if (!style) return undefined
  return compile(style.value, {...request.options, path: style.path}).run({
    bib: databases,
    cite: citations.map(fromByteString),
    trace: request.trace ? (step) => io.tell(describeStep(step)) : undefined,
    onProgress: request.trace
      ? undefined
      : (...counts) => io.progress.update('Formatting', ...counts)
  })
}

/** BibTeX has no words for this, so it stays out of the transcript. */
function suggestDialect({messages}: RunResult, io: Io): void {
  const message = messages.find(({ruleId}) => ruleId === 'old-dialect')
  if (message) io.tell(`bib: ${message.reason}\n`)
}

function describeStep({line, depth, token, entry, stack}: TraceStep): string {
  const step = `${String(line).padStart(5)} ${' '.repeat(depth)}${token}`
  return `${step.padEnd(40)} ${entry ?? '-'} [${stack.join(' ')}]\n`
}
