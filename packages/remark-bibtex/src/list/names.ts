import {fromTex, type Item, plainText, type TexOptions} from 'bbl-to-hast'
import type {DatabaseEntry} from 'bib-parse'
import {factsOf, familyName, peopleOf} from './facts.js'

/** An item with the author and year that its label lacks, as natbib's styles would word them. */
export function withNames(item: Item, entry: DatabaseEntry, options: TexOptions): Item {
  // Faults in this TeX are reported where the style prints it.
  const read = (tex: string) => fromTex(tex, options).children
  const {get} = factsOf(entry)
  const names = peopleOf(entry).map(familyName)
  const standIn = get('organization') || get('institution') || get('key') || get('title')
  return {
    ...item,
    author: read(shortList(names) || standIn),
    fullAuthor: names.length > 2 ? read(fullList(names)) : item.fullAuthor,
    year: item.year ?? (plainText(read(get('year'))) || undefined)
  }
}

function shortList(names: string[]): string {
  const [first = '', second] = names
  if (second === undefined) return first
  return names.length > 2 || second === 'others' ? `${first} et~al.` : `${first} and ${second}`
}

function fullList(names: string[]): string {
  const last = names.at(-1)
  return `${names.slice(0, -1).join(', ')}, ${last === 'others' ? 'et~al.' : `and ${last}`}`
}
