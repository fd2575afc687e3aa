import {fromTex, type Item, type ItemGroup, plainText} from 'bbl-to-hast'
import type {DatabaseEntry} from 'bib-parse'
import type {Element} from 'hast'
import {h, text} from '../hast.js'
import {loadDatabase} from '../inputs/load.js'
import {factsOf} from '../list/facts.js'
import {atEntries, format, texOptions} from '../list/format.js'
import {heading, List} from '../list/list.js'
import type {Page} from '../page/page.js'
import type {PublicationBlock} from '../page/scan.js'
import {overlay, type Settings} from '../settings/settings.js'
import {highlight} from './highlight.js'
import {isOneOf, namesOf} from './people.js'
import {type Query, readQuery} from './query.js'
import {arrange, select} from './select.js'
import {standaloneSource} from './source.js'

/** The rule that some styles print for "the same authors as above". */
const SAME_AUTHORS = /^\s*(?:[—―⸺⸻]|[–_-]{2})/

export function renderPublications(page: Page, {code, slot, depth}: PublicationBlock): void {
  const query = readQuery(code, page.report)
  if (!query) return
  const settings = settingsFor(page, query)
  const database = loadDatabase(page, settings)
  if (!database) {
    page.reportNoDatabase(code.position)
    return
  }
  const entries = select(page, database, query)
  // A broken entry may have lost the very field that a filter asks for, or its key.
  if (!query.keys) page.report.adopt(database.messages.filter(({fatal}) => fatal))
  if (entries.length === 0) {
    page.report.warn(
      'empty-publication-list',
      'No entry passes the filters of this list',
      code.position
    )
  }
  const list = new List(page, settings, database, new Set(entries.map(({key}) => key)))
  const groups = toGroups(list, query, depth + (query.heading ? 2 : 1))
  const items = groups.flatMap((group) => group.items)
  restoreAuthors(list, query, groups)
  renumber(items, query)
  if (query.highlight) highlightPeople(list, items, query.highlight)
  list.render(slot, {
    className: 'bib-publications',
    listHeading: query.heading ? heading(depth + 1, 'bib-heading', query.heading) : undefined,
    groups,
    details: (entry) => details(list, entry, query)
  })
}

function settingsFor({settings}: Page, {bibliography, style, links, placeOf}: Query): Settings {
  return {
    ...overlay(settings, {bibliography, style}, placeOf),
    bibliographyLinks: links ?? settings.bibliographyLinks,
    // An entry stands alone here: the volume that two papers share is not one's own publication.
    minCrossrefs: Number.MAX_SAFE_INTEGER
  }
}

function toGroups(list: List, query: Query, depth: number): ItemGroup[] {
  const listed = list.bibliography.items.flatMap((item) => {
    const entry = list.entryOf(item)
    return entry ? {item, entry} : []
  })
  return Array.from(arrange(listed, query), ([title, items]) => ({
    heading: title ? heading(depth, 'bib-group', title) : undefined,
    items
  }))
}

/** Spells out the authors of an entry that no longer follows the one its rule stands for. */
function restoreAuthors({page, settings, database}: List, query: Query, groups: ItemGroup[]): void {
  for (const {items} of groups) {
    for (const [index, item] of items.entries()) {
      const follows = items[index - 1]?.number === item.number - 1 && !query.highlight
      if (follows || !startsWithRule(item)) continue
      const alone = format(page, settings, database, [item.key]).items.find(
        ({key}) => key === item.key
      )
      if (alone) item.content = alone.content
    }
  }
}

function startsWithRule({content}: Item): boolean {
  const [first] = content
  const isDrawn =
    first?.type === 'element' && String(first.properties.className).includes('bib-rule')
  return isDrawn || SAME_AUTHORS.test(plainText(content))
}

function renumber(items: Item[], {reverse}: Query): void {
  for (const [index, item] of items.entries()) {
    const number = reverse ? items.length - index : index + 1
    if (plainText(item.label) === String(item.number)) item.label = [text(String(number))]
    item.number = number
  }
}

function highlightPeople(list: List, items: Item[], people: string[]): void {
  const isWanted = isOneOf(people)
  for (const item of items) {
    const entry = list.entryOf(item)
    for (const name of entry ? namesOf(entry).filter(isWanted) : []) {
      item.content = highlight(item.content, name)
    }
  }
}

function details({page, settings, database}: List, entry: DatabaseEntry, query: Query): Element[] {
  const blocks: Element[] = []
  const abstract = query.abstract ? factsOf(entry).get('abstract') : ''
  if (abstract) {
    const {children, messages} = fromTex(abstract, {
      ...texOptions(settings, database),
      entry: entry.key
    })
    page.report.adopt(atEntries(messages, database))
    blocks.push(disclosure('bib-abstract', 'Abstract', h('p', {}, children)))
  }
  if (query.source) {
    // A box that scrolls must be reachable by keyboard.
    const source = h('pre', {tabIndex: 0}, [h('code', {}, [standaloneSource(entry)])])
    blocks.push(disclosure('bib-source', 'BibTeX', source))
  }
  return blocks
}

function disclosure(className: string, summary: string, content: Element): Element {
  return h('details', {className: [className]}, [h('summary', {}, [summary]), content])
}
