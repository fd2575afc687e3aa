// The second step: makes the lists of a page, with their final numbers and ids.
import {entryId} from 'bbl-to-hast'
import type {DatabaseEntry} from 'bib-parse'
import type {Element} from 'hast'
import type {Collection, Scope, Use} from '../collect/collection.js'
import {formatEntries} from '../list/format.js'
import {List} from '../list/list.js'
import type {BibtexOutput} from '../mdast/nodes.js'
import {formatPublications} from '../publications/render.js'
import type {Page} from './page.js'
import {Tally} from './tally.js'
import {reportNoDatabase, reportUnknownKeys} from './unknown-keys.js'

export interface Heading {
  depth: number
  text: string
}

/** How a list is laid out, beyond what the settings say. */
export interface Layout {
  className?: string
  heading?: Heading | undefined
  /** Default: all the entries in order, under any headings that the style prints. */
  groups?: Array<{heading: Heading | undefined; keys: string[]}>
  /** Gives what follows an entry. */
  details?: (entry: DatabaseEntry) => Element[]
}

/** A list, with what one page does with it. */
export interface ListRequest {
  list: List
  /** The citations that it serves. */
  uses: Use[]
  layout: Layout
  /** Where it goes; none when it is not shown. */
  slot: BibtexOutput | undefined
}

export interface PageList extends ListRequest {
  /** The id of its section, and of each entry by its key; none when it is not shown. */
  ids: {section: string; entries: ReadonlyMap<string, string>} | undefined
}

export function format(page: Page, collection: Collection): PageList[] {
  const {keys, scopes, publications, withoutDatabase} = collection
  if (withoutDatabase.length > 0) reportNoDatabase(page.report, withoutDatabase[0])
  if (keys.length > 0 && page.database) reportUnknownKeys(page.report, keys, page.database)
  return withIds([
    ...scopes.flatMap((scope) => formatScope(page, scope) ?? []),
    ...publications.flatMap((block) => formatPublications(page, block) ?? [])
  ])
}

function formatScope(page: Page, {uses, keys, slot}: Scope): ListRequest | undefined {
  if (uses.length + keys.size === 0 || !page.database) return undefined
  const {settings, database} = page
  const list = new List(formatEntries(page, settings, database, keys), settings, database)
  const {bibliographyHeading: text, bibliographyHeadingDepth, sectionBibliographies} = settings
  const depth = bibliographyHeadingDepth ?? (sectionBibliographies || 1) + 1
  const layout = {heading: text ? {depth, text} : undefined}
  return {list, uses, layout, slot: settings.suppressBibliography ? undefined : slot}
}

/** A page's second list is `refs-2`, and the second item for a key `ref2-key`. */
function withIds(requests: ListRequest[]): PageList[] {
  const listings = new Tally()
  let shown = 0
  return requests.map((request) => {
    const {rows, settings} = request.list
    const entries = new Map<string, string>()
    for (const key of rows.keys()) entries.set(key, entryId(key, settings, listings.add(key)))
    if (!request.slot || entries.size === 0) return {...request, ids: undefined}
    const section = `${settings.idPrefix ?? ''}refs${++shown > 1 ? `-${shown}` : ''}`
    return {...request, ids: {section, entries}}
  })
}
