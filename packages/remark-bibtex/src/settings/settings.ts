import type {WordingOptions} from 'bbl-to-hast'
import type {Words} from 'bst-styles'
import type {Root} from 'mdast'
import {platform} from '#bibtex-platform'
import type {Options, PageOptions} from '../options.js'
import {blocksOf} from '../page/blocks.js'
import type {PageFile} from '../page/file.js'
import type {Place, Report} from '../report.js'
import {
  boolean,
  type Content,
  content,
  type Field,
  integer,
  isRecord,
  listOf,
  oneOf,
  readFields,
  string,
  strings,
  textsByName,
  type Values
} from './fields.js'
import {warnOfForeignSettings} from './foreign.js'
import type {Matter} from './front-matter.js'
import {readWords} from './language.js'
import {type References, referencesIn} from './references.js'

export const pageFields = {
  bibliography: strings,
  bibliographyText: listOf(content),
  style: string,
  styleText: content,
  nocite: strings,
  citations: oneOf('numeric', 'superscript', 'author-year', 'label'),
  conventions: boolean,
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
  preambleLines: boolean,
  citationLanguage: string,
  citationWords: {expects: 'a map of words', read: (value) => (isRecord(value) ? value : undefined)}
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

/** Where a database or a style comes from. */
export interface Input {
  names: string[]
  texts: Content[]
  /** Texts of the settings below these, which `names` may ask for by their path. */
  offered: Content[]
  /** Those of the page's front matter, which come before the rest. */
  references?: References
  /** Named by the page, which may not reach outside the root. */
  fromPage: boolean
  place?: Place
}

type PageValues = Values<typeof pageFields>

/** The options in force for a page, or for one list on it. */
export interface Settings extends PageValues, Pick<Options, 'limits' | 'linkPrefix'> {
  database: Input
  program: Input
  /** The words that we write ourselves. */
  words: Words
}

const NO_INPUT: Input = {names: [], texts: [], offered: [], fromPage: false}
const FRONT_MATTER_NAMES = [...Object.keys(pageFields), ...ALIASES.keys(), 'csl', 'references']

/** The names in front matter that can matter under some options. */
export function frontMatterNames({citationLanguage, site}: Options): string[] {
  const language = citationLanguage === 'auto' ? ['lang'] : []
  return [...FRONT_MATTER_NAMES, ...language, ...(site ? ['site'] : [])]
}

interface Sources {
  file: PageFile
  options: Options
  matter: Matter
  report: Report
}

/** The settings that the options give, and those with the page's own laid over them. */
export function readSettings(tree: Root, sources: Sources): {site: Settings; page: Settings} {
  const {file, options, matter, report} = sources
  const given = withAliases({...options})
  warnOfForeignSettings(given, matter, report)
  const siteValues = readFields(siteFields, given, (_, reason) =>
    report.fail('invalid-option', `The option ${reason}`)
  )
  const pageValues = readFields(pageFields, withAliases(matter.values), (name, reason) =>
    report.warn(
      'invalid-option',
      `In front matter, ${reason}; it was ignored`,
      matter.placeOf(name)
    )
  )
  const words = readWords({...siteValues, ...pageValues}, matter, report)
  const defaults = {database: NO_INPUT, program: NO_INPUT, limits: options.limits, words}
  const site = overlay(defaults, siteValues)
  const page = withMarkedDatabase(overlay(site, pageValues, matter.placeOf), tree)
  const references = referencesIn(matter)
  const database = references ? {...page.database, references} : page.database
  const idPrefix = page.idPrefix?.replaceAll('{path}', () => slugOf(file))
  return {site, page: {...page, database, idPrefix}}
}

/** A page's path as part of an id: `posts/tides.md` gives `posts-tides`. */
function slugOf({cwd, path = ''}: PageFile): string {
  return platform
    .shortPath(path, cwd)
    .replace(/\.[^./\\]*$/, '')
    .replace(/[^\p{L}\p{N}_-]+/gu, '-')
}

export function namesDatabase({database: {names, texts, references}}: Settings): boolean {
  return names.length + texts.length > 0 || references !== undefined
}

/** `\bibliography{refs}`, pasted from a paper, names the database when nothing else does. */
function withMarkedDatabase(settings: Settings, tree: Root): Settings {
  if (namesDatabase(settings)) return settings
  for (const block of blocksOf(tree)) {
    const node = block.type === 'bibtexOutput' ? block.typed : block
    if (node?.type !== 'bibliographyMarker') continue
    const names = /^\\bibliography\{(.+)\}/.exec(node.value)?.[1]
    const bibliography = names?.split(',').map((name) => name.trim())
    if (bibliography) return overlay(settings, {bibliography}, () => node.position)
  }
  return settings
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
export function citationOptions(settings: Settings, link?: WordingOptions['link']): WordingOptions {
  const {citationPunctuation, sortCitations, compressCitations, words} = settings
  return {citationPunctuation, sortCitations, compressCitations, citationWords: words, link}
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
