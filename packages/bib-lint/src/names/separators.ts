// Lists of names with something other than `and` between them.
import {type Edit, type Part, splitNameList} from 'bib-parse'
import {quote} from 'bib-util'
import {replaceIn} from '../fields.js'
import type {Fault} from '../value-rule.js'
import {arePeople, hideGroups, isFullName, isOneName, mayBeTwoNames, segmentsOf} from './shapes.js'

const SUSPECT = /[,;&]|\bet[\s~.]|^\s*and\s|\sand\s+and\s|\sand\s*$/i
const ET_AL = /(?:,|\s+and(?:\s+others)?)?[\s~]+et\.?[\s~]+al\b\.?(?=\s*$)/gi
const STRAY_AND = /^\s*and\s+|\s+and(?=\s+and\s|\s*$)/gi

export function findSeparatorFault(part: Part): Fault | undefined {
  // Runs of white space are bounded, so that the patterns stay linear.
  if (/\s{200}/.test(part.value) || !SUSPECT.test(part.value)) return undefined
  const text = hideGroups(part.value)
  const replace = (pattern: RegExp, by: string) =>
    [...text.matchAll(pattern)].map((match) => replaceIn(part, by, match.index, match[0].length))
  const etAl = replace(ET_AL, ' and others')
  if (etAl.length > 0) {
    return {reason: 'BibTeX takes “et al.” for part of a name; write `and others`', fix: etAl}
  }
  const strays = replace(STRAY_AND, '')
  if (strays.length > 0) {
    return {reason: 'Unexpected `and` with no name beside it; remove it', fix: strays}
  }
  if (/&#?\w+;|\bfamily\s*=/.test(text)) return undefined
  const list = splitNameList(text)
  if (text.includes(';')) {
    const names = list.flatMap((name) => name.split(';'))
    return {
      reason:
        'BibTeX does not split names at a semicolon; put `and` between them, or put an organisation’s name in braces',
      fix: names.every(isOneName) && arePeople(names) ? replace(/\s*;\s*/g, ' and ') : undefined
    }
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
  // Only beside names written `First Last`, as in `A, B and C`, is one with a comma a surprise.
  const plain = list.filter((name) => !name.includes(','))
  const isSentence = plain.length === list.length - 1 && plain.some(isFullName)
  const index = list.findIndex(
    (name) => !isOneName(name) || name.endsWith(',') || (isSentence && mayBeTwoNames(name))
  )
  if (index < 0) return undefined
  const segments = list.flatMap(segmentsOf)
  const names = segments.filter((segment) => segment !== 'others')
  const isClear = names.length > 2 && names.every(isFullName) && !/,\s*(?:,|$)/.test(part.value)
  const typed = splitNameList(part.value)[index] ?? ''
  return {
    reason: `BibTeX reads ${quote(typed)} as one name, in the form “Last, First”; put \`and\`, not commas, between names, or braces round an organisation or a double surname`,
    fix: isClear && arePeople(segments) ? commasToAnd() : undefined
  }
}
