import type {Database} from 'bib-parse'
import type {Root} from 'mdast'
import type {Dependencies, InputContext} from '../inputs/context.js'
import {loadDatabase} from '../inputs/load.js'
import type {Options} from '../options.js'
import {Report} from '../report.js'
import {findFrontMatter, type Matter} from '../settings/front-matter.js'
import {frontMatterNames, readSettings, type Settings} from '../settings/settings.js'
import type {PageFile} from './file.js'
import {PageSource} from './source.js'

/** What the four steps share about one page: its settings, its inputs and its messages. */
export class Page implements InputContext {
  readonly source: PageSource
  readonly report: Report
  readonly matter: Matter
  readonly settings: Settings
  /** What the options alone say, before the page's front matter. */
  readonly siteSettings: Settings
  readonly dependencies: Dependencies = {files: [], missing: [], pages: [], folders: []}
  #database: Database | undefined

  constructor(
    tree: Root,
    readonly file: PageFile,
    readonly options: Options
  ) {
    this.source = new PageSource(file)
    this.report = new Report(file, options, this.source)
    this.matter = findFrontMatter(tree, this, frontMatterNames(options))
    const {site, page} = readSettings(tree, this)
    this.siteSettings = site
    this.settings = page
  }

  /** Loaded when first wanted: most pages of a site cite nothing. */
  get database(): Database | undefined {
    this.#database ??= loadDatabase(this, this.settings)
    return this.#database
  }
}
