import {parseArgs} from 'node:util'
import {bibFormat, createQuickFormatter, type FormatOptions} from 'bib-lint/format'
import {decode, encode} from 'bib-parse'
import {
  type BibFile,
  COMMON_FLAGS,
  parse,
  readBibFiles,
  save,
  statusOf,
  toBytes,
  whyReadOnly
} from '../bib-files/bib-file.js'
import {blame} from '../bib-files/config.js'
import type {Io} from '../io/io.js'
import {printReport} from '../report/text.js'

const HELP = `Usage: bib format [options] FILE|FOLDER|GLOB...

Lays out .bib files in place: one field on a line, aligned and in order. Comments,
the encoding, line endings and whatever cannot be parsed are kept. \`-\` reads
standard input and writes standard output.

Options:
      --check               change nothing; exit with 1 if a file would change
      --sort                sort the entries by key, keeping macros and crossrefs valid
      --sort-by NAMES       sort them by key, type or fields, as in --sort-by=-year,author
      --indent N|tab        what goes before a field (default: 2)
      --no-align            do not line up the = signs
      --field-order NAMES   the fields to put first, with commas between
      --keep-field-order    leave fields in the order that they were typed
      --no-trailing-comma   put no comma after the last field
  -c, --config FILE         use this config file, not the nearest bib.config.json (or .mjs, .js)
      --no-config           use no config file
  -q, --quiet               say nothing of files with no messages
  -h, --help                show this help

A config file:    {"format": {"indent": 4, "sort": ["author", "year"]}}
`

const FLAGS = {
  ...COMMON_FLAGS,
  quiet: {type: 'boolean', short: 'q'},
  check: {type: 'boolean'},
  sort: {type: 'boolean'},
  'sort-by': {type: 'string'},
  indent: {type: 'string'},
  'no-align': {type: 'boolean'},
  'field-order': {type: 'string'},
  'keep-field-order': {type: 'boolean'},
  'no-trailing-comma': {type: 'boolean'}
} as const

type Flags = ReturnType<typeof parseArgs<{options: typeof FLAGS}>>['values']

interface Job {
  input: BibFile
  options: FormatOptions
  formatText(source: string): string | undefined
  onlyCheck: boolean
}

/** `bib format`. */
export async function run(args: string[], io: Io): Promise<number> {
  const {values: flags, positionals} = parseArgs({args, options: FLAGS, allowPositionals: true})
  if (flags.help) {
    io.print(HELP)
    return 0
  }
  const inputs = await readBibFiles(positionals, flags, io)
  // All are set up first, so that a bad setting stops the command before any file is changed.
  const jobs = inputs.map((input): Job => {
    const {path, settings} = input.config
    const options = {...settings.format, ...toOptions(flags)}
    const formatText = blame(path, () => createQuickFormatter(options, settings.limits))
    return {input, options, formatText, onlyCheck: flags.check ?? false}
  })
  for (const job of jobs) {
    io.progress.update(`Formatting ${job.input.file.path}`)
    if (!formatQuickly(job, io)) await formatTree(job, io)
  }
  const files = inputs.map(({file}) => file)
  printReport(files, io, {
    quiet: flags.quiet || inputs.some((input) => input.isStandardInput)
  })
  return statusOf(files)
}

/** Only the options that a flag sets, so that the config file's others stand. */
function toOptions(flags: Flags): FormatOptions {
  const names = (text: string | undefined) => text?.split(',').map((name) => name.trim())
  const options: FormatOptions = {
    sort: names(flags['sort-by']) ?? flags.sort,
    indent:
      flags.indent === undefined || flags.indent === 'tab' ? flags.indent : Number(flags.indent),
    align: flags['no-align'] ? false : undefined,
    fieldOrder: flags['keep-field-order'] ? false : names(flags['field-order']),
    trailingComma: flags['no-trailing-comma'] ? false : undefined
  }
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))
}

/** Formats a file that has no fault of any kind, and says whether it was one. */
function formatQuickly({input, formatText, onlyCheck}: Job, io: Io): boolean {
  const {text, encoding, bom, doubt} = decode(input.bytes)
  const isPlain = encoding === 'utf-8' && !bom && !doubt
  const formatted = isPlain ? formatText(text) : undefined
  if (formatted === undefined) return false
  finish(input, formatted === text ? undefined : encode(formatted), onlyCheck, io)
  return true
}

async function formatTree({input, options, onlyCheck}: Job, io: Io): Promise<void> {
  const {file} = input
  const tree = parse(input, io)
  const {unified} = await import('unified')
  const formatted = unified().use(bibFormat, options).runSync(tree, file)
  const why = whyReadOnly(input, tree)
  if (file.messages.length === 0) {
    if (why) fail(file, `This file was left as it is, since ${why}`)
    // They show why some entries were left as they were typed.
    for (const {reason, place, ruleId, source} of (onlyCheck || why ? tree : formatted).data
      ?.messages ?? []) {
      file.message(reason, {place, ruleId, source})
    }
  }
  finish(input, why || formatted === tree ? undefined : toBytes(formatted), onlyCheck, io)
}

function finish(input: BibFile, bytes: Uint8Array | undefined, onlyCheck: boolean, io: Io): void {
  if (!onlyCheck) save(input, bytes, io)
  else if (bytes) fail(input.file, 'This file is not formatted; run `bib format` on it')
}

function fail(file: BibFile['file'], reason: string): void {
  file.message(reason, {ruleId: 'not-formatted', source: 'bib-lint'}).fatal = true
}
