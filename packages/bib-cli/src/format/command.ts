import {parseArgs} from 'node:util'
import {bibFormat, type FormatOptions} from 'bib-lint'
import type {Root} from 'bib-parse'
import {unified} from 'unified'
import {reporter} from 'vfile-reporter'
import {
  type BibFile,
  COMMON_FLAGS,
  canRewrite,
  parse,
  readBibFiles,
  write
} from '../bib-files/bib-file.js'
import {blame} from '../bib-files/config.js'
import {createProgress} from '../progress.js'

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

export async function run(args: string[]): Promise<number> {
  const {values: flags, positionals} = parseArgs({args, options: FLAGS, allowPositionals: true})
  if (flags.help) {
    process.stdout.write(HELP)
    return 0
  }
  const inputs = await readBibFiles(positionals, flags)
  // All are set up first, so that a bad setting stops the command before any file is changed.
  const jobs = inputs.map((input) => {
    const options = {...input.config.settings.format, ...toOptions(flags)}
    return {
      input,
      processor: blame(input.config.path, () => unified().use(bibFormat, options).freeze())
    }
  })
  const progress = createProgress()
  try {
    for (const {input, processor} of jobs) {
      const tree = parse(input, progress)
      progress.update(`Formatting ${input.file.path}`)
      format(input, tree, () => processor.runSync(tree, input.file), flags.check ?? false)
    }
  } finally {
    progress.clear()
  }
  const files = inputs.map(({file}) => file)
  const quiet = flags.quiet || inputs.some((input) => input.isStandardInput)
  const report =
    files.length > 0 && reporter(files, {quiet, color: process.stderr.isTTY ? undefined : false})
  if (report) process.stderr.write(`${report}\n`)
  return files.some(({messages}) => messages.some(({fatal}) => fatal)) ? 1 : 0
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

function format(input: BibFile, tree: Root, layOut: () => Root, onlyCheck: boolean): void {
  const {file, isStandardInput} = input
  const fail = (reason: string) => {
    file.message(reason, {ruleId: 'not-formatted', source: 'bib-lint'}).fatal = true
  }
  if (!canRewrite(input, tree)) {
    fail('This file was left as it is, since its bytes could not be kept; save all of it as UTF-8')
    if (isStandardInput && !onlyCheck) process.stdout.write(file.value)
    return
  }
  const formatted = layOut()
  if (file.messages.length === 0) {
    // They show why some entries were left as they were typed.
    for (const {reason, place, ruleId, source} of (onlyCheck ? tree : formatted).data?.messages ??
      []) {
      file.message(reason, {place, ruleId, source})
    }
  }
  if (onlyCheck && formatted !== tree) fail('This file is not formatted; run `bib format` on it')
  else if (!onlyCheck && (formatted !== tree || isStandardInput)) write(input, formatted)
}
