import {parseArgs} from 'node:util'
import bibLint, {type Options} from 'bib-lint'
import type {BibMessage, Root} from 'bib-parse'
import {unified} from 'unified'
import type {VFile} from 'vfile'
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
import {type Config, pagesOf} from '../bib-files/config.js'
import {oneOf} from '../flags.js'
import type {Io} from '../io/io.js'
import {findPages, splitPageArguments} from '../pages/page-files.js'
import {toGithubReport} from '../report/github.js'
import {toJsonReport} from '../report/json.js'
import {printReport} from '../report/text.js'
import {tuneEngine} from '../tune-engine.js'
import {UsageError} from '../usage-error.js'
import {toOptions, withRule} from './options.js'
import {reportUnknownKeys} from './unknown-keys.js'

const HELP = `Usage: bib lint [options] FILE|FOLDER|GLOB...

Reports faults in .bib files. The files are linted together, so keys, macros and
crossrefs are followed from one to another. \`-\` is standard input.

Options:
      --fix            mend what has only one reading, and change nothing else
  -f, --frail          exit with 1 on warnings too
      --report KIND    text (default); or json or github, on standard output
      --json           the same as --report json
      --pages GLOB     check these Markdown or LaTeX files too: report the keys that they
                       cite and no entry has, and the entries that they do not cite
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
  quiet: {type: 'boolean', short: 'q'},
  report: {type: 'string'},
  json: {type: 'boolean'},
  pages: {type: 'string', multiple: true},
  preset: {type: 'string'},
  rule: {type: 'string', multiple: true}
} as const

/** The files that one config file governs. */
interface Group {
  options: Options
  /** The paths of the pages that cite them. */
  pages: string[] | undefined
}

/** `bib lint`. */
export async function run(args: string[], io: Io): Promise<number> {
  const {values: flags, positionals} = parseArgs({args, options: FLAGS, allowPositionals: true})
  if (flags.help) {
    io.print(HELP)
    return 0
  }
  const report =
    oneOf('report', flags.report, ['text', 'json', 'github']) ?? (flags.json ? 'json' : 'text')
  if (flags.fix && report !== 'text' && positionals.includes('-')) {
    throw new UsageError('the report and the fixed text of `-` cannot both go to standard output')
  }
  const {names, pages} = splitPageArguments(positionals, flags.pages)
  const inputs = await readBibFiles(names, flags, io)
  await tuneEngine(inputs.map(({bytes}) => bytes))
  // All are set up first, so that a bad setting stops the command before any file is changed.
  const groups = new Map<Config, Group>()
  for (const config of new Set(inputs.map(({config}) => config))) {
    groups.set(config, {
      options: toOptions(config, flags),
      pages: await findPages(pages ?? pagesOf(config))
    })
  }
  const optionsOf = ({config}: BibFile) => (groups.get(config) as Group).options
  const trees = inputs.map((input) =>
    flags.fix ? mend(input, optionsOf(input), io) : parse(input, io)
  )
  const pageFiles = await lintPages([...groups.values()], trees, io)
  for (const [index, input] of inputs.entries()) {
    const onProgress = (done: number, total: number) =>
      io.progress.update(`Linting ${input.file.path}`, done, total)
    unified()
      .use(bibLint, {...optionsOf(input), files: trees, onProgress})
      .runSync(trees[index] as Root, input.file)
  }
  const files = [...inputs.map(({file}) => file), ...pageFiles]
  if (report === 'text') printReport(files, io, flags)
  else io.print(report === 'json' ? toJsonReport(files) : toGithubReport(files))
  if (report === 'text' && !flags.fix) suggestFix(files, io)
  return statusOf(files, flags.frail)
}

function mend(input: BibFile, options: Options, io: Io): Root {
  const tree = parse(input, io)
  const why = whyReadOnly(input, tree)
  if (why)
    input.file.message(`Nothing was mended, since ${why}`, {
      ruleId: 'not-fixed',
      source: 'bib-lint'
    })
  const fixed = why
    ? tree
    : unified()
        .use(bibLint, {...options, fix: 'only'})
        .runSync(tree)
  save(input, fixed === tree ? undefined : toBytes(fixed), io)
  return input.file.stored || input.isStandardInput ? fixed : tree
}

/** Tells each group's rules what its pages cite, and gives the pages that have messages. */
async function lintPages(groups: Group[], trees: Root[], io: Io): Promise<VFile[]> {
  const files = new Map<string, VFile>()
  for (const group of groups) {
    if (!group.pages) continue
    // The Markdown parser is loaded only when there are pages to read.
    const {readPages} = await import('../pages/read-pages.js')
    const pages = readPages(group.pages, trees, io)
    const cited = [...new Set(pages.flatMap(({keys}) => keys))]
    group.options = withRule(group.options, 'uncited-entry', {cited})
    reportUnknownKeys(pages, trees, group.options)
    for (const {file} of pages) if (file.messages.length > 0) files.set(file.path, file)
  }
  return [...files.values()]
}

function suggestFix(files: VFile[], io: Io): void {
  const fixable = files.flatMap(({messages}) =>
    messages.filter((message: BibMessage) => message.fix)
  )
  if (fixable.length > 0) io.tell(`${fixable.length} can be mended with --fix\n`)
}
