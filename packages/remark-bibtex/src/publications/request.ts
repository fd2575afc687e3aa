import {fromTex, type Item} from 'bbl-to-hast'
import type {Database, DatabaseEntry} from 'bib-parse'
import type {ElementContent} from 'hast'
import type {InputContext} from '../inputs/context.js'
import {factsOf} from '../list/facts.js'
import {atEntries, formatEntries, texOptions} from '../list/format.js'
import {Report} from '../report.js'
import type {Settings} from '../settings/settings.js'
import type {Query} from './query.js'

/** What every part of one publication list is made from. */
export interface Request {
  context: InputContext
  settings: Settings
  database: Database
  query: Query
}

export function warnAt(
  {context}: Request,
  {key, file, position}: DatabaseEntry,
  ruleId: string,
  reason: string
): void {
  context.report.adopt([
    {reason, ruleId, source: 'remark-bibtex', file, place: position, entry: key}
  ])
}

/** Reads a field that the style does not print, and reports the faults in its TeX. */
export function readTex(request: Request, entry: DatabaseEntry, tex: string): ElementContent[] {
  const {context, settings, database} = request
  const {children, messages} = fromTex(tex, {...texOptions(settings, database), entry: entry.key})
  context.report.adopt(atEntries(messages, database))
  return children
}

/** Faults in its TeX are reported where the style prints it. */
export function readTitle({settings, database}: Request, entry: DatabaseEntry): ElementContent[] {
  return fromTex(factsOf(entry).get('title'), texOptions(settings, database)).children
}

/** For a look at what the style would print. Only a fault that stops the style is heard of. */
export function formatQuietly(request: Request, keys: ReadonlySet<string>): Item[] {
  const {context, settings, database} = request
  const {file, options, dependencies} = context
  const report = new Report(file, options)
  return formatEntries({file, options, dependencies, report}, settings, database, keys).items
}
