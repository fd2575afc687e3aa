// The order of a publication list, and its groups.
import type {DatabaseEntry} from 'bib-parse'
import type {Words} from 'bst-styles'
import {factsOf} from '../list/facts.js'
import {dateOf} from './date.js'
import {fold, namesOf, toPlain} from './people.js'
import type {Query} from './query.js'
import {toWords, typesOf} from './select.js'

/** In the order of their groups. */
const TYPE_HEADINGS = new Map<string, Extract<keyof Words, `${string}Heading`>>([
  ['book', 'booksHeading'],
  ['article', 'articlesHeading'],
  ['inproceedings', 'conferencePapersHeading'],
  ['incollection', 'chaptersHeading'],
  ['inbook', 'chaptersHeading'],
  ['proceedings', 'proceedingsHeading'],
  ['phdthesis', 'thesesHeading'],
  ['mastersthesis', 'thesesHeading'],
  ['techreport', 'reportsHeading'],
  ['patent', 'patentsHeading'],
  ['software', 'softwareHeading'],
  ['dataset', 'datasetsHeading'],
  ['manual', 'manualsHeading'],
  ['online', 'onlineHeading'],
  ['unpublished', 'unpublishedHeading']
])

type Rank = number | string

/** As in 20190314; nothing for an entry with no year. */
function dayOf(entry: DatabaseEntry): number | undefined {
  const {year, month = 0, day = 0} = dateOf(entry)
  return year === undefined ? undefined : (year * 100 + month) * 100 + day
}

/** What to sort by. Undated entries come last. */
const RANKS: Record<NonNullable<Query['order']>, (entry: DatabaseEntry) => Rank> = {
  style: () => 0,
  newest: (entry) => -(dayOf(entry) ?? 0),
  oldest: (entry) => dayOf(entry) ?? Number.MAX_SAFE_INTEGER,
  author: (entry) =>
    namesOf(entry)
      .map(({last, given}) => `${fold(last)} ${fold(given)}`)
      .join('  '),
  title: (entry) => toPlain(factsOf(entry).get('title')).split(' ').map(fold).join(' '),
  file: (entry) => entry.index
}

function sortBy<Value>(values: readonly Value[], rankOf: (value: Value) => Rank): Value[] {
  return values
    .map((value) => ({value, rank: rankOf(value)}))
    .sort((left, right) => Number(left.rank > right.rank) - Number(left.rank < right.rank))
    .map(({value}) => value)
}

/** Ties keep the order that they came in. */
export function inOrder(entries: readonly DatabaseEntry[], {order}: Query): DatabaseEntry[] {
  return sortBy(entries, RANKS[order ?? 'style'])
}

/** Those that can be among the first `limit`, however the style orders ties. */
export function contenders(entries: DatabaseEntry[], query: Query, limit: number): DatabaseEntry[] {
  const rankOf = RANKS[query.order ?? 'style']
  const last = rankOf(inOrder(entries, query)[limit - 1] as DatabaseEntry)
  return entries.filter((entry) => rankOf(entry) <= last)
}

/** By heading, which is empty for a list with no groups. */
export function inGroups(
  entries: readonly DatabaseEntry[],
  query: Query,
  words: Words
): Map<string, DatabaseEntry[]> {
  const rows = entries.map((entry) => ({
    entry,
    ...(query.group ? GROUPS[query.group](entry, query, words) : {title: '', rank: 0})
  }))
  const groups = new Map<string, DatabaseEntry[]>()
  for (const {entry, title} of sortBy(rows, ({rank}) => rank)) {
    if (!groups.get(title)?.push(entry)) groups.set(title, [entry])
  }
  return groups
}

const GROUPS: Record<
  NonNullable<Query['group']>,
  (entry: DatabaseEntry, query: Query, words: Words) => {title: string; rank: number}
> = {
  year(entry, {order, groupHeadings = {}}, words) {
    const {year} = dateOf(entry)
    if (year === undefined) {
      return {title: groupHeadings.other ?? words.undatedHeading, rank: Number.MAX_SAFE_INTEGER}
    }
    return {title: groupHeadings[year] ?? String(year), rank: order === 'oldest' ? year : -year}
  },
  // The types that the user names come first, in the user's order.
  type(entry, {type = [], groupHeadings = {}}, words) {
    const types = typesOf(entry)
    const headings = new Map(Object.entries(groupHeadings))
    const named = types.find((name) => headings.has(name))
    const usual = TYPE_HEADINGS.get(types[1])
    const title =
      headings.get(named ?? '') ??
      (usual ? words[usual] : (headings.get('other') ?? words.otherHeading))
    const order = [...toWords(type), ...headings.keys(), ...TYPE_HEADINGS.keys()]
    const rank = order.findIndex((name) => types.includes(name))
    return {title, rank: rank < 0 ? order.length : rank}
  }
}
