import {SORT_KEY} from '../language/model.js'
import {alphabetical} from '../text/unicode.js'
import type {Entry} from './entry.js'

/** The command `SORT`. Entries with equal keys return to their order of citation. */
export function sortEntries(entries: readonly Entry[], unicode: boolean): Entry[] {
  for (const entry of entries) {
    const key = entry.variables[SORT_KEY] as string
    entry.sortKey = unicode ? alphabetical(key) : key
  }
  return entries.toSorted(compare)
}

function compare(a: Entry, b: Entry): number {
  return a.sortKey < b.sortKey ? -1 : a.sortKey === b.sortKey ? a.rank - b.rank : 1
}
