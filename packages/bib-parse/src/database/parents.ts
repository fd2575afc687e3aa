// Follows `xdata` and `crossref` to the entries that one inherits from.
import {quote} from 'bib-util'
import type {Fault, Mark} from '../fault.js'
import type {IndexedEntry} from './entry.js'
import {placeOfValue, type RawField} from './records.js'

/** Fields that tie an entry to others. They are never inherited. */
export const LINKING_FIELDS: ReadonlySet<string> = new Set(['crossref', 'xdata', 'ids'])

/** Far more than a chapter in a volume of a series needs, and a bound on the work for each entry. */
const MOST_PARENTS = 32

interface Search {
  readonly entry: IndexedEntry
  readonly followsCrossref: boolean
  /** Nearest first. */
  readonly parents: IndexedEntry[]
  readonly faults: Fault<Mark>[]
}

/** The entries whose fields this one inherits, through `xdata` and, if asked, `crossref`. */
export function findParents(entry: IndexedEntry, followsCrossref: boolean): Search {
  const search: Search = {entry, followsCrossref, parents: [], faults: []}
  follow(search, [entry])
  return search
}

function follow(search: Search, path: IndexedEntry[], firstLink?: RawField): void {
  const entry = path.at(-1) as IndexedEntry
  const xdata = entry.findOwn('xdata')
  if (xdata) {
    // In BibLaTeX a later entry of the list overrides an earlier one.
    const keys = entry
      .textOf(xdata)
      .split(',', MOST_PARENTS + 1)
      .reverse()
    for (const key of keys) visit(search, path, 'xdata', key.trim(), firstLink ?? xdata)
  }
  const crossref = search.followsCrossref ? entry.findOwn('crossref') : undefined
  if (crossref) visit(search, path, 'crossref', entry.textOf(crossref), firstLink ?? crossref)
}

function visit(search: Search, path: IndexedEntry[], field: string, key: string, link: RawField) {
  if (key === '' || hasFault(search, 'limit-inheritance')) return
  const parent = search.entry.database.find(key)
  if (!parent) {
    // Whether a missing crossref matters depends on what is cited, so the style's run reports it.
    if (field === 'crossref') return
    const reason = `No entry has the key ${quote(key)} that \`xdata\` names; add it, or mend the key`
    addFault(search, link, 'unknown-xdata', reason)
  } else if (path.includes(parent)) {
    if (hasFault(search, `${field}-cycle`)) return
    const cycle = [...path, parent].map((entry) => quote(entry.key)).join(' → ')
    const reason = `\`${field}\` goes in a cycle, ${cycle}; remove one link`
    addFault(search, link, `${field}-cycle`, reason)
  } else if (search.parents.length >= MOST_PARENTS) {
    const reason = `\`${field}\` leads to more than ${MOST_PARENTS} entries, and the rest were not followed; look for a cycle`
    addFault(search, link, 'limit-inheritance', reason)
  } else if (!search.parents.includes(parent)) {
    search.parents.push(parent)
    follow(search, [...path, parent], link)
  }
}

function hasFault({faults}: Search, ruleId: string): boolean {
  return faults.some((fault) => fault.ruleId === ruleId)
}

function addFault(search: Search, link: RawField, ruleId: string, reason: string): void {
  if (!hasFault(search, ruleId)) search.faults.push({ruleId, reason, ...placeOfValue(link)})
}
