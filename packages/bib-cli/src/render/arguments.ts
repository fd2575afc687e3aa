import {extname} from 'node:path'
import {parseArgs} from 'node:util'
import {type Format, formats} from 'bbl-to-hast/convert'
import type {Options} from 'remark-bibtex'
import {UsageError} from '../usage-error.js'

export const HELP = `Usage: bib render FILE [options]

Turns a Markdown page, a whole .bib or a .bbl into HTML. FILE may be - for standard input.

  -o, --output FILE        write there, not to standard output
  -b, --bibliography FILE  a .bib for the page; may be repeated
  -s, --style STYLE        the name or path of a .bst (default: numeric)
      --citations MODE     numeric, superscript, author-year or label
      --nocite KEYS        keys to list without citing, or '*'; of a .bib, list only these
      --macros TEX         extra TeX definitions
      --heading TEXT       a heading for the list (not for a .bbl)
      --links              add DOI, arXiv and URL links where the style prints none (likewise)
      --id-prefix TEXT     goes before every id
      --dialect 0.98       the style is in BibTeX's older language
      --preamble-lines     put each @preamble on its own line
      --standalone         write a whole page, with its stylesheet
      --from KIND          md, bib or bbl (default: by FILE's extension)
      --to FORMAT          html, or for a .bib or .bbl: markdown, text, rst or latex
      --allow-html         keep the page's own HTML and links of any scheme
      --root FOLDER        front matter cannot name a file outside it
      --strict             fail on an unknown key or a broken cited entry

A flag wins over the page's front matter. Exits with 0 when it rendered, warnings or not.
`

const KINDS = ['md', 'bib', 'bbl'] as const
const MARKDOWN_EXTENSIONS = new Set(['markdown', 'mdown', 'mkd'])

export interface Request {
  /** `-` is standard input. */
  path: string
  from: (typeof KINDS)[number]
  to: Format
  output: string | undefined
  standalone: boolean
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
  nocite: texts,
  macros: texts,
  heading: text,
  links: flag,
  'id-prefix': text,
  dialect: text,
  'preamble-lines': flag,
  standalone: flag,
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
    throw new UsageError('name one file to render, as in `bib render paper.md`')
  }
  const from = oneOf('from', values.from, KINDS) ?? kindOf(path)
  const to = oneOf('to', values.to, formats) ?? 'html'
  if (to !== 'html' && from === 'md') {
    throw new UsageError(`\`--to ${to}\` takes a .bib or a .bbl; Markdown renders only to HTML`)
  }
  if (to !== 'html' && values.standalone) throw new UsageError('`--standalone` is only for HTML')

  const modes = ['numeric', 'superscript', 'author-year', 'label'] as const
  const options: Options = {
    bibliography: values.bibliography,
    style: values.style,
    citations: oneOf('citations', values.citations, modes),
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
    output: values.output === '-' ? undefined : values.output,
    standalone: values.standalone ?? false,
    allowHtml: values['allow-html'] ?? false,
    options: Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))
  }
}

function oneOf<Choice extends string>(
  name: string,
  value: string | undefined,
  choices: readonly Choice[]
): Choice | undefined {
  const choice = choices.find((candidate) => candidate === value)
  if (value === undefined || choice) return choice
  throw new UsageError(`\`--${name}\` cannot be \`${value}\`; use ${choices.join(', ')}`)
}

function kindOf(path: string): Request['from'] {
  const extension = extname(path).slice(1).toLowerCase()
  if (path === '-' || MARKDOWN_EXTENSIONS.has(extension)) return 'md'
  const kind = KINDS.find((candidate) => candidate === extension)
  if (kind) return kind
  throw new UsageError(`cannot tell what \`${path}\` is; add \`--from\` with ${KINDS.join(', ')}`)
}
