import {splitNameList} from './list.js'
import {type NameParts, parseName} from './parts.js'

/** A name in BibTeX's four parts, each TeX text as it was typed, and empty when absent. */
export interface Name {
  first: string
  von: string
  last: string
  jr: string
}

/**
 * Splits a field such as `author` into names, and each into its parts, by BibTeX's rules. Unlike
 * BibTeX it knows the case of every letter, so `Émile` is a first name.
 */
export function splitNames(list: string): Name[] {
  return splitNameList(list).map(splitName)
}

function splitName(text: string): Name {
  const name = parseName(text.replace(/[\n\v\f]/g, ' '), 0, true)
  const vonEnd = Math.max(name.vonEnd, 0)
  return {
    first: join(name, name.firstStart, name.firstEnd),
    von: join(name, name.vonStart, vonEnd),
    last: join(name, vonEnd, name.lastEnd),
    jr: join(name, name.lastEnd, name.jrEnd)
  }
}

function join({tokens, separators}: NameParts, start: number, end: number): string {
  const joint = (index: number): string => separators.charAt(index).replace(/[^-~]/, ' ')
  return tokens
    .slice(start, end)
    .reduce((text, token, index) => text + (index === 0 ? '' : joint(start + index)) + token, '')
}
