import {parseArgs} from 'node:util'
import {type CompileOptions, defaultLimits, type Limits} from 'bst-vm'
import {UsageError} from '../usage-error.js'

export const HELP = `Usage: bib bibtex [options] JOB[.aux]

Does the work of the bibtex program: reads JOB.aux, and writes JOB.bbl and JOB.blg.

Options (one dash or two):
  -terse              print only warnings and errors
  -min-crossrefs=N    list an uncited entry once N listed ones refer to it (default 2)
  --unicode           read text as Unicode and forgive faults, instead of matching BibTeX
  --preamble-lines    put each @preamble on its own line, with the line breaks typed in it
  --no-wrap           do not break long lines
  --dialect=0.98      run a style written for BibTeX 0.98
  --no-sanity-checks  allow a style to lack or repeat ENTRY and READ
  --limit NAME=N      change a limit (${Object.keys(defaultLimits).slice(0, 4).join(', ')}, …)
  --trace             print each step of the style, with the stack, to standard error
  -help, -version
`

export interface Request {
  /** The path of the `.aux` file, without its extension. */
  job: string
  terse: boolean
  trace: boolean
  options: CompileOptions
}

const OPTIONS = {
  terse: {type: 'boolean'},
  'min-crossrefs': {type: 'string'},
  unicode: {type: 'boolean'},
  'preamble-lines': {type: 'boolean'},
  'no-wrap': {type: 'boolean'},
  dialect: {type: 'string'},
  'no-sanity-checks': {type: 'boolean'},
  limit: {type: 'string', multiple: true},
  trace: {type: 'boolean'},
  help: {type: 'boolean', short: 'h'},
  version: {type: 'boolean'}
} as const

/** A mistake is returned, not thrown: BibTeX's status for it is 1, since 2 means "ran, with errors". */
export function readArguments(args: string[]): Request | 'help' | 'version' | UsageError {
  try {
    return toRequest(args)
  } catch (error) {
    if (error instanceof UsageError) return error
    const {code, message} = error as NodeJS.ErrnoException
    if (code?.startsWith('ERR_PARSE_ARGS_')) return new UsageError(message)
    throw error
  }
}

function toRequest(args: string[]): Request | 'help' | 'version' {
  const {values, positionals} = parseArgs({
    args: args.map((arg) => arg.replace(/^-(?=[a-z]{2})/, '--')),
    options: OPTIONS,
    allowPositionals: true
  })
  if (values.help) return 'help'
  if (values.version) return 'version'
  const [job, ...others] = positionals
  if (job === undefined || others.length > 0) {
    throw new UsageError('name exactly one .aux file; see `bib bibtex --help`')
  }
  const {dialect = '0.99', 'min-crossrefs': minCrossrefs = '2'} = values
  if (dialect !== '0.99' && dialect !== '0.98') {
    throw new UsageError(`--dialect takes 0.99 or 0.98, not \`${dialect}\``)
  }
  return {
    job: job.replace(/\.aux$/, ''),
    terse: values.terse ?? false,
    trace: values.trace ?? false,
    options: {
      exact: !values.unicode,
      dialect,
      sanityChecks: !values['no-sanity-checks'],
      minCrossrefs: wholeNumber('-min-crossrefs', minCrossrefs),
      wrap: !values['no-wrap'],
      preambleLines: values['preamble-lines'],
      limits: readLimits(values.limit ?? [])
    }
  }
}

function readLimits(settings: string[]): Partial<Limits> {
  const limits: Partial<Limits> = {}
  for (const setting of settings) {
    const [name = '', value = ''] = setting.split('=')
    if (!Object.hasOwn(defaultLimits, name)) {
      const names = Object.keys(defaultLimits).join(', ')
      throw new UsageError(`there is no limit \`${name}\`; use ${names}`)
    }
    limits[name as keyof Limits] = wholeNumber(`--limit ${name}`, value)
  }
  return limits
}

function wholeNumber(option: string, text: string): number {
  if (!/^\d+$/.test(text)) throw new UsageError(`${option} takes a whole number, not \`${text}\``)
  return Number(text)
}
