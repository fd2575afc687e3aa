// Turns a `bibliography` block into a list and its layout.
import {fill, type Words} from 'bst-styles'
import type {Element} from 'hast'
import type {PublicationBlock} from '../collect/collection.js'
import {h} from '../hast.js'
import {loadDatabase} from '../inputs/load.js'
import type {Page} from '../page/page.js'
import type {ListRequest} from '../page/page-list.js'
import {reportNoDatabase} from '../page/unknown-keys.js'
import type {Layout} from '../word/layout.js'
import {isLabPage, toPublication} from './item.js'
import {listPublications, settingsFor} from './publications.js'
import {readQuery} from './query.js'

/** Gives nothing when the block cannot be read. */
export function formatPublications(
  page: Page,
  {code, slot, depth}: PublicationBlock
): ListRequest | undefined {
  const query = readQuery(code, page.report)
  if (!query) return undefined
  const settings = settingsFor(page.settings, query)
  const database = loadDatabase(page, settings)
  if (!database) {
    reportNoDatabase(page.report, code.position)
    return undefined
  }
  const request = {context: page, settings, database, query}
  // The search may hide the entry above, and a lab's page sets each one apart.
  const {list, groups} = listPublications(request, query.search === true || isLabPage(query))
  if (list.rows.size === 0) {
    const reason = 'No entry passes the filters of this list'
    page.report.warn('empty-publication-list', reason, code.position)
  }
  const layout: Layout = {
    classNames: ['bib-publications', ...(isLabPage(query) ? ['bib-lab'] : [])],
    heading: query.heading ? {depth: depth + 1, text: query.heading} : undefined,
    lead: query.search ? [searchBox(list.rows.size, settings.words)] : undefined,
    groups: groups.map(([text, keys]) => ({
      heading: text ? {depth: depth + (query.heading ? 2 : 1), text} : undefined,
      keys
    })),
    entry: (item, {entry}) => (entry ? toPublication(request, item, entry) : item)
  }
  return {list, uses: [], layout, slot}
}

/** The script shows it, and puts the number of matches in the place of `#`. */
function searchBox(total: number, {search, searchCount}: Words): Element {
  const dataCount = fill(searchCount, {count: '#', total})
  return h('div', {className: ['bib-search'], hidden: true, dataPagefindIgnore: ''}, [
    h('input', {type: 'search', ariaLabel: search, placeholder: search, autoComplete: ['off']}),
    h('span', {role: 'status', dataCount})
  ])
}
