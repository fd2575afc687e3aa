// Maps BibLaTeX's `date` to BibTeX's fields.
import {type DatePoint, type DateRange, parseDate} from '../date.js'
import {monthText, parseMonth} from '../months.js'
import type {Draft} from './draft.js'
import {offer, read} from './draft-fields.js'

const SEASONS = ['Spring', 'Summer', 'Autumn', 'Winter']
const FIRST_SEASON = 21

/** Gives `year`, `month` and `day` from BibLaTeX's `date`. */
export function mapDate(draft: Draft): void {
  const text = read(draft, 'date')
  const typedYear = read(draft, 'year')
  const date = parseDate(text) ?? guessDate(text)
  if (!date) {
    // Such as `forthcoming`.
    offer(draft, 'year', text)
    return
  }
  const {start, end = start} = date
  const isOpen = date.isRange && !(date.start && date.end)
  const year = isOpen ? `${yearText(start)}--${yearText(date.end)}` : range(yearText, start, end)
  if (typedYear !== '' && typedYear !== year) return
  offer(draft, 'year', year)
  if (isOpen || !start?.month || !end?.month || start.year !== end.year) return
  if (read(draft, 'month') !== '') return
  offer(
    draft,
    'month',
    range(({month = 0}) => monthOrSeason(draft, month), start, end)
  )
  if (start.day && end.day && start.month === end.month) {
    offer(
      draft,
      'day',
      range(({day}) => String(day), start, end)
    )
  }
}

function range(describe: (point: DatePoint) => string, ...ends: (DatePoint | undefined)[]): string {
  return [...new Set(ends.flatMap((point) => (point ? describe(point) : [])))].join('--')
}

function yearText(point: DatePoint | undefined): string {
  if (!point) return ''
  return point.year > 0 ? String(point.year) : `${1 - point.year}~BC`
}

function monthOrSeason({style}: Draft, month: number): string {
  return SEASONS[month - FIRST_SEASON] ?? monthText(month, style.macros)
}

/** Takes what is certain from a date such as `14 June 2021` or `01/02/2021`. */
function guessDate(text: string): DateRange | undefined {
  const years = text.match(/(?<!\d)[12]\d{3}(?!\d)/g)?.map(Number) ?? []
  const [year] = years
  if (year === undefined) return undefined
  if (years.length > 1) return {start: {year}, end: {year: years.at(-1) as number}, isRange: true}
  // After a leading year comes the month in every convention; before it, day or month may be first.
  const words = /^\d{4}[-/.](\d\d?)(?:[-/.]|$)/.exec(text)?.slice(1) ?? text.match(/\p{L}+/gu) ?? []
  return {start: {year, month: words.map(parseMonth).find(Boolean)}, isRange: false}
}
