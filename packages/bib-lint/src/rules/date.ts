import {type DatePoint, parseDate} from 'bib-parse'
import {quote} from 'bib-util'
import {replaceIn} from '../fields.js'
import {defineRule} from '../rule.js'
import {checkValues} from '../value-rule.js'

export const date = defineRule({
  id: 'date',
  description:
    'A `date`, `urldate`, `eventdate` or `origdate` that is not an ISO 8601 date or range, a range that runs backwards, or a `date` that disagrees with `year`. A date with its year first is mended; `01/02/2021` could be either of two days, and `1990/1` two years, so they are not.',
  fixable: true,
  example: {bad: '@misc{a, date = {2021/6/14}}', good: '@misc{a, date = {2021-06-14}}'},
  check(context) {
    checkValues(context, ['date', 'urldate', 'eventdate', 'origdate'], (text, part, name) => {
      const {start, end} = parseDate(text) ?? {}
      if (start && end && compare(start, end) > 0) {
        return {reason: `The range ${quote(text)} runs backwards; check its dates`}
      }
      if (start || end) return undefined
      const mended = toIso(text)
      return {
        reason: `The \`${name}\` ${quote(text)} is not a valid date; write it as ${quote(mended ?? 'YYYY-MM-DD')}`,
        fix: mended ? [replaceIn(part, mended)] : undefined
      }
    })
    for (const entry of context.entries) {
      const place = entry.field('date')
      const {start, isRange} = (place && parseDate(entry.text('date'))) ?? {}
      const year = start ? entry.text('year') : ''
      if (!place || isRange || !/^\d{4}$/.test(year) || Number(year) === start?.year) continue
      const reason = `The \`date\` is not in the \`year\`, ${year}; BibTeX and BibLaTeX will differ, so remove one`
      context.report({reason, place, entry: entry.key})
    }
  }
})

function compare(a: DatePoint, b: DatePoint): number {
  const difference = (x: number | undefined, y: number | undefined) => (x && y ? x - y : 0)
  return a.year - b.year || difference(a.month, b.month) || difference(a.day, b.day)
}

function toIso(text: string): string | undefined {
  const parts = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$|^(\d{4})[-.](0?\d)$/.exec(text)?.slice(1)
  const iso = parts?.flatMap((part) => part?.padStart(2, '0') ?? []).join('-')
  return iso && parseDate(iso) ? iso : undefined
}
