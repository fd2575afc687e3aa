import {parseDate} from '../date.js'
import {isRecord, scalar} from './item.js'
import {toTex} from './text.js'

const SEASONS = ['spring', 'summer', 'autumn', 'winter']
/** BibLaTeX's month for spring. CSL has that, and 13 too. */
const SPRING = 21

/**
 * A CSL date in any of its forms as a BibLaTeX date, or as the words that stand for one. Nothing
 * when it is no date.
 */
export function toDate(value: unknown): string | undefined {
  // Some YAML parsers make dates of their own.
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? undefined : value.toISOString().slice(0, 10)
  const words = scalar(value)
  if (words !== undefined) return toTex(words)
  // Older pandoc wrote `- year: 2019`, once for each end.
  if (Array.isArray(value)) return toRange(value.map(partsOf))
  if (!isRecord(value)) return undefined
  const given = value['date-parts'] ?? ('year' in value ? [partsOf(value)] : [])
  if (!Array.isArray(given)) return undefined
  const ends = Array.isArray(given[0]) ? given : [given]
  if (scalar(ends[0][0])) return toRange(ends, value.season)
  return toTex(scalar(value.literal) ?? scalar(value.raw) ?? '')
}

function partsOf(point: unknown): unknown {
  return isRecord(point) ? [point.year, point.month ?? seasonOf(point.season), point.day] : point
}

function seasonOf(season: unknown): number | undefined {
  const name = scalar(season)?.toLowerCase().replace('fall', 'autumn') ?? ''
  const index = /^[1-4]$/.test(name) ? Number(name) - 1 : SEASONS.indexOf(name)
  return index < 0 ? undefined : SPRING + index
}

function toRange(ends: unknown[], season?: unknown): string | undefined {
  const points = ends.map((parts) => {
    const numbers = [parts].flat().map((part) => Number(scalar(part) || 0))
    const [year = 0, month = 0, day = 0] = numbers
    if (!numbers.every(Number.isInteger)) return '?'
    // A range whose end is 0 is open.
    if (year === 0) return ''
    const monthOrSeason =
      month >= 13 && month <= 16 ? month - 13 + SPRING : month || seasonOf(season)
    // BibLaTeX counts a year 0, and CSL does not.
    const yearText = year < -1 ? `-${pad(-1 - year, 4)}` : pad(Math.max(year, 0), 4)
    return [
      yearText,
      ...(monthOrSeason ? [pad(monthOrSeason, 2), ...(day ? [pad(day, 2)] : [])] : [])
    ].join('-')
  })
  const date = points.join('/')
  return parseDate(date) ? date : undefined
}

function pad(number: number, length: number): string {
  return String(number).padStart(length, '0')
}
