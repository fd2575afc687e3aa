import {existsSync} from 'node:fs'
import {join, posix} from 'node:path'
import {unescape as decode} from 'node:querystring'
import {fileURLToPath} from 'node:url'
import type {Options, SiteOptions} from 'remark-bibtex'
import {readSite, type SiteInfo} from 'remark-bibtex/site'
import type {Config, Logger} from '../astro.js'
import {escapePath, idOf, routeOf} from './addresses.js'
import {type Content, defaultAddress, fileIn, findContent} from './content.js'
import {inSidebarOrder} from './sidebar.js'
import {type IsLeftOut, readDocs, readStarlightConfig, type StarlightConfig} from './starlight.js'

export interface Host {
  config: Config
  logger: Logger
  /** Whether this is the dev server, where Starlight shows drafts. */
  isDev: boolean
}

/** A `_` keeps a file from being a page. */
const EVERY_PAGE = {starlight: '!**/_*.*', pages: ['!**/_*', '!**/_*/**'], collection: undefined}

/** The plugin's `site` option for each locale, filled in from what Astro and Starlight know. */
export class Books {
  readonly #wanted: SiteOptions
  readonly #host: Host
  readonly #starlight: StarlightConfig | undefined
  #content: Content
  /** By the locale's folder, which is empty for the pages that are in none. */
  #sites: Map<string, SiteOptions> | undefined
  /** Of the pages and of their partials, which may be anywhere. */
  #paths = new Set<string>()

  constructor(wanted: SiteOptions, host: Host) {
    this.#wanted = wanted
    this.#host = host
    this.#content = findContent(host.config, wanted)
    if (this.#content.kind === 'starlight' && !wanted.pages) {
      this.#starlight = readStarlightConfig(host.config)
      if (!this.#starlight) {
        host.logger.warn(
          'Cannot read the sidebar of this version of Starlight; set the order with `site.pages`'
        )
      }
    }
    for (const locale of this.#content.locales) {
      if (this.#all().has(locale)) continue
      host.logger.warn(
        `There is no \`${posix.join(locale, wanted.list)}\`, so each page in \`${locale}\` has a list of its own`
      )
    }
  }

  /** `false` for a page elsewhere in the project, which keeps a list of its own. */
  siteOf(path: string): SiteOptions | false {
    const file = fileIn(this.#content, path)
    return (file !== undefined && this.#all().get(this.#localeOf(file))) || false
  }

  /** Is told of a changed file, and says whether it is among the pages. */
  noticeChange(path: string): boolean {
    if (fileIn(this.#content, path) === undefined) return this.#paths.has(path)
    this.#content = findContent(this.#host.config, this.#wanted)
    this.#sites = undefined
    return true
  }

  /** Each book as it is on disk now. One that cannot be read is left for its pages to report. */
  read(options: Options): SiteInfo[] {
    const cwd = fileURLToPath(this.#host.config.root)
    const books = [...this.#all().values()].flatMap((site) => {
      try {
        return readSite({...options, site}, {cwd}) ?? []
      } catch (error) {
        if (error instanceof Error && 'ruleId' in error) return []
        throw error
      }
    })
    this.#paths = new Set(books.flatMap((book) => book.paths))
    return books
  }

  /** Warns of links to pages that Astro did not build; `built` has no base. */
  checkAddresses(built: readonly string[], options: Options): void {
    const {config, logger} = this.#host
    // With an adapter, a page may be rendered on demand.
    if (config.adapter) return
    const addresses = new Set(built.map((path) => comparable(posix.join('/', config.base, path))))
    const pages = this.read(options).flatMap((book) => book.pages)
    const lost = pages.find(({url}) => url.startsWith('/') && !addresses.has(comparable(url)))
    if (!lost) return
    logger.warn(
      `Links to \`${lost.file}\` lead to ${lost.url}, where Astro built no page. Give the address of a page in \`site.url\`, such as '/notes/{path}/'`
    )
  }

  #all(): Map<string, SiteOptions> {
    if (!this.#sites) {
      const {folder, locales} = this.#content
      const all = ['', ...locales]
      const listed = all.filter((locale) => existsSync(join(folder, locale, this.#wanted.list)))
      // With no list anywhere, the plugin is to say that it is missing.
      const books = listed.length > 0 ? listed : all
      this.#sites = new Map(books.map((locale) => [locale, this.#siteIn(locale)]))
    }
    return this.#sites
  }

  #localeOf(file: string): string {
    return this.#content.locales.find((locale) => file.startsWith(`${locale}/`)) ?? ''
  }

  #siteIn(locale: string): SiteOptions {
    const folder = join(this.#content.folder, locale)
    const isLeftOut: IsLeftOut = (matter, file) =>
      this.#localeOf(posix.join(locale, file)) !== locale || this.#isDraft(matter, file)
    const {pages = EVERY_PAGE[this.#content.kind]} = this.#wanted
    const site = {...this.#wanted, folder, pages, url: this.#urlIn(locale), drafts: isLeftOut}
    if (!this.#starlight || !existsSync(folder)) return site
    const {sidebar, defaultLocale} = this.#starlight
    const docs = readDocs(folder, locale, isLeftOut)
    const files = inSidebarOrder(docs, sidebar, defaultLocale?.lang).map((doc) => doc.file)
    return {...site, pages: () => files}
  }

  #isDraft(matter: Record<string, unknown>, file: string): boolean {
    const {kind} = this.#content
    const areShown = kind === 'pages' || (kind === 'starlight' && this.#host.isDev)
    const {drafts = areShown} = this.#wanted
    return typeof drafts === 'function' ? drafts(matter, file) : !drafts && matter.draft === true
  }

  #urlIn(locale: string): NonNullable<SiteOptions['url']> {
    const content = this.#content
    const {url} = this.#wanted
    return (_, page) => {
      const file = posix.join(locale, page.file)
      if (!url) return defaultAddress(content, file, page.matter, this.#host.config)
      const path = escapePath(content.kind === 'pages' ? routeOf(file) : idOf(file, page.matter))
      if (typeof url === 'function') return url(path, {...page, file})
      return url.replaceAll('{path}', path).replace(/(?<!:)\/{2,}/g, '/')
    }
  }
}

function comparable(address: string): string {
  return decode(address)
    .normalize()
    .replace(/(?:\/index)?(?:\.html|\/)?$/, '')
}
