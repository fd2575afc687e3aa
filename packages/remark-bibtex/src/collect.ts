// What a page cites, for tools that do not render it.
import {type Database, type DatabaseEntry, toDatabase} from 'bib-parse'
import type {Position} from 'unist'
import {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {collect} from './collect/collect.js'
import {findEntry} from './collect/find-entry.js'
import type {Page} from './page/page.js'
import {readPage} from './page/read-page.js'
import {strings} from './settings/fields.js'
import {readYaml, splitFrontMatter} from './settings/front-matter.js'
import {toKeys} from './settings/settings.js'

export interface CollectOptions {
  /** The page's path. A page that ends in `.mdx` is read as MDX. */
  path?: string | undefined
  /** Tells a key in running text from a handle such as `@octocat`, which is left out. */
  database?: Database | undefined
}

/** A key that a page cites, or names in `nocite` or a publication list. */
export interface PageKey {
  /** As typed. */
  key: string
  /** The entry of `database` that it names: by its key in any case, an alias, a DOI or an arXiv number. */
  entry: DatabaseEntry | undefined
  /** Whether that or a database which the page itself names has it. */
  known: boolean
  position: Position | undefined
}

export interface PageCitations {
  /** In reading order, with repeats. */
  keys: PageKey[]
  /** Whether any entry may be listed: by `nocite: '*'`, or by a publication list with no `keys`. */
  all: boolean
  /** The page's front matter. */
  matter: Record<string, unknown>
}

/** Finds what a page of Markdown or MDX cites, as the plugin would. */
export function collectPage(source: string, options: CollectOptions = {}): PageCitations {
  const {path, database = toDatabase('')} = options
  const {tree, page} = readPage({cwd: new VFile().cwd, path, value: source}, {})
  const {keys, scopes, publications} = collect(tree, {database, settings: page.settings})
  const lists = publications.map(({code}) => readYaml(code, 'invalid-publication-list'))
  const named = lists.map((list) => ({
    keys: strings.read(list?.values.keys),
    position: list?.placeOf('keys')
  }))
  const listed = named.flatMap(({keys: typed = [], position}) =>
    toKeys(typed).map((key) => ({key, entry: findEntry(database, key), position}))
  )
  return {
    keys: [...keys, ...listed].map(({key, entry, position = page.matter.placeOf('nocite')}) => ({
      key,
      entry,
      known: entry !== undefined || isInOwnDatabase(page, key),
      position
    })),
    all: scopes.some((scope) => scope.keys.has('*')) || named.some((list) => !list.keys),
    matter: page.matter.values
  }
}

function isInOwnDatabase(page: Page, key: string): boolean {
  try {
    return page.database !== undefined && findEntry(page.database, key) !== undefined
  } catch (error) {
    // The page names a file that cannot be read.
    if (error instanceof VFileMessage) return false
    throw error
  }
}

/**
 * A page's front matter, and the page with that blanked out. `values` is empty when there is none,
 * and `undefined` when it is not a map of YAML.
 */
export function readFrontMatter(source: string): {
  values: Record<string, unknown> | undefined
  body: string
} {
  const {yaml, body} = splitFrontMatter(source)
  return {values: yaml ? readYaml(yaml, 'invalid-front-matter')?.values : {}, body}
}
