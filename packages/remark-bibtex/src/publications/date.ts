import {type DatabaseEntry, type DatePoint, parseDate, parseMonth} from 'bib-parse'
import {yearOf} from '../list/facts.js'

/** When an entry was published, from `year`, `month` and `day`, or from BibLaTeX's `date`. */
export function dateOf(entry: DatabaseEntry): Partial<DatePoint> {
  const year = yearOf(entry)
  if (year === undefined) return {}
  const start = parseDate(entry.get('date') ?? '')?.start
  const month = parseMonth(entry.get('month') ?? '') ?? start?.month
  // BibLaTeX numbers the seasons from 21.
  if (month === undefined || month > 12) return {year}
  const day = Number(entry.get('day')) || (month === start?.month ? start.day : undefined)
  return day && Number.isInteger(day) && day > 0 && day <= 31 ? {year, month, day} : {year, month}
}
