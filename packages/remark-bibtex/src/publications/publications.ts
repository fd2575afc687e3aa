// Makes the list that some settings ask for: chosen, formatted, in order and numbered.
import {type Item, plainText} from 'bbl-to-hast'
import type {Database, DatabaseEntry} from 'bib-parse'
import {text} from '../hast.js'
import {formatEntries} from '../list/format.js'
import {List} from '../list/list.js'
import {contentAlone} from '../list/same-authors.js'
import {overlay, type Settings} from '../settings/settings.js'
import {contenders, inGroups, inOrder} from './arrange.js'
import {peopleMarker} from './mark-people.js'
import type {Query} from './query.js'
import {formatQuietly, type Request} from './request.js'
import {select} from './select.js'

export interface Publications {
  list: List
  /** The keys under each heading, which is empty for a list with no groups. */
  groups: Array<[heading: string, keys: string[]]>
}

export function settingsFor(settings: Settings, query: Query): Settings {
  const {bibliography, style, links, placeOf} = query
  return {
    ...overlay(settings, {bibliography, style}, placeOf),
    bibliographyLinks: links ?? settings.bibliographyLinks,
    // An entry stands alone here: the volume that two papers share is not one's own publication.
    minCrossrefs: Number.MAX_SAFE_INTEGER
  }
}

/** With `standAlone`, no entry leans on the one before it, as "———" for the same authors does. */
export function listPublications(request: Request, standAlone: boolean): Publications {
  const {context, settings, database, query} = request
  const chosen = firstFew(request, select(context.report, database, query))
  // A broken entry may have lost the very field that a filter asks for, or its key.
  if (!query.keys) context.report.adopt(database.messages.filter(({fatal}) => fatal))
  const formatted = formatEntries(context, settings, database, keysOf(chosen))
  const itemOf = new Map(formatted.items.map((item) => [database.get(item.key), item]))
  const entries = inOrder(entriesOf(formatted.items, database), query)
  const groups = inGroups(entries, query, settings.words)
  const markPeople = peopleMarker(request)
  const items: Item[] = []
  for (const members of groups.values()) {
    for (const [index, entry] of members.entries()) {
      const item = itemOf.get(entry) as Item
      const previous = index > 0 ? itemOf.get(members[index - 1]) : undefined
      const mayLean = previous?.number === item.number - 1 && !standAlone && !markPeople
      const content = mayLean ? item.content : contentAlone(context, settings, database, item)
      const number = query.reverse ? entries.length - items.length : items.length + 1
      items.push({...renumbered(item, number), content: markPeople?.(content, entry) ?? content})
    }
  }
  return {
    list: new List({...formatted, items}, settings, database),
    groups: Array.from(groups, ([heading, members]) => [
      heading,
      members.map((entry) => (itemOf.get(entry) as Item).key)
    ])
  }
}

/** The list is then made of these alone, so that no label such as 2019b tells of the others. */
function firstFew(request: Request, entries: DatabaseEntry[]): DatabaseEntry[] {
  const {database, query} = request
  const {limit = entries.length} = query
  if (entries.length <= limit) return entries
  const keys = keysOf(contenders(entries, query, limit))
  const items = formatQuietly(request, keys).filter(({key}) => keys.has(key))
  const first = new Set(inOrder(entriesOf(items, database), query).slice(0, limit))
  return entries.filter((entry) => first.has(entry))
}

function entriesOf(items: readonly Item[], database: Database): DatabaseEntry[] {
  return items.flatMap(({key}) => database.get(key) ?? [])
}

function keysOf(entries: readonly DatabaseEntry[]): Set<string> {
  return new Set(entries.map(({key}) => key))
}

function renumbered(item: Item, number: number): Item {
  const isNumber = plainText(item.label) === String(item.number)
  return {...item, number, label: isNumber ? [text(String(number))] : item.label}
}
