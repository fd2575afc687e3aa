import {citedNames, fromTex, type Item, plainText} from 'bbl-to-hast'
import type {Database, DatabaseEntry} from 'bib-parse'
import type {Settings} from '../settings/settings.js'
import {factsOf, familyName, peopleOf} from './facts.js'
import {texOptions} from './format.js'

/** An item with the author and year that its label lacks, from the database. */
export function withNames(
  item: Item,
  entry: DatabaseEntry,
  settings: Settings,
  database: Database
): Item {
  // Faults in this TeX are reported where the style prints it.
  const read = (tex: string) =>
    fromTex(tex, tex.includes('\\') ? texOptions(settings, database) : undefined).children
  const {get} = factsOf(entry)
  const names = peopleOf(entry).map(familyName).map(read)
  const {author, fullAuthor = item.fullAuthor} = citedNames(names, {citationWords: settings.words})
  return {
    ...item,
    author: author ?? read(get('organization') || get('institution') || get('key') || get('title')),
    fullAuthor,
    year: item.year ?? (plainText(read(get('year'))) || undefined)
  }
}
