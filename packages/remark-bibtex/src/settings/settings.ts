import type {CitationOptions} from 'bbl-to-hast'
import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import type {Options, PageOptions} from '../options.js'
import {blocksOf} from '../page/blocks.js'
import type {Place, Report} from '../report.js'
import {
  boolean,
  type Content,
  content,
  type Field,
  integer,
  listOf,
  oneOf,
  readFields,
  string,
  strings,
  textsByName,
  type Values
} from './fields.js'
import {findFrontMatter} from './front-matter.js'

export const pageFields = {
  bibliography: strings,
  bibliographyText: listOf(content),
  style: string,
  styleText: content,
  nocite: strings,
  citations: oneOf('numeric', 'superscript', 'author-year', 'label'),
  macros: strings,
  idPrefix: {
    expects: 'text with no white space, `#` or `%`',
    read: (value) => (typeof value === 'string' && !/[\s#%]/.test(value) ? value : undefined)
  },
  citationPunctuation: textsByName([
    'open',
    'close',
    'separator',
    'authorYearSeparator',
    'yearSeparator',
    'noteSeparator'
  ]),
  sortCitations: boolean,
  compressCitations: boolean,
  citationBacklinks: boolean,
  citationPreviews: boolean,
  bibliographyHeading: string,
  bibliographyHeadingDepth: integer(1, 6),
  bibliographyLinks: boolean,
  sectionBibliographies: integer(0, 6),
  suppressBibliography: boolean,
  minCrossrefs: integer(0),
  dialect: oneOf('0.99', '0.98'),
  preambleLines: boolean
} satisfies Record<keyof PageOptions, Field<unknown>>

const siteFields = {
  ...pageFields,
  strict: boolean,
  root: string,
  linkPrefix: string,
  printMessages: boolean
}

/** pandoc's and rehype-citation's names for our options. */
const ALIASES = new Map([
  ['noCite', 'nocite'],
  ['reference-section-title', 'bibliographyHeading'],
  ['suppress-bibliography', 'suppressBibliography']
])

const CSL =
  '`csl` has no effect, as styles here are BibTeX’s: set `style` to the name or path of a `.bst`, such as `numeric`, `author-year`, `apalike` or `ieeetr`'

/** Where a database or a style comes from. */
export interface Input {
  names: string[]
  texts: Content[]
  /** Texts of the settings below these, which `names` may ask for by their path. */
  offered: Content[]
  /** Named by the page, which may not reach outside the root. */
  fromPage: boolean
  place?: Place
}

type PageValues = Values<typeof pageFields>

/** The options in force for a page, or for one list on it. */
export interface Settings extends PageValues, Pick<Options, 'limits' | 'linkPrefix'> {
  database: Input
  program: Input
}

const NO_INPUT: Input = {names: [], texts: [], offered: [], fromPage: false}
const FRONT_MATTER_NAMES = [...Object.keys(pageFields), ...ALIASES.keys(), 'csl']

export function readSettings(tree: Root, file: VFile, options: Options, report: Report): Settings {
  return withMarkedDatabase(readOptionsAndMatter(tree, file, options, report), tree)
}

/** `\bibliography{refs}`, pasted from a paper, names the database when nothing else does. */
function withMarkedDatabase(settings: Settings, tree: Root): Settings {
  if (settings.database.names.length + settings.database.texts.length > 0) return settings
  for (const block of blocksOf(tree)) {
    const node = block.type === 'bibtexOutput' ? block.typed : block
    if (node?.type !== 'bibliographyMarker') continue
    const names = /^\\bibliography\{(.+)\}/.exec(node.value)?.[1]
    const bibliography = names?.split(',').map((name) => name.trim())
    if (bibliography) return overlay(settings, {bibliography}, () => node.position)
  }
  return settings
}

function readOptionsAndMatter(tree: Root, file: VFile, options: Options, report: Report): Settings {
  const given = withAliases({...options})
  if (given.csl !== undefined) report.warn('csl', CSL)
  const site = readFields(siteFields, given, (_, reason) =>
    report.fail('invalid-option', `The option ${reason}`)
  )
  const settings = overlay({database: NO_INPUT, program: NO_INPUT, limits: options.limits}, site)
  const matter = findFrontMatter(tree, file, FRONT_MATTER_NAMES, report)
  if (!matter) return settings
  if (matter.values.csl !== undefined) report.warn('csl', CSL, matter.placeOf('csl'))
  const values = readFields(pageFields, withAliases(matter.values), (name, reason) =>
    report.warn(
      'invalid-option',
      `In front matter, ${reason}; it was ignored`,
      matter.placeOf(name)
    )
  )
  return overlay(settings, values, matter.placeOf)
}

/** Lays values over settings. Those of a page come with `placeOf`, for messages about them. */
export function overlay(
  settings: Settings,
  values: PageValues,
  placeOf?: (name: string) => Place
): Settings {
  const input = (below: Input, name: string, names?: string[], texts?: Content[]): Input => {
    if (!names && !texts) return below
    const offered = [...below.offered, ...below.texts]
    return {
      names: names ?? [],
      texts: texts ?? [],
      offered,
      fromPage: Boolean(placeOf),
      place: placeOf?.(name)
    }
  }
  const {bibliography, bibliographyText, style, styleText} = values
  return {
    ...settings,
    ...values,
    database: input(settings.database, 'bibliography', bibliography, bibliographyText),
    program: input(settings.program, 'style', style ? [style] : undefined, styleText && [styleText])
  }
}

/** The settings that decide the words of a citation. */
export function citationOptions({
  citationPunctuation,
  sortCitations,
  compressCitations
}: Settings): CitationOptions {
  return {citationPunctuation, sortCitations, compressCitations}
}

function withAliases(record: Record<string, unknown>): Record<string, unknown> {
  const result = {...record}
  for (const [alias, name] of ALIASES) if (alias in record) result[name] ??= record[alias]
  return result
}

/** The keys of `nocite`, which pandoc's users write as `@a, @b` or `[@a; @b]`. */
export function toKeys(values: readonly string[]): string[] {
  return values
    .flatMap((value) => value.split(/[\s,;]+/))
    .map((word) => word.replace(/^\[?@|\]$/g, '').replace(/^\{(.*)\}$/, '$1'))
    .filter(Boolean)
}
