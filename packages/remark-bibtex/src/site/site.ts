// The index of a site: what each page cites. It is made from the files on disk alone, so any page
// can be built in any process with the same result.
import type {Database} from 'bib-parse'
import {BoundedCache} from 'bib-util'
import type {InputContext} from '../inputs/context.js'
import {readPage} from '../page/read-page.js'
import {readText} from '../page/source.js'
import type {FileSystem} from '../platform/types.js'
import type {Finding} from '../report.js'
import type {SiteOptions} from './options.js'
import {findPages} from './paths.js'
import {type Summary, summarize} from './summary.js'

/** What an index is made from. Its `file` is the list page. */
export interface Site extends InputContext {
  files: FileSystem
  /** The real, absolute path of the folder. */
  folder: string
  site: SiteOptions
  database: Database | undefined
}

export interface SitePage extends Summary {
  /** Relative to the folder. */
  file: string
  /** Whether what it cites is in the site's list: it is no draft, and keeps no list of its own. */
  counts: boolean
}

export interface SiteIndex {
  /** By file, in reading order. */
  pages: ReadonlyMap<string, SitePage>
  list: SitePage | undefined
  /** The absolute paths of the files that pages import. */
  partials: ReadonlySet<string>
  /** What the pages cite or name with `nocite`, in reading order. */
  keys: ReadonlySet<string>
  /** By key, the pages that cite it. */
  citers: ReadonlyMap<string, SitePage[]>
  /** The absolute paths of the pages and of their partials. */
  paths: readonly string[]
  /** The pages that cannot be read. */
  findings: Finding[]
}

interface Reading {
  summary: Summary
  database: Database | undefined
  /** Of the page and its partials; none while their timestamps could hide an edit. */
  versions: string | undefined
}

const readings = new BoundedCache<Reading>({entries: 2 ** 17})

/** Reads the pages that have changed. Gives `earlier` itself if none has. */
export function indexSite(site: Site, earlier?: SiteIndex): SiteIndex {
  const {files, folder} = site
  const listFile = files.relative(folder, site.file.path)
  const found = findPages(files, folder, site.site)
  if (!found.includes(listFile) && files.isFile(site.file.path)) found.push(listFile)
  const variant = variantOf(site)
  const findings: Finding[] = []
  const pages = found.flatMap((file): SitePage[] => {
    const path = files.resolve(folder, file)
    try {
      const summary = summaryOf(site, path, variant)
      const isLeftOut = summary.isApart || isDraft(site.site, summary, file)
      const counts = !isLeftOut || file === listFile
      const known = earlier?.pages.get(file)
      return [
        known?.keys === summary.keys && known.counts === counts ? known : {...summary, file, counts}
      ]
    } catch (error) {
      const reason = `Cannot read this page, so what it cites is not in the site’s list: ${(error as Error).message}`
      findings.push({reason, ruleId: 'unreadable-page', source: 'remark-bibtex', file: path})
      return []
    }
  })
  const before = [...(earlier?.pages.values() ?? [])]
  const isSame = before.length === pages.length && pages.every((page, at) => page === before[at])
  if (earlier && isSame && JSON.stringify(earlier.findings) === JSON.stringify(findings))
    return earlier
  return toIndex(site, pages, listFile, findings)
}

function toIndex(
  {files, folder}: Site,
  all: SitePage[],
  listFile: string,
  findings: Finding[]
): SiteIndex {
  const partials = new Set(all.flatMap((page) => page.partials))
  const paths = new Set([...all.map(({file}) => files.resolve(folder, file)), ...partials])
  const keys = new Set<string>()
  const citers = new Map<string, SitePage[]>()
  for (const page of all) {
    // A partial counts where it is imported.
    if (!page.counts || partials.has(files.resolve(folder, page.file))) continue
    for (const key of page.keys) keys.add(key)
    for (const key of page.cited.keys()) if (!citers.get(key)?.push(page)) citers.set(key, [page])
  }
  const pages = new Map(all.map((page) => [page.file, page]))
  return {pages, partials, list: pages.get(listFile), keys, citers, paths: [...paths], findings}
}

function isDraft({drafts}: SiteOptions, {matter}: Summary, file: string): boolean {
  return typeof drafts === 'function' ? drafts(matter, file) : !drafts && matter.draft === true
}

/** Stands for the options that reading a page depends on, but for the database. */
export function variantOf({file, options}: InputContext): string {
  const {site: _site, bibliographyText: _text, styleText: _style, ...others} = options
  return JSON.stringify([file.cwd, others])
}

/** The summary of a page, which is parsed only if it or a partial of it has changed. */
export function summaryOf(site: Site, path: string, variant: string): Summary {
  const {files, database} = site
  const name = `${variant} ${path}`
  const known = readings.get(name)
  const partials = known?.summary.partials ?? []
  const versions = versionsOf(files, [path, ...partials])
  if (known && versions && known.versions === versions && known.database === database) {
    return known.summary
  }
  const summary = read(site, path)
  // Versions that are taken after the reading could be of a later save.
  const isCovered = summary.partials.join() === partials.join()
  readings.set(name, {summary, database, versions: isCovered ? versions : undefined})
  return summary
}

function read(site: Site, path: string): Summary {
  const file = {cwd: site.file.cwd, path, value: readText(path)}
  // The option `nocite` is the site's, and comes after every page.
  const options = {...site.options, nocite: []}
  const {tree, page} = readPage(file, options)
  return summarize(tree, page, site.database)
}

function versionsOf(files: FileSystem, paths: string[]): string | undefined {
  try {
    const states = paths.map(files.stat)
    return states.some(({isFresh}) => isFresh)
      ? undefined
      : states.map(({version}) => version).join()
  } catch {
    // Reading will say what is wrong.
    return undefined
  }
}
