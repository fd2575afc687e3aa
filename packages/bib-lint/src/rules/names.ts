import {type Edit, type Part, splitNameList} from 'bib-parse'
import {quote} from 'bib-util'
import {replaceIn} from '../fields.js'
import {NAME_FIELDS} from '../knowledge/field-names.js'
import {defineRule} from '../rule.js'
import {HIDDEN} from '../tex-text.js'
import {checkValues, type Fault} from '../value-rule.js'

export const names = defineRule({
  id: 'names',
  description:
    'A list of names that BibTeX would misread: commas, semicolons or `&` in the place of `and`, “et al.” in the place of `and others`, or an `and` with no name. What has only one reading is mended.',
  fixable: true,
  example: {
    bad: '@misc{a, author = {Ada Quill, Uwe Fischer, Min Zhou et al.}}',
    good: '@misc{a, author = {Ada Quill and Uwe Fischer and Min Zhou and others}}'
  },
  check(context) {
    checkValues(context, NAME_FIELDS, (text, part) =>
      SUSPECT.test(text) ? findFault(part, hideGroups(part.value)) : undefined
    )
  }
})

const SUSPECT = /[,;&]|\bet[\s~.]|^\s*and\s|\sand\s+and\s|\sand\s*$/i
const ET_AL = /(?:,|\s+and)?[\s~]+et\.?[\s~]+al\b\.?(?=\s*$)/gi
const STRAY_AND = /^\s*and\s+|\s+and(?=\s+and\s|\s*$)/gi
const PARTICLE = /^(?:V[ao]n|D[aeiu]|Del|Della|Dos|L[aeo]|El|Al|St\.?|Te[nr])\s/
const SUFFIX = /^(?:[JS]n?r|Jun(?:ior)?|Sen(?:ior)?|[IVX]+|\d+(?:st|nd|rd|th))\.?$/i

/** Blanks out what is in braces, and escapes such as `\,`. Every offset stays the same. */
function hideGroups(text: string): string {
  let depth = 0
  return text.replace(/\\[,;]|[{}]|[^{}\\]+/g, (piece) => {
    if (piece === '{') depth++
    const isHidden = depth > 0 || piece.startsWith('\\')
    if (piece === '}') depth--
    return isHidden ? HIDDEN.repeat(piece.length) : piece
  })
}

function findFault(part: Part, text: string): Fault | undefined {
  // Runs of white space are bounded, so that the patterns stay linear.
  if (/\s{200}/.test(text)) return undefined
  const replace = (pattern: RegExp, by: string) =>
    [...text.matchAll(pattern)].map((match) => replaceIn(part, by, match.index, match[0].length))
  const etAl = replace(ET_AL, ' and others')
  if (etAl.length > 0) {
    return {reason: 'BibTeX takes “et al.” for part of a name; write `and others`', fix: etAl}
  }
  const strays = replace(STRAY_AND, '')
  if (strays.length > 0)
    return {reason: 'Unexpected `and` with no name beside it; remove it', fix: strays}
  if (/&#?\w+;|\bfamily\s*=/.test(text)) return undefined
  const list = splitNameList(text)
  if (text.includes(';')) {
    const isClear = list.every((name) => name.split(';').every(isOneName))
    const reason = 'BibTeX does not split names at a semicolon; put `and` between them'
    return {reason, fix: isClear ? replace(/\s*;\s*/g, ' and ') : undefined}
  }
  if (/\s\\?&\s/.test(text)) {
    return {
      reason:
        'BibTeX does not split names at `&`; write `and`, or put an organisation’s name in braces'
    }
  }
  return findCommaFault(part, list, () => replace(/\s*,\s*(?:and\s+)?/g, ' and '))
}

function findCommaFault(part: Part, list: string[], commasToAnd: () => Edit[]): Fault | undefined {
  // Among names written `Last, First`, one with a double surname and two given names is no surprise.
  const hasOneComma = list.filter((name) => name.includes(',')).length === 1
  const index = list.findIndex(
    (name) => !isOneName(name) || name.endsWith(',') || (hasOneComma && isTwoFullNames(name))
  )
  if (index < 0) return undefined
  const segments = list.flatMap(segmentsOf).filter((segment) => segment !== 'others')
  const isClear = segments.every(isFullName) && !/,\s*(?:,|$)/.test(part.value)
  const typed = splitNameList(part.value)[index] ?? ''
  return {
    reason: `BibTeX reads ${quote(typed)} as one name, in the form “Last, First”; put \`and\`, not commas, between names, or braces round a double surname`,
    fix: isClear && segments.length > 2 ? commasToAnd() : undefined
  }
}

function segmentsOf(name: string): string[] {
  return name
    .split(',')
    .map((segment) => segment.trim())
    .filter(Boolean)
}

function isOneName(name: string): boolean {
  const segments = segmentsOf(name)
  const [last = '', second = '', third] = segments
  if (segments.length === 0 || segments.length > 3) return false
  if (third !== undefined)
    return [second, third].some((each) => SUFFIX.test(each) || isHidden(each))
  // `Garcia Marquez, Gabriel Jose` is one name, but no surname starts with an initial.
  return !(/^\p{Lu}\./u.test(last) && isFullName(last) && isFullName(second))
}

function isTwoFullNames(name: string): boolean {
  const segments = segmentsOf(name)
  const startsWithGivenName = /^\p{Lu}/u.test(name) && !PARTICLE.test(name)
  return segments.length === 2 && startsWithGivenName && segments.every(isFullName)
}

function isHidden(text: string): boolean {
  return text.replaceAll(HIDDEN, '') === ''
}

/** Given names or initials, then a surname. */
function isFullName(text: string): boolean {
  const words = text.split(/[\s~]+|(?<=\.)(?=\p{L}{2})/u)
  const last = words.at(-1) ?? ''
  return words.length > 1 && last.length > 1 && !last.endsWith('.') && !/^\p{Lu}+$/u.test(last)
}
