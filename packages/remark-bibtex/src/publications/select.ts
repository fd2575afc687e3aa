// Which entries pass the filters of a publication list.
import {type Database, type DatabaseEntry, nameFields, splitNames} from 'bib-parse'
import {didYouMean, nearestWord, quote} from 'bib-util'
import {factsOf, yearOf} from '../list/facts.js'
import {reportUnknownKeys} from '../page/unknown-keys.js'
import type {Report} from '../report.js'
import {toKeys} from '../settings/settings.js'
import {isOneOf, namesOf, toName, toPlain} from './people.js'
import {type Conditions, type Query, toYearRange, type YearRange} from './query.js'
import {macroIn} from './source.js'

type Filter = (entry: DatabaseEntry) => boolean

/** The entries that pass every filter; within one filter, any of its values will do. */
export function select(report: Report, database: Database, query: Query): DatabaseEntry[] {
  const isAuthor = query.author && isOneOf(query.author)
  const excluded = filtersFor(query.exclude)
  const filters: Array<Filter | undefined> = [
    query.type && hasType(query.type),
    query.year && isInYears(query.year),
    query.keyword && hasItem(keywordsOf, query.keyword),
    isAuthor && ((entry) => namesOf(entry).some(isAuthor)),
    ...filtersFor(query.where),
    (entry) => !excluded.some((matches) => matches(entry))
  ]
  reportMisspelledFields(report, database, query)
  return candidates(report, database, query).filter((entry) =>
    filters.every((passes) => passes?.(entry) ?? true)
  )
}

function candidates(
  report: Report,
  database: Database,
  {keys, placeOf}: Query
): readonly DatabaseEntry[] {
  if (!keys) return database.entries
  const position = placeOf('keys')
  const named = toKeys(keys).map((key) => ({key, entry: database.get(key), position}))
  reportUnknownKeys(report, named, database)
  return [...new Set(named.flatMap(({entry}) => entry ?? []))]
}

/** BibTeX has `conference` as another name for `inproceedings`. */
export function typesOf(entry: DatabaseEntry): [own: string, classic: string] {
  return [entry.type, entry.type === 'conference' ? 'inproceedings' : factsOf(entry).type]
}

export function keywordsOf(entry: DatabaseEntry): string {
  return factsOf(entry).get('keywords') || factsOf(entry).get('keyword')
}

/** The items of a field such as `keywords`, as plain text. */
export function toItems(value: string): string[] {
  return toPlain(value)
    .split(/[,;]/)
    .map((item) => item.trim())
    .filter(Boolean)
}

export function toWords(values: readonly string[]): string[] {
  return values.flatMap(toItems).map((item) => item.toLowerCase())
}

/** Whether an entry has a field, with a value other than "false". */
export function isSet(entry: DatabaseEntry, field: string): boolean {
  const typed = entry.get(field)
  // To BibTeX, the `true` of `selected = true` is a macro that nobody has defined.
  const value = typed === '' ? macroIn(entry, field) : (typed ?? factsOf(entry).get(field))
  return !/^[{\s]*(?:false|no|off|0)?[}\s]*$/i.test(value ?? '')
}

function hasType(values: readonly string[]): Filter {
  const types = toWords(values)
  return (entry) => typesOf(entry).some((type) => types.includes(type))
}

function isInYears(ranges: readonly YearRange[]): Filter {
  return (entry) => {
    const year = yearOf(entry)
    return year !== undefined && ranges.some(({from, to}) => year >= from && year <= to)
  }
}

function hasItem(read: (entry: DatabaseEntry) => string, values: readonly string[]): Filter {
  const wanted = toWords(values)
  return (entry) => toWords([read(entry)]).some((item) => wanted.includes(item))
}

function filtersFor(conditions: Conditions | undefined): Filter[] {
  return Array.from(conditions ?? [], ([field, values]) => {
    const filters = values.map((value) => hasValue(field, value))
    return (entry) => filters.some((passes) => passes(entry))
  })
}

/** What these names stand for beside a field of that name, which few entries have. */
const MEANINGS = new Map<string, (value: string) => Filter>([
  ['type', (value) => hasType([value])],
  ['key', (value) => (entry) => entry.key.toLowerCase() === value.toLowerCase()],
  ['year', (value) => isInYears([toYearRange(value) ?? []].flat())]
])

function hasValue(field: string, value: string | boolean): Filter {
  if (typeof value === 'boolean') return (entry) => isSet(entry, field) === value
  if (nameFields.has(field)) {
    const isWanted = isOneOf([value])
    return (entry) => splitNames(factsOf(entry).get(field)).map(toName).some(isWanted)
  }
  const wanted = toWords([value]).join()
  const meaning = MEANINGS.get(field)?.(value)
  return (entry) => {
    const items = toWords([factsOf(entry).get(field)])
    return Boolean(meaning?.(entry)) || items.includes(wanted) || items.join() === wanted
  }
}

/** A field that no entry has yet is no fault, unless it looks like one that some have. */
function reportMisspelledFields(report: Report, {entries}: Database, query: Query): void {
  for (const setting of ['where', 'exclude'] as const) {
    for (const field of query[setting]?.keys() ?? []) {
      if (MEANINGS.has(field) || entries.some((entry) => entry.get(field) !== undefined)) continue
      const known = new Set(entries.flatMap((entry) => [...entry.fields.keys()]))
      const advice = didYouMean(nearestWord(field, [...known]))
      const reason = `No entry has the field ${quote(field)}${advice}`
      if (advice) report.warn('unknown-field', reason, query.placeOf(setting))
    }
  }
}
