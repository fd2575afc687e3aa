/** A day, a month, a season or a year. */
export interface DatePoint {
  /** Below 1 for a year before the common era: 0 is 1 BC. */
  year: number
  /** From 1 to 12, or from 21 to 24 for spring to winter. */
  month?: number
  day?: number
}

/** A date, or a range of dates of which either end may be open. */
export interface DateRange {
  start?: DatePoint
  end?: DatePoint
  isRange: boolean
}

const TIME = /T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d(?::?\d\d)?)?/
const POINT = new RegExp(`^(-?\\d{4})(?:-(\\d\\d|XX)(?:-(\\d\\d|XX)(?:${TIME.source})?)?)?[?~%]?$`)
const DAYS_IN_MONTH = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]

/** Reads a BibLaTeX date, such as `2021-06-14`, `2019/2021`, `1850~` or `199X`, if it is one. */
export function parseDate(text: string): DateRange | undefined {
  if (/^\d\d(?:\dX|XX)$/.test(text)) {
    const [first, last] = ['0', '9'].map((digit) => Number(text.replaceAll('X', digit)))
    return {start: {year: first as number}, end: {year: last as number}, isRange: true}
  }
  const ends = text.split('/', 3).map((end) => (end === '..' ? '' : end))
  const points = ends.map(parsePoint)
  const isValid = ends.every((end, index) => end === '' || points[index])
  if (ends.length > 2 || !isValid || !points.some(Boolean)) return undefined
  return {start: points[0], end: points[1], isRange: ends.length === 2}
}

function parsePoint(text: string): DatePoint | undefined {
  const match = POINT.exec(text)
  if (!match) return undefined
  const [year, month, day] = match.slice(1, 4).map(Number) as [number, number, number]
  if (Number.isNaN(month)) return {year}
  const isSeason = month >= 21 && month <= 24
  if (Number.isNaN(day)) return isSeason || (month >= 1 && month <= 12) ? {year, month} : undefined
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0)
  const days = month === 2 && !isLeap ? 28 : (DAYS_IN_MONTH[month - 1] ?? 0)
  return day >= 1 && day <= days ? {year, month, day} : undefined
}
