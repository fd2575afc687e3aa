// The YAML in a `bibliography` code block.

import {didYouMean, nearestWord} from 'bib-util'
import type {Code} from 'mdast'
import type {Place, Report} from '../report.js'
import {
  boolean,
  type Field,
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

function toYearRange(text: string): YearRange | undefined {
  const [, from, dash, to] = /^(\d{4})?(?: ?(-{1,2}|–|\.\.) ?(\d{4})?)?$/.exec(text.trim()) ?? []
  if (!from && !to) return undefined
  return {from: Number(from ?? 0), to: Number(dash ? (to ?? Number.POSITIVE_INFINITY) : from)}
}

const fields = {
  bibliography: strings,
  style: string,
  type: strings,
  year: years,
  author: strings,
  keyword: strings,
  keys: strings,
  order: oneOf('style', 'newest', 'oldest', 'author', 'title', 'file'),
  group: oneOf('year', 'type'),
  groupHeadings: textsByName(),
  heading: string,
  reverse: boolean,
  highlight: strings,
  links: boolean,
  abstract: boolean,
  source: boolean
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
    report.fault(ruleId, `A publication list has no setting \`${name}\`${advice}`, placeOf(name))
  }
  const reject = (name: string, reason: string) => report.fault(ruleId, reason, placeOf(name))
  return {...readFields(fields, values, reject), placeOf}
}
