// Keeps a site's index and list for the whole process, and notices when they are out of date.
import {BoundedCache} from 'bib-util'
import {platform} from '#bibtex-platform'
import {type LoadedStyle, loadDatabase, loadStyle} from '../inputs/load.js'
import {formatEntries} from '../list/format.js'
import {List} from '../list/list.js'
import {createFile} from '../page/file.js'
import type {Page} from '../page/page.js'
import {type Finding, Report} from '../report.js'
import {type Settings, toKeys} from '../settings/settings.js'
import {CheckSchedule} from './check-schedule.js'
import type {SiteOptions} from './options.js'
import {indexSite, type Site, type SiteIndex, summaryOf, variantOf} from './site.js'

export interface SiteList {
  list: List
  /** What running the style and reading its TeX found. */
  findings: Finding[]
}

interface Kept {
  index: SiteIndex
  database: Site['database']
  schedule: CheckSchedule
  formatted?: SiteList & {index: SiteIndex; keys: string; style: LoadedStyle}
}

const sites = new BoundedCache<Kept>({entries: 64})

/** One site, as one page finds it. */
export class OpenSite {
  readonly site: Site
  /** The page's file, relative to the folder. */
  readonly file: string | undefined
  #kept: Kept | undefined

  constructor(
    private readonly page: Page,
    site: SiteOptions
  ) {
    const {file, options, report, dependencies, siteSettings} = page
    const files =
      platform.files ?? report.fail('invalid-option', 'The option `site` needs a file system')
    const given = files.resolve(file.cwd, site.folder ?? '.')
    const folder = files.realPath(given)
    const listFile = createFile({cwd: file.cwd, path: files.resolve(folder, site.list)})
    const context = {file: listFile, options, report, dependencies}
    this.site = {
      ...context,
      files,
      folder,
      site,
      get database() {
        return loadDatabase(context, siteSettings)
      }
    }
    if (!file.path) return
    // A link in the folder goes by its own name, and a folder that is a link by either.
    const path = files.resolve(file.cwd, file.path)
    const name = files.relative(given, path)
    this.file = name.startsWith('../') ? files.relative(folder, files.realPath(path)) : name
  }

  get isListPage(): boolean {
    const {files, folder, file} = this.site
    return this.file === files.relative(folder, file.path)
  }

  get index(): SiteIndex {
    this.#kept ??= this.#check(false)
    return this.#kept.index
  }

  /** The index, checked against the disk however lately that was done. */
  refresh(): SiteIndex {
    this.#kept = this.#check(true)
    return this.#kept.index
  }

  /** The style runs once for all pages, and again only when what it is given has changed. */
  format(index: SiteIndex): SiteList | undefined {
    const kept = this.#kept as Kept
    const {database} = kept
    if (!database) return undefined
    const settings: Settings = {...this.page.siteSettings, ...index.list?.settings}
    const style = loadStyle(this.site, settings)
    const known = kept.formatted
    const isAlike =
      known?.style === style &&
      known.list.database === database &&
      known.list.settings.words === settings.words
    if (isAlike && known.index === index) return known
    const nocite = toKeys(settings.nocite ?? []).flatMap((key) =>
      key === '*' ? key : (database.get(key)?.key ?? [])
    )
    const cite = new Set([...index.keys, ...nocite])
    const keys = [...cite].join()
    if (isAlike && known.keys === keys) return Object.assign(known, {index})
    const report = new Report(this.page.file, this.page.options)
    const formatted = formatEntries({...this.site, report}, settings, database, cite)
    // A message about no file is for whichever page shows it.
    const findings = report.all.map((finding) =>
      finding.file === this.page.file.path ? {...finding, file: undefined} : finding
    )
    kept.formatted = {list: new List(formatted, settings, database), findings, index, keys, style}
    return kept.formatted
  }

  #check(isForced: boolean): Kept {
    const site = {...this.site}
    const variant = variantOf(site)
    const name = JSON.stringify([variant, site.folder, site.site], (_, value) =>
      typeof value === 'function' ? String(value) : value
    )
    const kept = sites.get(name)
    const schedule = kept?.schedule ?? new CheckSchedule()
    const isDue = schedule.isDue(this.file ?? '', kept?.index.pages.size ?? 0)
    if (kept && !isForced && !isDue && this.#hasThisPage(kept, site, variant)) return kept
    const start = performance.now()
    const index = indexSite(site, kept?.index)
    if (index === kept?.index) schedule.foundNothing(performance.now() - start)
    else schedule.foundChange()
    const checked = {...kept, index, database: site.database, schedule}
    sites.set(name, checked)
    return checked
  }

  /** Whether the index has this page, and the database, as they are now. */
  #hasThisPage({index, database}: Kept, site: Site, variant: string): boolean {
    const indexed = index.pages.get(this.file ?? '')
    if (!indexed || database !== site.database) return false
    const path = site.files.resolve(site.folder, indexed.file)
    return site.files.isFile(path) && summaryOf(site, path, variant).keys === indexed.keys
  }
}
