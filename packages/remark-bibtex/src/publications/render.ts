import {fromTex, type Item, plainText} from 'bbl-to-hast'
import type {DatabaseEntry} from 'bib-parse'
import type {Element} from 'hast'
import type {PublicationBlock} from '../collect/collection.js'
import {h, text} from '../hast.js'
import {loadDatabase} from '../inputs/load.js'
import {factsOf} from '../list/facts.js'
import {atEntries, formatEntries, texOptions} from '../list/format.js'
import {List} from '../list/list.js'
import {contentAlone} from '../list/same-authors.js'
import type {Page} from '../page/page.js'
import type {ListRequest} from '../page/page-list.js'
import {reportNoDatabase} from '../page/unknown-keys.js'
import {overlay, type Settings} from '../settings/settings.js'
import {highlight} from './highlight.js'
import {isOneOf, namesOf} from './people.js'
import {type Query, readQuery} from './query.js'
import {arrange, select} from './select.js'
import {standaloneSource} from './source.js'

/** The list that a `bibliography` block asks for; nothing when the block cannot be read. */
export function formatPublications(
  page: Page,
  {code, slot, depth}: PublicationBlock
): ListRequest | undefined {
  const query = readQuery(code, page.report)
  if (!query) return undefined
  const settings = settingsFor(page, query)
  const database = loadDatabase(page, settings)
  if (!database) {
    reportNoDatabase(page.report, code.position)
    return undefined
  }
  const keys = new Set(select(page, database, query).map(({key}) => key))
  // A broken entry may have lost the very field that a filter asks for, or its key.
  if (!query.keys) page.report.adopt(database.messages.filter(({fatal}) => fatal))
  if (keys.size === 0) {
    const reason = 'No entry passes the filters of this list'
    page.report.warn('empty-publication-list', reason, code.position)
  }
  const formatted = formatEntries(page, settings, database, keys)
  const listed = formatted.items.flatMap((item) => {
    const entry = database.get(item.key)
    return entry ? {item, entry} : []
  })
  const groups = [...arrange(listed, query)]
  const items = groups
    .flatMap(([, members]) =>
      members.map((item, index) => {
        const follows = members[index - 1]?.number === item.number - 1 && !query.highlight
        return follows ? item : {...item, content: contentAlone(page, settings, database, item)}
      })
    )
    .map((item, index, all) => renumbered(item, query.reverse ? all.length - index : index + 1))
    .map((item) => highlighted(item, database.get(item.key), query.highlight))
  const list = new List({...formatted, items}, settings, database)
  const layout = {
    className: 'bib-publications',
    heading: query.heading ? {depth: depth + 1, text: query.heading} : undefined,
    groups: groups.map(([title, members]) => ({
      heading: title ? {depth: depth + (query.heading ? 2 : 1), text: title} : undefined,
      keys: members.map(({key}) => key)
    })),
    details: (entry: DatabaseEntry) => details(page, list, entry, query)
  }
  return {list, uses: [], layout, slot}
}

function settingsFor({settings}: Page, {bibliography, style, links, placeOf}: Query): Settings {
  return {
    ...overlay(settings, {bibliography, style}, placeOf),
    bibliographyLinks: links ?? settings.bibliographyLinks,
    // An entry stands alone here: the volume that two papers share is not one's own publication.
    minCrossrefs: Number.MAX_SAFE_INTEGER
  }
}

function renumbered(item: Item, number: number): Item {
  const isNumber = plainText(item.label) === String(item.number)
  return {...item, number, label: isNumber ? [text(String(number))] : item.label}
}

function highlighted(item: Item, entry: DatabaseEntry | undefined, people?: string[]): Item {
  if (!entry || !people) return item
  return {...item, content: namesOf(entry).filter(isOneOf(people)).reduce(highlight, item.content)}
}

function details(
  page: Page,
  {settings, database}: List,
  entry: DatabaseEntry,
  query: Query
): Element[] {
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
