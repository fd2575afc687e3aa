import {quote} from 'bib-util'
import type {Fault} from '../fault.js'
import type {CatalogEntry} from './entry.js'
import type {Value} from './file-index.js'

/** Far more than a chapter in a volume of a series needs, and a bound on the work for each entry. */
const MOST_LENDERS = 32

interface Search {
  readonly entry: CatalogEntry
  readonly followsCrossref: boolean
  /** Nearest first. */
  readonly lenders: CatalogEntry[]
  readonly faults: Fault[]
}

/** The entries that lend their fields to this one, through `xdata` and, if asked, `crossref`. */
export function findLenders(entry: CatalogEntry, followsCrossref: boolean): Search {
  const search: Search = {entry, followsCrossref, lenders: [], faults: []}
  follow(search, [entry])
  return search
}

function follow(search: Search, path: CatalogEntry[], firstLink?: Value): void {
  const entry = path.at(-1) as CatalogEntry
  const xdata = entry.findOwn('xdata')
  if (xdata) {
    // In BibLaTeX a later entry of the list overrides an earlier one.
    const keys = (entry.own('xdata') ?? '').split(',', MOST_LENDERS + 1).reverse()
    for (const key of keys) visit(search, path, 'xdata', key.trim(), firstLink ?? xdata)
  }
  const crossref = search.followsCrossref ? entry.findOwn('crossref') : undefined
  if (crossref) visit(search, path, 'crossref', entry.own('crossref') ?? '', firstLink ?? crossref)
}

function visit(search: Search, path: CatalogEntry[], field: string, key: string, link: Value) {
  if (key === '' || hasFault(search, 'limit-inheritance')) return
  const lender = search.entry.catalog.find(key)
  if (!lender) {
    // Whether a missing crossref matters depends on what is cited, so the style's run reports it.
    if (field === 'crossref') return
    const reason = `No entry has the key ${quote(key)} that \`xdata\` names; add it, or mend the key`
    addFault(search, link, 'unknown-xdata', reason)
  } else if (path.includes(lender)) {
    if (hasFault(search, `${field}-cycle`)) return
    const cycle = [...path, lender].map((entry) => quote(entry.key)).join(' → ')
    addFault(
      search,
      link,
      `${field}-cycle`,
      `\`${field}\` goes in a cycle, ${cycle}; remove one link`
    )
  } else if (search.lenders.length >= MOST_LENDERS) {
    const reason = `\`${field}\` leads to more than ${MOST_LENDERS} entries, and the rest were not followed; look for a cycle`
    addFault(search, link, 'limit-inheritance', reason)
  } else if (!search.lenders.includes(lender)) {
    search.lenders.push(lender)
    follow(search, [...path, lender], link)
  }
}

function hasFault({faults}: Search, ruleId: string): boolean {
  return faults.some((fault) => fault.ruleId === ruleId)
}

function addFault(search: Search, link: Value, ruleId: string, reason: string): void {
  if (hasFault(search, ruleId)) return
  const {tokens} = search.entry.fileIndex.file
  const [start, end] = [tokens.start(link.firstToken), tokens.end(link.endToken - 1)]
  search.faults.push({ruleId, reason, start, end})
}
