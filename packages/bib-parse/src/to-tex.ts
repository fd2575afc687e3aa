import {toDatabase} from './database/to-database.js'
import type {BibInput} from './database/types.js'

/** The preambles, then `\ProcessBibTeXEntry{key}` for each entry, as LaTeXML reads a database. */
export function toTeX(input: BibInput | readonly BibInput[]): string {
  const {preambles, entries} = toDatabase(input)
  const lines = [...preambles, ...entries.map(({key}) => `\\ProcessBibTeXEntry{${key}}`)]
  return lines.map((line) => `${line}\n`).join('')
}
