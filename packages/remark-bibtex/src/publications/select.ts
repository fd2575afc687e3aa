// Which entries a publication list shows, in what order, under which headings.
import {type Database, type DatabaseEntry, parseDate, parseMonth} from 'bib-parse'
import {factsOf, yearOf} from '../list/facts.js'
import type {Page} from '../page/page.js'
import {reportUnknownKeys} from '../page/unknown-keys.js'
import {toKeys} from '../settings/settings.js'
import {fold, isOneOf, namesOf, toPlain} from './people.js'
import type {Query} from './query.js'

/** In the order of their groups. */
const TYPE_HEADINGS = new Map([
  ['book', 'Books'],
  ['article', 'Journal articles'],
  ['inproceedings', 'Conference papers'],
  ['incollection', 'Book chapters'],
  ['inbook', 'Book chapters'],
  ['proceedings', 'Proceedings'],
  ['phdthesis', 'Theses'],
  ['mastersthesis', 'Theses'],
  ['techreport', 'Reports'],
  ['patent', 'Patents'],
  ['software', 'Software'],
  ['dataset', 'Datasets'],
  ['manual', 'Manuals'],
  ['online', 'Online'],
  ['unpublished', 'Unpublished']
])

/** BibTeX has `conference` as another name for `inproceedings`. */
function typesOf(entry: DatabaseEntry): [own: string, classic: string] {
  return [entry.type, entry.type === 'conference' ? 'inproceedings' : factsOf(entry).type]
}

function toWords(values: readonly string[]): string[] {
  return values
    .flatMap((value) => value.split(/[,;]/))
    .map((word) => toPlain(word).trim().toLowerCase())
}

/** The entries that pass every filter; within one filter, any of its values will do. */
export function select(page: Page, database: Database, query: Query): DatabaseEntry[] {
  const types = query.type && toWords(query.type)
  const keywords = query.keyword && toWords(query.keyword)
  const isAuthor = query.author && isOneOf(query.author)
  const hasKeyword = (entry: DatabaseEntry) =>
    toWords([factsOf(entry).get('keywords') || factsOf(entry).get('keyword')]).some((word) =>
      keywords?.includes(word)
    )
  const isInYears = (year: number | undefined) =>
    year !== undefined && query.year?.some(({from, to}) => year >= from && year <= to)
  return candidates(page, database, query).filter(
    (entry) =>
      (!types || typesOf(entry).some((type) => types.includes(type))) &&
      (!query.year || isInYears(yearOf(entry))) &&
      (!keywords || hasKeyword(entry)) &&
      (!isAuthor || namesOf(entry).some(isAuthor))
  )
}

function candidates(
  page: Page,
  database: Database,
  {keys, placeOf}: Query
): readonly DatabaseEntry[] {
  if (!keys) return database.entries
  const position = placeOf('keys')
  const named = toKeys(keys).map((key) => ({key, entry: database.get(key), position}))
  reportUnknownKeys(page.report, named, database)
  return named.flatMap(({entry}) => entry ?? [])
}

/** As in 201903; nothing for an entry with no year. */
function dateOf(entry: DatabaseEntry): number | undefined {
  const year = yearOf(entry)
  const month =
    parseMonth(entry.get('month') ?? '') ?? parseDate(entry.get('date') ?? '')?.start?.month ?? 0
  return year === undefined ? undefined : year * 100 + month
}

type Rank = number | string

/** What to sort by, for each order but the style's own. Undated entries come last. */
const RANKS: Record<
  Exclude<Query['order'], 'style' | undefined>,
  (entry: DatabaseEntry) => Rank
> = {
  newest: (entry) => -(dateOf(entry) ?? 0),
  oldest: (entry) => dateOf(entry) ?? Number.MAX_SAFE_INTEGER,
  author: (entry) =>
    namesOf(entry)
      .map(({last, given}) => `${fold(last)} ${fold(given.join(''))}`)
      .join('  '),
  title: (entry) => toPlain(factsOf(entry).get('title')).split(/\s+/).map(fold).join(' '),
  file: (entry) => entry.index
}

export interface Listed<Item> {
  item: Item
  entry: DatabaseEntry
}

function sortBy<Value>(values: readonly Value[], rankOf: (value: Value) => Rank): Value[] {
  return values
    .map((value) => ({value, rank: rankOf(value)}))
    .sort((left, right) => Number(left.rank > right.rank) - Number(left.rank < right.rank))
    .map(({value}) => value)
}

/** Orders what the style listed and cuts it into groups, by heading. Ties keep the style's order. */
export function arrange<Item>(listed: Array<Listed<Item>>, query: Query): Map<string, Item[]> {
  const {order = 'style', group} = query
  const ordered = order === 'style' ? listed : sortBy(listed, ({entry}) => RANKS[order](entry))
  const rows = ordered.map(({item, entry}) => ({
    item,
    ...(group ? GROUPS[group](entry, query) : {title: '', rank: 0})
  }))
  const groups = new Map<string, Item[]>()
  for (const {item, title} of sortBy(rows, ({rank}) => rank)) {
    if (!groups.get(title)?.push(item)) groups.set(title, [item])
  }
  return groups
}

const GROUPS: Record<
  'year' | 'type',
  (entry: DatabaseEntry, query: Query) => {title: string; rank: number}
> = {
  year(entry, {order, groupHeadings = {}}) {
    const year = yearOf(entry)
    if (year === undefined)
      return {title: groupHeadings.other ?? 'Undated', rank: Number.MAX_SAFE_INTEGER}
    return {title: groupHeadings[year] ?? String(year), rank: order === 'oldest' ? year : -year}
  },
  // The types that the user names come first, in the user's order.
  type(entry, {type = [], groupHeadings = {}}) {
    const types = typesOf(entry)
    const headings = new Map(Object.entries(groupHeadings))
    const named = types.find((name) => headings.has(name))
    const title =
      headings.get(named ?? '') ?? TYPE_HEADINGS.get(types[1]) ?? headings.get('other') ?? 'Other'
    const order = [...toWords(type), ...headings.keys(), ...TYPE_HEADINGS.keys()]
    const rank = order.findIndex((name) => types.includes(name))
    return {title, rank: rank < 0 ? order.length : rank}
  }
}
