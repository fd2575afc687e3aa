import {type Item, plainText, type WordingOptions, wordCitationsIn} from 'bbl-to-hast'
import type {Database, DatabaseEntry} from 'bib-parse'
import type {ElementContent} from 'hast'
import {citationOptions, type Settings} from '../settings/settings.js'
import type {Formatted} from './format.js'
import {withNames} from './names.js'

/** One entry of a list. */
export interface Row {
  item: Item
  /** None when the style printed an item of its own. */
  entry: DatabaseEntry | undefined
  /** What the style printed, as plain text. */
  text: string
}

/** Formatted entries with their final numbers. It knows no page, so that pages can share one. */
export class List {
  /** By key, in order. */
  readonly rows: ReadonlyMap<string, Row>
  readonly #named = new Map<Item, Item>()

  constructor(
    readonly bibliography: Formatted,
    readonly settings: Settings,
    readonly database: Database
  ) {
    const rows = bibliography.items.map((item): [string, Row] => {
      const content =
        item.cites.length > 0 ? this.worded(item.content, (_, words) => words) : item.content
      return [item.key, {item, entry: database.get(item.key), text: plainText(content)}]
    })
    this.rows = new Map(rows)
  }

  /** Copies of some nodes of the list, with the citations in them worded. */
  worded(nodes: readonly ElementContent[], link: WordingOptions['link']): ElementContent[] {
    return wordCitationsIn(nodes, this.bibliography, citationOptions(this.settings, link))
  }

  /** What wording needs in order to cite some keys. */
  partFor(
    keys: readonly string[],
    byName: boolean
  ): Pick<Formatted, 'items' | 'citations' | 'convention'> {
    const {citations, convention} = this.bibliography
    return {items: this.itemsOf(keys, byName), citations, convention}
  }

  /** The items of some keys, with their authors and years if those are `needed` or cited by. */
  itemsOf(keys: Iterable<string>, needed = false): Item[] {
    const byName = needed || this.bibliography.citations === 'author-year'
    const items: Item[] = []
    for (const key of keys) {
      const row = this.rows.get(key)
      if (row) items.push(byName ? this.#withNames(row) : row.item)
    }
    return items
  }

  #withNames({item, entry}: Row): Item {
    if (!entry || item.author) return item
    const named = this.#named.get(item) ?? withNames(item, entry, this.settings, this.database)
    this.#named.set(item, named)
    return named
  }
}
