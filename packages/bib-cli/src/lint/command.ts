import {dirname, resolve} from 'node:path'
import {parseArgs} from 'node:util'
import bibLint, {type Options, type Setting} from 'bib-lint'
import type {BibMessage, Root} from 'bib-parse'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {reporter} from 'vfile-reporter'
import {
  type BibFile,
  COMMON_FLAGS,
  canRewrite,
  parse,
  readBibFiles,
  write
} from '../bib-files/bib-file.js'
import {blame, type Config} from '../bib-files/config.js'
import {createProgress, type Progress} from '../progress.js'
import {UsageError} from '../usage-error.js'
import {toJsonReport} from './json-report.js'
import {isPage} from './page-files.js'

const HELP = `Usage: bib lint [options] FILE|FOLDER|GLOB...

Reports faults in .bib files. The files are linted together, so keys, macros and
crossrefs are followed from one to another. \`-\` is standard input.

Options:
      --fix            mend what has only one reading, and change nothing else
  -f, --frail          exit with 1 on warnings too
      --json           print the messages as JSON, on standard output
      --pages GLOB     report entries that these Markdown or LaTeX files do not cite
      --preset NAME    start from the rules recommended (default), all or none
      --rule ID=LEVEL  set a rule to off, warn or error
  -c, --config FILE    use this config file, not the nearest bib.config.json (or .mjs, .js)
      --no-config      use no config file
  -q, --quiet          say nothing of files with no messages
  -h, --help           show this help

A config file:    {"rules": {"month": "off", "doi": ["error", {"allowUrl": false}]}}
In a .bib file:   % bib-lint-disable [ID, ...]       up to % bib-lint-enable
                  % bib-lint-disable-next [ID, ...]  for the next entry or field

Exits with 1 when there are errors, and with 2 when it could not run.
`

const FLAGS = {
  ...COMMON_FLAGS,
  fix: {type: 'boolean'},
  frail: {type: 'boolean', short: 'f'},
  json: {type: 'boolean'},
  pages: {type: 'string', multiple: true},
  preset: {type: 'string'},
  rule: {type: 'string', multiple: true}
} as const

type Flags = ReturnType<typeof parseArgs<{options: typeof FLAGS}>>['values']

export async function run(args: string[]): Promise<number> {
  const {values: flags, positionals} = parseArgs({args, options: FLAGS, allowPositionals: true})
  if (flags.help) {
    process.stdout.write(HELP)
    return 0
  }
  if (flags.fix && flags.json && positionals.includes('-')) {
    throw new UsageError('--json and the fixed text of `-` cannot both go to standard output')
  }
  // A shell turns `--pages *.md` into one value and many more arguments.
  const morePages = flags.pages ? positionals.filter(isPage) : []
  flags.pages?.push(...morePages)
  const names = positionals.filter((name) => !morePages.includes(name))
  const inputs = await readBibFiles(names, flags)
  const options = new Map<Config, Options>()
  for (const {config} of inputs) {
    if (!options.has(config)) options.set(config, await toOptions(config, flags))
  }
  const progress = createProgress()
  try {
    lint(inputs, (input) => options.get(input.config) ?? {}, flags.fix ?? false, progress)
  } finally {
    progress.clear()
  }
  const files = inputs.map(({file}) => file)
  if (flags.json) process.stdout.write(toJsonReport(files))
  else printReport(files, flags)
  return files.some(({messages}) => messages.some(({fatal}) => fatal || flags.frail)) ? 1 : 0
}

async function toOptions({path, settings}: Config, flags: Flags): Promise<Options> {
  const rules: Record<string, Setting> = {...settings.rules}
  const pages = flags.pages ?? settings.pages?.map((page) => resolve(dirname(path ?? '.'), page))
  if (pages) {
    // The Markdown parser is loaded only when there are pages to read.
    const {readCitedKeys} = await import('./cited-keys.js')
    rules['uncited-entry'] = withSetting(rules['uncited-entry'], undefined, {
      cited: readCitedKeys(pages)
    })
  }
  for (const flag of flags.rule ?? []) {
    const [id = '', level = true] = flag.split('=', 2)
    rules[id] = withSetting(rules[id], level, {})
  }
  const preset = (flags.preset ?? settings.preset) as Options['preset']
  const options = {preset, rules, plugins: settings.plugins}
  // Fail on a bad setting before any file is changed.
  blame(path, () => unified().use(bibLint, options).freeze())
  return options
}

/** A rule's setting with another level or more options. */
function withSetting(setting: Setting | undefined, level: unknown, more: object): Setting {
  const isOptions = typeof setting === 'object' && !Array.isArray(setting)
  const [earlier = true, options] = isOptions ? [true, setting] : [setting].flat()
  return [level ?? earlier, {...(options as object), ...more}] as Setting
}

function lint(
  inputs: BibFile[],
  optionsOf: (input: BibFile) => Options,
  fix: boolean,
  progress: Progress
): void {
  const trees = inputs.map((input) => {
    const tree = parse(input, progress)
    return fix ? mend(input, tree, optionsOf(input)) : tree
  })
  for (const [index, {file}] of inputs.entries()) {
    const onProgress = (done: number, total: number) =>
      progress.update(`Linting ${file.path}`, done, total)
    const options = {...optionsOf(inputs[index] as BibFile), files: trees, onProgress}
    unified()
      .use(bibLint, options)
      .runSync(trees[index] as Root, file)
  }
}

function mend(input: BibFile, tree: Root, options: Options): Root {
  if (!canRewrite(input, tree)) {
    const reason =
      'Nothing was mended, since this file’s bytes could not be kept; save it as UTF-8 first'
    input.file.message(reason, {ruleId: 'not-fixed', source: 'bib-lint'})
    if (input.isStandardInput) process.stdout.write(input.file.value)
    return tree
  }
  const fixed = unified()
    .use(bibLint, {...options, fix: 'only'})
    .runSync(tree, new VFile())
  if (fixed !== tree || input.isStandardInput) write(input, fixed)
  return fixed
}

function printReport(files: VFile[], {quiet, fix}: Flags): void {
  const report =
    files.length > 0
      ? reporter(files, {quiet, color: process.stderr.isTTY ? undefined : false})
      : ''
  const fixable = files.flatMap(({messages}) =>
    messages.filter((message: BibMessage) => message.fix)
  )
  const hint = fixable.length > 0 && !fix ? `${fixable.length} can be mended with --fix\n` : ''
  if (report) process.stderr.write(`${report}\n${hint}`)
}
