import type {Part} from 'bib-parse'
import {quote} from 'bib-util'
import {replaceIn} from '../fields.js'
import {defineRule} from '../rule.js'
import {checkValues, type Fault} from '../value-rule.js'

const PAGE = '[A-Za-z]{0,3}\\d{1,9}|[ivxlcdm]{1,9}'
const RANGE = new RegExp(`^(${PAGE})( {0,3}[-\\u2010-\\u2015\\u2212]{1,4} {0,3})(${PAGE})$`)
const PREFIX = /^\s*(?:pp?\.|pp|pages?)[ ~]*(?=\d)/i

export const pageRange = defineRule<{twoHyphens: boolean}>({
  id: 'page-range',
  description:
    'A page range that a style prints badly: one that runs backwards, that starts with “pp.”, which the style adds itself, or that has spaces or a dash that BibTeX does not take for a range. One hyphen is fine, since styles turn it into a dash, and so is a shortened end, as in `1123--9`. In an entry with a `date` any dash is fine, as it is to BibLaTeX.',
  fixable: true,
  options: {
    twoHyphens: {default: false, description: 'Reports and mends `11-19` too, as a house style.'}
  },
  example: {bad: '@misc{a, pages = {pp. 11 - 19}}', good: '@misc{a, pages = {11--19}}'},
  check(context, {twoHyphens}) {
    checkValues(context, ['pages'], (text, part, _, entry) =>
      findFault(text, part, (dash) => twoHyphens || (dash !== '-' && !entry.field('date')))
    )
  }
})

function findFault(
  text: string,
  part: Part,
  isUnwanted: (dash: string) => boolean
): Fault | undefined {
  const prefix = PREFIX.exec(part.value)?.[0]
  if (prefix) {
    const reason = `The style adds its own word for pages; remove ${quote(prefix.trim())}`
    return {reason, fix: [replaceIn(part, '', 0, prefix.length)]}
  }
  const pieces = part.value.split(',')
  if (pieces.some((piece) => runsBackwards(piece.trim()))) {
    return {reason: `The range ${quote(text)} runs backwards; check its pages`}
  }
  const dashes = pieces.flatMap((piece) => RANGE.exec(piece.trim())?.[2] ?? [])
  if (!dashes.some((dash) => dash !== '--' && isUnwanted(dash))) return undefined
  const mended = pieces.map((piece) => piece.replace(piece.trim(), withDash)).join(',')
  const reason = `The range ${quote(text)} should have two hyphens; write ${quote(mended.trim())}`
  return {reason, fix: [replaceIn(part, mended)]}
}

function withDash(range: string): string {
  return range.replace(RANGE, '$1--$3')
}

function runsBackwards(range: string): boolean {
  const [, first = '', , last = ''] = RANGE.exec(range) ?? []
  if (!/^\d+$/.test(first + last)) return false
  const omitted = first.slice(0, Math.max(first.length - last.length, 0))
  return Number(omitted + last) < Number(first)
}
