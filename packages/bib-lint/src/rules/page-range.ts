import type {Part} from 'bib-parse'
import {quote} from 'bib-util'
import {replaceIn} from '../fields.js'
import type {LintEntry} from '../project.js'
import {defineRule} from '../rule.js'
import {checkValues, type Fault} from '../value-rule.js'

const PAGE = '[A-Za-z]{0,3}\\d{1,9}|[ivxlcdm]{1,9}'
const RANGE = new RegExp(`^(${PAGE})( {0,3}[-\\u2010-\\u2015\\u2212]{1,4} {0,3})(${PAGE})$`)
const PREFIX = /^\s*(?:pp?\.|pp|pages?)[ ~]*(?=\d)/i

export const pageRange = defineRule({
  id: 'page-range',
  description:
    'A page range that is not written with `--`, that runs backwards, or that starts with “pp.”, which the style adds itself. A shortened end, as in `1123--9`, is fine, and so is one hyphen in an entry with a `date`, which is how BibLaTeX has it.',
  fixable: true,
  example: {bad: '@misc{a, pages = {pp. 11 - 19}}', good: '@misc{a, pages = {11--19}}'},
  check(context) {
    checkValues(context, ['pages'], (text, part, _, entry) => findFault(text, part, entry))
  }
})

function findFault(text: string, part: Part, entry: LintEntry): Fault | undefined {
  const prefix = PREFIX.exec(part.value)?.[0]
  if (prefix) {
    const reason = `The style adds its own word for pages; remove ${quote(prefix.trim())}`
    return {reason, fix: [replaceIn(part, '', 0, prefix.length)]}
  }
  const pieces = part.value.split(',')
  if (pieces.some((piece) => runsBackwards(piece.trim()))) {
    return {reason: `The range ${quote(text)} runs backwards; check its pages`}
  }
  const mended = pieces.map((piece) => piece.replace(piece.trim(), withDash)).join(',')
  const isBiblatexStyle = entry.field('date') && /^[\w,-]+$/.test(text.replaceAll(', ', ','))
  if (mended === part.value || isBiblatexStyle) return undefined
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
