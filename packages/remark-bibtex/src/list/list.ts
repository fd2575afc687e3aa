import {
  type Bibliography,
  type CitationMode,
  entryId,
  type Item,
  type ListOptions,
  linkTo,
  listToHast,
  plainText
} from 'bbl-to-hast'
import type {Database, DatabaseEntry} from 'bib-parse'
import type {Element} from 'hast'
import {eachElement, h, text} from '../hast.js'
import type {BibtexOutput} from '../mdast/nodes.js'
import {count, type Page} from '../page/page.js'
import type {Settings} from '../settings/settings.js'
import {format, texOptions} from './format.js'
import {missingLinks} from './links.js'
import {addNames} from './names.js'

/** Browsers cut a longer tooltip off themselves, and a page repeats it for every citation. */
const MAX_PREVIEW = 1000

interface Row {
  item: Item
  entry: DatabaseEntry | undefined
  id: string
  text: string
  /** Its number in the `.bbl`, before a publication list is put in order. */
  firstNumber: string
  backlinks: string[]
}

/** How a list is laid out, beyond what the settings say. */
export interface Layout extends Pick<ListOptions, 'groups' | 'listHeading'> {
  className?: string
  details?: (entry: DatabaseEntry) => Element[]
}

/** One list of a page, from its formatted entries to its HTML. */
export class List {
  readonly bibliography: Omit<Bibliography, 'messages'>
  private readonly rows = new Map<string, Row>()

  constructor(
    readonly page: Page,
    readonly settings: Settings,
    readonly database: Database,
    keys: ReadonlySet<string>
  ) {
    const formatted = keys.size > 0 ? format(page, settings, database, keys) : undefined
    this.bibliography = formatted ?? {
      items: [],
      before: [],
      after: [],
      citations: settings.citations ?? 'numeric'
    }
    if (formatted) page.data.bbl.push(formatted.bbl)
    // A style may print a key twice; a page cannot have its id twice.
    this.bibliography.items = this.bibliography.items.filter((item) => this.addRow(item))
    for (const key of keys) {
      if (key === '*' || this.rows.has(key)) continue
      page.report.fault(
        'unlisted-key',
        `The style printed no item for \`${key}\`; check that it is a style for LaTeX, and that it knows the entry’s type`
      )
    }
  }

  get mode(): CitationMode {
    return this.bibliography.citations
  }

  /** The key as the database spells it. */
  keyOf(typed: string): string {
    return this.database.get(typed)?.key ?? typed
  }

  entryOf(item: Item): DatabaseEntry | undefined {
    return this.row(item).entry
  }

  idOf(item: Item): string {
    return this.row(item).id
  }

  previewOf(item: Item): string {
    const {text} = this.row(item)
    return text.length > MAX_PREVIEW
      ? `${text.slice(0, MAX_PREVIEW).replace(/[\ud800-\udbff]$/, '')}…`
      : text
  }

  addBacklink(item: Item, id: string): void {
    this.row(item).backlinks.push(id)
  }

  /** The bibliography, with names for the cited items if they are `needed` or the mode needs them. */
  named(cites: ReadonlyArray<{key: string}>, needed: boolean): Omit<Bibliography, 'messages'> {
    if (!needed && this.mode !== 'author-year') return this.bibliography
    for (const {key} of cites) {
      const row = this.rows.get(key)
      if (row) this.name(row)
    }
    return this.bibliography
  }

  /** Puts the list in its slot, and its entries in `file.data`. */
  render(slot: BibtexOutput | undefined, layout: Layout): void {
    const {page, settings} = this
    for (const row of this.rows.values()) this.record(row, slot !== undefined)
    if (!slot || this.rows.size === 0) return
    for (const row of this.rows.values()) {
      if (this.mode === 'author-year') this.name(row)
      if (row.item.cites.length > 0) this.relink(row.item)
    }
    page.lists++
    const {tagName, properties, children} = listToHast(this.bibliography, {
      ...layout,
      listId: `${settings.idPrefix ?? ''}refs${page.lists > 1 ? `-${page.lists}` : ''}`,
      itemId: (item) => this.idOf(item),
      afterEntry: (item) => this.afterEntry(this.row(item), layout)
    })
    if (layout.className) properties.className = ['bibliography', layout.className]
    slot.data = {hName: tagName, hProperties: properties, hChildren: children}
  }

  private addRow(item: Item): boolean {
    if (this.rows.has(item.key)) return false
    const id = entryId(item.key, this.settings, count(this.page.listings, item.key))
    const text = plainText(item.content)
    this.rows.set(item.key, {
      item,
      entry: this.database.get(item.key),
      id,
      text,
      firstNumber: String(item.number),
      backlinks: []
    })
    return true
  }

  private row(item: Item): Row {
    return this.rows.get(item.key) as Row
  }

  private name({item, entry}: Row): void {
    if (entry && !item.author) addNames(item, entry, texOptions(this.settings, this.database))
  }

  private record({entry, id, text}: Row, isShown: boolean): void {
    if (!entry || this.page.entries.has(entry.key)) return
    this.page.entries.set(entry.key, {entry, text, id: isShown ? id : undefined})
  }

  /** A `\cite` inside an entry was worded before this list had its ids and its final numbers. */
  private relink(item: Item): void {
    const cited = item.cites.flatMap((key) => this.rows.get(this.keyOf(key)) ?? [])
    const rows = new Map(cited.map((row) => [linkTo(entryId(row.item.key)), row]))
    eachElement(item.content, (node) => {
      const row = rows.get(String(node.properties.href))
      if (!row) return
      node.properties.href = linkTo(row.id, this.settings)
      if (plainText(node.children) === row.firstNumber) {
        node.children = [text(String(row.item.number))]
      }
    })
  }

  private afterEntry({item, entry, backlinks}: Row, {details}: Layout): Element[] {
    const {settings} = this
    const extras = entry && settings.bibliographyLinks ? missingLinks(item, entry) : []
    const shown = settings.citationBacklinks === false ? 0 : backlinks.length
    for (let index = 0; index < shown; index++) {
      const properties = {
        className: ['bib-backref'],
        href: linkTo(backlinks[index] as string, settings),
        role: 'doc-backlink',
        ariaLabel: `Back to citation ${index + 1}`
      }
      extras.push(h('a', properties, index > 0 ? ['↩', h('sup', {}, [String(index + 1)])] : ['↩']))
    }
    return entry && details ? [...extras, ...details(entry)] : extras
  }
}

export function heading(depth: number, className: string, words: string): Element {
  return h(`h${Math.min(depth, 6)}`, {className: [className]}, [words])
}
