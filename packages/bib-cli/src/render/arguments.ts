import {existsSync} from 'node:fs'
import {extname, resolve} from 'node:path'
import {parseArgs} from 'node:util'
import {type Format, formats} from 'bbl-to-hast/convert'
import type {Options} from 'remark-bibtex'
import {oneOf} from '../flags.js'
import {isFolder} from '../io/find-files.js'
import {UsageError} from '../usage-error.js'

export const HELP = `Usage: bib render FILE [options]
       bib render FOLDER --list PAGE -o OUT [options]

Turns a Markdown page, a whole database (.bib, CSL-JSON or CSL-YAML) or a .bbl into HTML.
FILE may be - for standard input. A FOLDER of pages becomes a book with one list.

  -o, --output FILE        write there, not to standard output
  -b, --bibliography FILE  a database for the page; may be repeated
  -s, --style STYLE        the name or path of a .bst (default: numeric; see bib style)
      --citations MODE     numeric, superscript, author-year or label
      --citation-language TAG  the language of words such as "and", as in de; or auto
      --no-conventions     do not word citations as the style's own class does
      --nocite KEYS        keys to list without citing, or '*'; of a database, list only these
      --macros TEX         extra TeX definitions
      --heading TEXT       a heading for the list (not for a .bbl)
      --links              add DOI, arXiv and URL links where the style prints none (likewise)
      --id-prefix TEXT     goes before every id
      --dialect 0.98       the style is in BibTeX's older language
      --preamble-lines     put each @preamble on its own line
      --standalone         write a whole page, with its stylesheet
      --client             add the script for reference cards to that page, or to a book
      --from KIND          md, bib or bbl (default: by FILE's extension)
      --to FORMAT          html; for a database or .bbl also markdown, text, rst or latex;
                           for a database also json
      --list PAGE          the page of a book that holds the list
      --pages GLOB         a book's pages, in reading order; may be repeated (default: all)
      --allow-html         keep the page's own HTML and links of any scheme
      --root FOLDER        front matter cannot name a file outside it, nor a book copy one
      --strict             fail on an unknown key or a broken cited entry

A flag wins over the page's front matter. Exits with 0 when it rendered, warnings or not.
`

const KINDS = ['md', 'bib', 'bbl'] as const
const KIND_OF_EXTENSION = new Map<string, Request['from']>([
  ...['md', 'markdown', 'mdown', 'mkd'].map((name) => [name, 'md'] as const),
  ...['bib', 'json', 'yaml', 'yml'].map((name) => [name, 'bib'] as const),
  ['bbl', 'bbl']
])

export interface Request {
  /** `-` is standard input. */
  path: string
  from: (typeof KINDS)[number]
  to: Format | 'json'
  /** Whether `path` is a folder. */
  isBook: boolean
  list: string | undefined
  pages: string[] | undefined
  output: string | undefined
  standalone: boolean
  client: boolean
  allowHtml: boolean
  /** Only those that a flag set. */
  options: Options
}

const text = {type: 'string'} as const
const texts = {type: 'string', multiple: true} as const
const flag = {type: 'boolean'} as const

const FLAGS = {
  output: {...text, short: 'o'},
  bibliography: {...texts, short: 'b'},
  style: {...text, short: 's'},
  citations: text,
  'citation-language': text,
  'no-conventions': flag,
  nocite: texts,
  macros: texts,
  heading: text,
  links: flag,
  'id-prefix': text,
  dialect: text,
  'preamble-lines': flag,
  standalone: flag,
  client: flag,
  list: text,
  pages: texts,
  from: text,
  to: text,
  'allow-html': flag,
  root: text,
  strict: flag,
  help: {...flag, short: 'h'}
} as const

export function readArguments(args: string[]): Request | 'help' {
  const {values, positionals} = parseArgs({args, options: FLAGS, allowPositionals: true})
  if (values.help) return 'help'
  const [path] = positionals
  if (path === undefined || positionals.length > 1) {
    throw new UsageError('name one file or folder to render, as in `bib render paper.md`')
  }
  if (path !== '-' && !existsSync(path)) {
    throw new UsageError(`cannot find \`${path}\`; looked for ${resolve(path)}`)
  }
  const isBook = isFolder(path)
  const from = isBook ? 'md' : (oneOf('from', values.from, KINDS) ?? kindOf(path))
  const to = oneOf('to', values.to, [...formats, 'json']) ?? 'html'
  const mistakes: [boolean | undefined, string][] = [
    [to === 'json' && from !== 'bib', '`--to json` takes a database, such as a .bib'],
    [
      to !== 'html' && from === 'md',
      `\`--to ${to}\` takes a .bib or a .bbl; Markdown renders only to HTML`
    ],
    [to !== 'html' && values.standalone, '`--standalone` is only for HTML'],
    [
      values.client && !values.standalone && !isBook,
      '`--client` needs `--standalone`, or a folder'
    ],
    [!isBook && Boolean(values.list ?? values.pages), '`--list` and `--pages` are for a folder']
  ]
  const [, mistake] = mistakes.find(([isMade]) => isMade) ?? []
  if (mistake) throw new UsageError(mistake)

  const modes = ['numeric', 'superscript', 'author-year', 'label'] as const
  const options: Options = {
    bibliography: values.bibliography,
    style: values.style,
    citations: oneOf('citations', values.citations, modes),
    citationLanguage: values['citation-language'],
    conventions: values['no-conventions'] ? false : undefined,
    nocite: values.nocite,
    macros: values.macros,
    bibliographyHeading: values.heading,
    bibliographyLinks: values.links,
    idPrefix: values['id-prefix'],
    dialect: oneOf('dialect', values.dialect, ['0.98', '0.99'] as const),
    preambleLines: values['preamble-lines'],
    root: values.root,
    strict: values.strict
  }
  return {
    path,
    from,
    to,
    isBook,
    list: values.list,
    pages: values.pages,
    client: values.client ?? false,
    output: values.output,
    standalone: values.standalone ?? false,
    allowHtml: values['allow-html'] ?? false,
    options: Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))
  }
}

function kindOf(path: string): Request['from'] {
  const kind = path === '-' ? 'md' : KIND_OF_EXTENSION.get(extname(path).slice(1).toLowerCase())
  if (kind) return kind
  throw new UsageError(`cannot tell what \`${path}\` is; add \`--from\` with ${KINDS.join(', ')}`)
}
