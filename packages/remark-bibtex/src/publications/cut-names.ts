// Shortens the list of names that a style has printed, keeping the style's form of each name.
import {plainText} from 'bbl-to-hast'
import type {ElementContent} from 'hast'
import {h, text} from '../hast.js'
import type {Name} from './people.js'
import type {PrintedNames} from './printed-entry.js'
import {type Range, slice} from './text-ranges.js'

/** A paper may have thousands of authors, and a tooltip cannot hold them. */
const MAX_NAMED = 100

/** Finds "and", in any language, in what stands between two names. */
const AND = /[\p{L}&]/u

export interface Cut {
  names: readonly Name[]
  /** Whether the field ends in `and others`. */
  hasOthers: boolean
  printed: PrintedNames
  /** How many names to keep from the start of the list. */
  max: number
  /** Whether a person stays wherever in the list. */
  stays(name: Name): boolean
  /** How the style would print a person that it has left out. */
  print(name: Name): ElementContent[]
  etAl: string
}

/** "Ash, A., Birch, B., …, Okafor, N., et al." */
export function cutNames(content: ElementContent[], cut: Cut): ElementContent[] {
  const {names, printed, max, stays} = cut
  const {ranges} = printed
  const isKept = names.map((name, index) => stays(name) || (index < max && Boolean(ranges[index])))
  if (isKept.every((kept, index) => kept === Boolean(ranges[index]))) return content
  const first = ranges[0] as Range
  const separator = separatorOf(content, ranges)
  const list = slice(content, first.start, first.end)
  let previous = 0
  for (const [index, name] of names.entries()) {
    if (index === 0 || !isKept[index]) continue
    const [before, range] = [ranges[index - 1], ranges[index]]
    const isAfterCut = index > previous + 1
    if (isAfterCut) list.push(text(separator), more('…', names.slice(previous + 1, index)))
    const joint = before && range ? slice(content, before.end, range.start) : []
    const keepsJoint = isAfterCut ? AND.test(plainText(joint)) : joint.length > 0
    list.push(...(keepsJoint ? joint : [text(separator)]))
    list.push(...(range ? slice(content, range.start, range.end) : cut.print(name)))
    previous = index
  }
  if (previous < names.length - 1 || cut.hasOthers) {
    list.push(text(previous > 0 ? separator : ' '), more(cut.etAl, names.slice(previous + 1)))
  }
  return [...slice(content, 0, first.start), ...list, ...restAfter(list, content, printed.end)]
}

/** What the style puts between two names, where that is not "and". */
function separatorOf(content: ElementContent[], [first, second, third]: PrintedNames['ranges']) {
  const between = first && second && third ? plainText(content).slice(first.end, second.start) : ''
  return between === '' || AND.test(between) ? ', ' : between
}

function more(words: string, names: readonly Name[]): ElementContent {
  if (names.length === 0) return text(words)
  const named = names.slice(0, MAX_NAMED).map(({full}) => full)
  const title = named.join(', ') + (names.length > MAX_NAMED ? ', …' : '')
  return h('span', {className: ['bib-more'], title, tabIndex: 0}, [words])
}

/** The dot of an initial, or of "et al.", may also have been the full stop after the names. */
function restAfter(list: ElementContent[], content: ElementContent[], end: number) {
  const old = plainText(content)
  if (plainText(list).endsWith('.')) return slice(content, old[end] === '.' ? end + 1 : end)
  const needsStop = /^\.\s+[^\s(]/.test(old.slice(end - 1))
  return slice(content, needsStop ? end - 1 : end)
}
