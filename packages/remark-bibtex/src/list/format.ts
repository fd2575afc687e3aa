// Runs the style and reads what it wrote: the work of one `bibtex` and one `latex`.
import {type Bibliography, readBbl, type TexOptions} from 'bbl-to-hast'
import type {Database} from 'bib-parse'
import {loadStyle} from '../inputs/load.js'
import type {Page} from '../page/page.js'
import type {Settings} from '../settings/settings.js'

/** Each pass follows one more step of entries that cite entries. */
const MAX_PASSES = 16

/** How to read TeX that the style did not print: with the database's preamble, as a `.bbl` has. */
export function texOptions({macros = [], limits}: Settings, {preambles}: Database): TexOptions {
  return {macros: [...macros, ...preambles].join('\n'), limits}
}

/** Formats the entries for `keys`, and those that they cite in turn. */
export function format(
  page: Page,
  settings: Settings,
  database: Database,
  keys: Iterable<string>
): Bibliography & {bbl: string} {
  const {minCrossrefs, limits, citations, citationPunctuation, sortCitations, compressCitations} =
    settings
  const options = {
    macros: settings.macros?.join('\n'),
    limits,
    citations,
    citationPunctuation,
    sortCitations,
    compressCitations
  }
  const style = loadStyle(page, settings)
  const cite = new Set(keys)
  for (let pass = 1; ; pass++) {
    const run = style.run({bib: database, cite: [...cite], minCrossrefs, limits})
    const stop = run.finished ? undefined : run.messages.findLast(({fatal}) => fatal)
    if (stop) {
      page.report.adopt(run.messages.filter((message) => message !== stop))
      page.report.abort(stop)
    }
    const bibliography = readBbl(run.bbl, options)
    if (pass < MAX_PASSES && addCitedByEntries(cite, bibliography, database)) continue
    page.report.adopt(run.messages)
    page.report.adopt(bibliography.messages)
    return {...bibliography, bbl: run.bbl}
  }
}

/** Says whether the style has to run again. */
function addCitedByEntries(cite: Set<string>, {items}: Bibliography, database: Database): boolean {
  const wanted = items.flatMap((item) => item.cites)
  if (wanted.length === 0) return false
  const listed = new Set(items.map((item) => item.key))
  const before = cite.size
  for (const key of wanted) {
    const entry = database.get(key)
    if (entry && !listed.has(entry.key)) cite.add(entry.key)
  }
  return cite.size > before
}
