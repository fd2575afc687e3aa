import {type NameParts, parseName, putFamilyFirst} from './parts.js'

/** A name in BibTeX's four parts, each TeX text as it was typed, and empty when absent. */
export interface Name {
  first: string
  von: string
  last: string
  jr: string
}

/** The parts of one name, by BibTeX's rules. */
export function splitName(text: string): Name {
  const name = parseName(text.replace(/[\n\v\f]/g, ' '), 0, true)
  putFamilyFirst(name, text)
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
