// Which folder of an Astro project holds the pages, and how Astro makes routes of them.
import {existsSync, readdirSync, realpathSync} from 'node:fs'
import {basename, join, posix, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import {isInside, relativeInside, toSlashes} from 'bib-util/paths'
import type {SiteOptions} from 'remark-bibtex'
import type {Config} from '../astro.js'
import {addressOf, idOf, routeOf} from './addresses.js'
import {usesStarlight} from './starlight.js'

export interface Content {
  folder: string
  kind: 'starlight' | 'pages' | 'collection'
  /** The subfolders that hold a locale. */
  locales: string[]
}

/** Without `folder`: Starlight's docs, or else `src/pages` or the collection that has the list. */
export function findContent(config: Config, {folder: named, list}: SiteOptions): Content {
  const source = fileURLToPath(config.srcDir)
  const pages = join(source, 'pages')
  const collections = join(source, 'content')
  const docs = usesStarlight(config) ? join(collections, 'docs') : undefined
  const codes = config.i18n?.locales.map((code) => (typeof code === 'string' ? code : code.path))
  const localesIn = (folder: string) =>
    codes?.filter((code) => existsSync(join(folder, code))) ?? []
  const hasList = (folder: string) =>
    ['', ...localesIn(folder)].some((locale) => existsSync(join(folder, locale, list)))

  const folder =
    named === undefined
      ? (docs ?? [pages, ...subfolders(collections)].find(hasList) ?? pages)
      : resolve(fileURLToPath(config.root), named)
  const isRouted = isInside(folder, pages)
  const kind = folder === docs ? 'starlight' : isRouted ? 'pages' : 'collection'
  return {folder, kind, locales: localesIn(folder)}
}

/** The address of `file`, which is relative to the content's folder. */
export function defaultAddress(
  {folder, kind}: Content,
  file: string,
  matter: Record<string, unknown>,
  config: Config
): string {
  if (kind === 'starlight') return addressOf(idOf(file, matter), true, config)
  if (kind === 'pages') {
    const page =
      pathWithin(fileURLToPath(new URL('pages', config.srcDir)), join(folder, file)) ?? ''
    return addressOf(routeOf(page), posix.parse(file).name === 'index', config)
  }
  // A collection's routes are the site's own code. This is `src/pages/NAME/[...id].astro`.
  return addressOf(posix.join(basename(folder), idOf(file, matter)), false, config)
}

/** The name of a file within the content, if it is there. Vite gives paths with links followed. */
export function fileIn({folder}: Content, path: string): string | undefined {
  return (
    pathWithin(folder, path) ??
    (existsSync(folder) ? pathWithin(realpathSync(folder), path) : undefined)
  )
}

/** `path` relative to `folder`, with forward slashes, if it is in there. */
function pathWithin(folder: string, path: string): string | undefined {
  const steps = relativeInside(folder, path)
  return steps && toSlashes(steps)
}

function subfolders(folder: string): string[] {
  const names = existsSync(folder) ? readdirSync(folder) : []
  return names.sort().map((name) => join(folder, name))
}
