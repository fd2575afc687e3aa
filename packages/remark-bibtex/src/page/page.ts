import type {Database} from 'bib-parse'
import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import {loadDatabase} from '../inputs/load.js'
import type {Options} from '../options.js'
import {Report} from '../report.js'
import {readSettings, type Settings} from '../settings/settings.js'

/** What the four steps share about one page: its settings, its inputs and its messages. */
export class Page {
  readonly report: Report
  readonly settings: Settings
  /** The absolute paths of the files that have been read for it. */
  readonly files: string[] = []
  #database: Database | undefined

  constructor(
    tree: Root,
    readonly file: VFile,
    readonly options: Options
  ) {
    this.report = new Report(file, options)
    this.settings = readSettings(tree, file, options, this.report)
  }

  /** Loaded when first wanted: most pages of a site cite nothing. */
  get database(): Database | undefined {
    this.#database ??= loadDatabase(this, this.settings)
    return this.#database
  }
}
