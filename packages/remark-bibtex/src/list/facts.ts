// What an entry says of itself, whichever style prints it and whether it is BibTeX or BibLaTeX.
import {adaptEntry, type DatabaseEntry, type Name as Person, splitNames} from 'bib-parse'

const VOCABULARY = {
  types: new Set(
    'article book booklet dataset inbook incollection inproceedings manual mastersthesis misc online patent phdthesis proceedings software techreport unpublished'.split(
      ' '
    )
  ),
  fields: new Set(
    `abbr abstract additional_info archiveprefix author award award_name booktitle doi editor eprint
    eprinttype institution journal key keywords number organization pages publisher school title
    url volume year`.split(/\s+/)
  ),
  macros: new Map<string, string>()
}

export interface Facts {
  /** The classic type that the entry's own stands for. */
  type: string
  get(field: string): string
}

const known = new WeakMap<DatabaseEntry, Facts>()

export function factsOf(entry: DatabaseEntry): Facts {
  let facts = known.get(entry)
  if (!facts) {
    const {type, fields} = adaptEntry(entry, VOCABULARY)
    // What a crossref lends is only in the entry.
    facts = {type, get: (field) => fields.get(field) ?? entry.get(field) ?? ''}
    known.set(entry, facts)
  }
  return facts
}

export function yearOf(entry: DatabaseEntry): number | undefined {
  const {get} = factsOf(entry)
  const digits = /\d{4}/.exec(get('year') || get('date'))?.[0]
  return digits === undefined ? undefined : Number(digits)
}

/** The authors, or else the editors. */
export function peopleOf(entry: DatabaseEntry): Person[] {
  const {get} = factsOf(entry)
  const names = get('author') || get('editor')
  return names ? splitNames(names) : []
}

/** "van der Vries", as TeX. */
export function familyName({von, last}: Person): string {
  return von ? `${von} ${last}` : last
}
