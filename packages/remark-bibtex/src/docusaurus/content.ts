// What Docusaurus knows of its pages, as the plugin's `site` option: a book for each version of the
// docs. Each locale is a build of its own.
import {relative, resolve} from 'node:path'
import {isInside, toSlashes} from 'bib-util/paths'
import type {SiteOptions} from '../site/options.js'
import type {AllContent, Doc, Page, SidebarItem, Version} from './types.js'

export interface Book {
  /** The same from one build to the next. */
  name: string
  /** Where its pages and their partials are. */
  folders: string[]
  /** `false` for a version that has no list page. */
  site: SiteOptions | false
}

export class Content {
  readonly books: Book[]
  /** By the file's absolute path. */
  readonly permalinks: Map<string, string>
  readonly #siteDir: string
  readonly #unlisted: Set<string>

  constructor(all: AllContent, siteDir: string, wanted: SiteOptions | undefined) {
    this.#siteDir = siteDir
    const instances = Object.entries(all['docusaurus-plugin-content-docs'] ?? {})
    const docs = instances.flatMap(([, {loadedVersions}]) => loadedVersions.flatMap((v) => v.docs))
    const blogs = Object.values(all['docusaurus-plugin-content-blog'] ?? {})
    const pages: Page[] = [
      ...docs,
      ...blogs.flatMap(({blogPosts}) => blogPosts.map((post) => post.metadata)),
      ...Object.values(all['docusaurus-plugin-content-pages'] ?? {}).flatMap((some) => some ?? [])
    ]
    this.permalinks = new Map(pages.map((page) => [this.#pathOf(page), page.permalink]))
    this.#unlisted = new Set(docs.filter((doc) => doc.unlisted).map((doc) => this.#pathOf(doc)))
    this.books = wanted ? this.#findBooks(instances, wanted) : []
  }

  bookOf(path: string): Book | undefined {
    return this.books.find(({folders}) => folders.some((folder) => isInside(path, folder)))
  }

  /** `false` for a page that keeps its own list. The list must not give away an unlisted page. */
  siteOf(path: string): SiteOptions | false {
    return !this.#unlisted.has(path) && (this.bookOf(path)?.site ?? false)
  }

  #findBooks(instances: Array<[string, {loadedVersions: Version[]}]>, wanted: SiteOptions): Book[] {
    const named = wanted.folder === undefined ? undefined : resolve(wanted.folder)
    const books = instances
      .filter(([, docs]) => !named || docs.loadedVersions.some((v) => v.contentPath === named))
      .flatMap(([id, {loadedVersions}]) =>
        loadedVersions.map((version) => this.#bookOfVersion(id, version, wanted))
      )
    if (books.some((book) => book.site)) return books
    // A folder that is not the docs', or no list page anywhere, which the plugin then reports.
    const folder = books[0]?.folders.at(-1) ?? named ?? resolve(this.#siteDir, 'docs')
    const [first = {name: 'folder', folders: [folder]}, ...others] = books
    return [{...first, site: this.#siteIn(folder, wanted)}, ...others]
  }

  #bookOfVersion(id: string, version: Version, wanted: SiteOptions): Book {
    const name = `${id}-${version.versionName}`
    // A page that has no translation is read from the second.
    const folders = [version.contentPathLocalized ?? [], version.contentPath].flat()
    const docs = inSidebarOrder(version).filter((doc) => !doc.unlisted)
    const paths = docs.map((doc) => this.#pathOf(doc))
    const home = folders.find((folder) => paths.includes(resolve(folder, wanted.list)))
    if (!home) return {name, folders, site: false}
    const files = paths.map((path) => toSlashes(relative(home, path)))
    // Docusaurus has already left out the drafts that it does not show.
    const site = {drafts: true, pages: () => files, ...this.#siteIn(home, wanted)}
    return {name, folders, site}
  }

  #siteIn(folder: string, wanted: SiteOptions): SiteOptions {
    return {
      url: (path, {file}) => encodeURI(this.permalinks.get(resolve(folder, file)) ?? `/${path}`),
      ...wanted,
      folder
    }
  }

  #pathOf({source}: Page): string {
    return resolve(this.#siteDir, source.replace(/^@site\//, ''))
  }
}

/** Docs that are in no sidebar come last, but for the home page, which comes first. */
function inSidebarOrder({docs, sidebars}: Version): Doc[] {
  const byId = new Map(docs.map((doc) => [doc.id, doc]))
  const docsOf = ({type, id = '', link, items = []}: SidebarItem): Doc[] =>
    type === 'doc' ? [byId.get(id) ?? []].flat() : [link ?? [], items].flat().flatMap(docsOf)
  const shown = new Set(Object.values(sidebars).flat().flatMap(docsOf))
  const home = docs.filter((doc) => doc.slug === '/' && !shown.has(doc))
  return [...new Set([...home, ...shown, ...docs])]
}
