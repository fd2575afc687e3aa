import {parseArgs} from 'node:util'
import {extractBib} from 'bib-lint/extract'
import {type BibMessage, fromBib, type Root} from 'bib-parse'
import {fromCsl, isCsl} from 'bib-parse/csl'
import {quote} from 'bib-util'
import type {VFile} from 'vfile'
import {type BibFile, COMMON_FLAGS, parse, readBibFiles, statusOf} from '../bib-files/bib-file.js'
import {pagesOf} from '../bib-files/config.js'
import type {Io} from '../io/io.js'
import {reportUnknownKeys} from '../lint/unknown-keys.js'
import {findPages, splitPageArguments} from '../pages/page-files.js'
import {readPages} from '../pages/read-pages.js'
import {printReport} from '../report/text.js'
import {UsageError} from '../usage-error.js'

const HELP = `Usage: bib extract [options] FILE|FOLDER|GLOB... --pages GLOB

Writes one .bib file of the entries that some pages cite, with their macros, their
parents and what they cite in turn. A FILE may be CSL-JSON or CSL-YAML too, or
\`-\` for standard input.

Options:
      --pages GLOB    the Markdown or LaTeX files that cite (default: pages in the config file)
      --omit NAMES    fields to leave out, with commas between, as in --omit file,annote
  -o, --output FILE   write there, not to standard output
  -f, --frail         exit with 1 when a page cites a key that no entry has
  -c, --config FILE   use this config file, not the nearest bib.config.json (or .mjs, .js)
      --no-config     use no config file
  -h, --help          show this help

Exits with 1 when a cited entry is broken and was left out, and with 2 when it could not run.
`

const FLAGS = {
  ...COMMON_FLAGS,
  pages: {type: 'string', multiple: true},
  omit: {type: 'string', multiple: true},
  output: {type: 'string', short: 'o'},
  frail: {type: 'boolean', short: 'f'}
} as const

/** `bib extract`. */
export async function run(args: string[], io: Io): Promise<number> {
  const {values: flags, positionals} = parseArgs({args, options: FLAGS, allowPositionals: true})
  if (flags.help) {
    io.print(HELP)
    return 0
  }
  const {names, pages: named} = splitPageArguments(positionals, flags.pages)
  const inputs = await readBibFiles(names, flags, io)
  const paths = await findPages(named ?? inputs.map(({config}) => pagesOf(config)).find(Boolean))
  if (!paths) throw new UsageError('name the pages that cite, as in `--pages "docs/**/*.md"`')
  const files = new Map<Root, VFile>()
  for (const input of inputs) files.set(await toTree(input, io), input.file)
  const trees = [...files.keys()]
  const pages = readPages(paths, trees, io)
  reportUnknownKeys(pages, trees)
  const omit = flags.omit?.flatMap((list) => list.split(',').map((name) => name.trim()))
  const {value, damaged} = extractBib(trees, {keys: pages.flatMap(({keys}) => keys), omit})
  const fail = (tree: Root, effect: string, cause: BibMessage | undefined) => {
    const origin = {place: cause?.place, ruleId: 'not-extracted', source: 'bib-cli'}
    const file = files.get(tree) as VFile
    file.message(`${effect}: ${cause?.reason}`, origin).fatal = true
  }
  const misread = trees.filter((tree) => findError(tree, spoilsTheFile))
  for (const tree of misread) fail(tree, 'Nothing was written', findError(tree, spoilsTheFile))
  for (const {key, tree} of misread.length > 0 ? [] : damaged) {
    fail(
      tree,
      `The entry ${quote(key)} was left out`,
      findError(tree, ({entry}) => entry === key)
    )
  }
  const reported = [...files.values(), ...pages.map(({file}) => file)]
  printReport(reported, io, {quiet: true})
  if (misread.length === 0) io.write(flags.output, value)
  return statusOf(reported, flags.frail)
}

/** CSL is turned into BibLaTeX, as the plugin turns it. */
async function toTree(input: BibFile, io: Io): Promise<Root> {
  const {file, bytes, config} = input
  const source = {path: file.path, value: bytes}
  if (!isCsl(source)) return parse(input, io)
  const yaml = await import('yaml')
  const parseYaml = (text: string) => yaml.parse(text, {schema: 'failsafe', logLevel: 'error'})
  const {entries, fileMessages} = fromCsl(source, {limits: config.settings.limits, parseYaml})
  file.messages.push(...fileMessages)
  return fromBib(entries.map((entry) => entry.source).join('\n'))
}

function findError({data}: Root, test: (message: BibMessage) => boolean): BibMessage | undefined {
  return data?.messages?.find((message) => message.fatal && test(message))
}

/** Such a fault may have changed any entry, so that a copy would pass on text that nobody wrote. */
function spoilsTheFile({ruleId = ''}: BibMessage): boolean {
  return /^(?:\w+-encoding|merge-conflict|not-bibtex|limit-file-size)$/.test(ruleId)
}
