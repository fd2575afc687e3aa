import type {Database} from 'bib-parse'
import {didYouMean, WordIndex} from 'bib-util'
import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import {loadDatabase} from '../inputs/load.js'
import type {BibtexData, Options} from '../options.js'
import {type Place, Report} from '../report.js'
import {readSettings, type Settings} from '../settings/settings.js'
import {createData, type Listing} from './data.js'

/** Looking for a near key costs more than the rest of a page, so only so many get a suggestion. */
const MAX_SUGGESTIONS = 50

/** What is known while one page is worked on. */
export class Page {
  readonly report: Report
  readonly data: BibtexData
  settings: Settings
  /** By key: how many lists have the entry, and how many citations link to it. */
  readonly listings = new Map<string, number>()
  readonly citations = new Map<string, number>()
  readonly entries = new Map<string, Listing>()
  lists = 0
  #database: Database | undefined
  readonly #suggestions = new Map<string, string | undefined>()

  constructor(
    tree: Root,
    readonly file: VFile,
    readonly options: Options
  ) {
    this.data = file.data.bibtex = createData(this.entries, this.citations)
    this.report = new Report(file, options)
    this.settings = readSettings(tree, file, options, this.report)
  }

  /** Loaded when first wanted: most pages of a site cite nothing. */
  get database(): Database | undefined {
    this.#database ??= loadDatabase(this, this.settings)
    return this.#database
  }

  reportUnknown(key: string, database: Database, place: Place): void {
    if (!this.#suggestions.has(key) && this.#suggestions.size < MAX_SUGGESTIONS) {
      this.#suggestions.set(
        key,
        new WordIndex(database.entries.map((entry) => entry.key)).nearest(key)
      )
    }
    const advice = didYouMean(this.#suggestions.get(key)) || '; add it, or correct the key'
    this.report.fault(
      'unknown-key',
      `There is no entry \`${key}\` in the bibliography${advice}`,
      place
    )
  }

  reportNoDatabase(place: Place): void {
    const reason =
      'This page has no bibliography to cite from; set `bibliography` to a `.bib` file, in its front matter or in the options'
    this.report.fault('no-bibliography', reason, place)
  }
}

export function count(counts: Map<string, number>, key: string): number {
  const value = (counts.get(key) ?? 0) + 1
  counts.set(key, value)
  return value
}
