// The settings of a publication list: the YAML in a `bibliography` code block.

import {toLink} from 'bbl-to-hast'
import {didYouMean, nearestWord, quote} from 'bib-util'
import type {Code} from 'mdast'
import type {Place, Report} from '../report.js'
import {
  boolean,
  type Field,
  integer,
  isRecord,
  listOf,
  oneOf,
  readFields,
  string,
  strings,
  textsByName,
  type Values
} from '../settings/fields.js'
import {readYaml} from '../settings/front-matter.js'

export interface YearRange {
  from: number
  to: number
}

const years: Field<YearRange[]> = {
  expects: 'a year, a range such as `2019-2021` or `2019-`, or a list of those',
  read(value) {
    const ranges = strings
      .read(value)
      ?.flatMap((text) => text.split(','))
      .map(toYearRange)
    return ranges?.every((range) => range !== undefined) ? ranges : undefined
  }
}

export function toYearRange(text: string): YearRange | undefined {
  const [, from, dash, to] = /^(\d{4})?(?: ?(-{1,2}|–|\.\.) ?(\d{4})?)?$/.exec(text.trim()) ?? []
  if (!from && !to) return undefined
  return {from: Number(from ?? 0), to: Number(dash ? (to ?? Number.POSITIVE_INFINITY) : from)}
}

/** A map whose values `read` accepts. */
function toMap<Value>(
  given: unknown,
  read: (value: unknown) => Value | undefined,
  toKey = (name: string) => name.toLowerCase()
): Map<string, Value> | undefined {
  if (!isRecord(given)) return undefined
  const map = new Map<string, Value>()
  for (const [name, typed] of Object.entries(given)) {
    const value = read(typed)
    if (value === undefined) return undefined
    map.set(toKey(name), value)
  }
  return map
}

const textOrBoolean: Field<string | boolean> = {
  expects: 'text, `true` or `false`',
  read: (value) => boolean.read(value) ?? string.read(value)
}

/** By field, the values of which it must have one. */
export type Conditions = Map<string, Array<string | boolean>>

const conditions: Field<Conditions> = {
  expects: 'a map of fields and their values, such as `{selected: true, project: [tides, kelp]}`',
  read: (value) => toMap(value, listOf(textOrBoolean).read)
}

const fieldNames: Field<string[]> = {
  expects: 'the name of a field, or a list of such',
  read: (value) => strings.read(value)?.flatMap((text) => text.toLowerCase().split(/[\s,]+/))
}

/** By field, its label; `true` stands for the usual one. */
const buttons: Field<boolean | Map<string, string | boolean>> = {
  expects: '`true`, a list of fields, or a map of fields and their labels',
  read(value) {
    const names = fieldNames.read(value)
    if (names) return new Map(names.map((name) => [name, true]))
    return boolean.read(value) ?? toMap(value, textOrBoolean.read)
  }
}

function readFolder(value: unknown): string | undefined {
  const isFolder = typeof value === 'string' && /^(?:https?:|[^:]*$)/i.test(value)
  return isFolder ? value.replace(/[^/]$/, '$&/').replaceAll(' ', '%20') : undefined
}

/** By field, with `other` for the rest. */
const assets: Field<Map<string, string>> = {
  expects: 'an address such as `/papers/`, or a map of fields and addresses',
  read: (value) => toMap(isRecord(value) ? value : {other: value}, readFolder)
}

const authorLinks: Field<Map<string, string>> = {
  expects: 'a map of names and addresses, such as `{Bo Birch: https://example.org/bo}`',
  read: (value) => toMap(value, (address) => toLink(string.read(address) ?? '')?.href, String)
}

const source: Field<boolean | 'all'> = {
  expects: '`true`, `false` or `all`',
  read: (value) => (value === 'all' ? value : boolean.read(value))
}

/** These also serve for entries as data. */
export const entryFields = {
  type: strings,
  year: years,
  author: strings,
  keyword: strings,
  keys: strings,
  where: conditions,
  exclude: conditions,
  order: oneOf('style', 'newest', 'oldest', 'author', 'title', 'file'),
  limit: integer(1),
  reverse: boolean,
  highlight: strings,
  authorLinks,
  maxAuthors: integer(1),
  links: boolean,
  buttons,
  assets,
  source,
  hideFields: fieldNames
}

const fields = {
  bibliography: strings,
  style: string,
  ...entryFields,
  group: oneOf('year', 'type'),
  groupHeadings: textsByName(),
  heading: string,
  abstract: boolean,
  thumbnails: boolean,
  badges: boolean,
  search: boolean
}

export type Query = Values<typeof fields> & {placeOf(name: string): Place}

export function readQuery(code: Code, report: Report): Query | undefined {
  const ruleId = 'invalid-publication-list'
  const yaml = readYaml(code, ruleId, report)
  if (!yaml) return undefined
  const {values, placeOf} = yaml
  const names = Object.keys(fields)
  for (const name of Object.keys(values).filter((given) => !names.includes(given))) {
    const advice = didYouMean(nearestWord(name, names)) || `; it has ${names.join(', ')}`
    report.fault(ruleId, `A publication list has no setting ${quote(name)}${advice}`, placeOf(name))
  }
  const reject = (name: string, reason: string) => report.fault(ruleId, reason, placeOf(name))
  return {...readFields(fields, values, reject), placeOf}
}
