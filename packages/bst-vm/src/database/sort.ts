import {SORT_KEY} from '../language/model.js'
import {alphabetical} from '../text/unicode.js'
import type {Entry} from './entry.js'

/** The command `SORT`. Entries with equal keys return to their order of citation. */
export function sortEntries(entries: readonly Entry[], unicode: boolean): Entry[] {
  return entries
    .map((entry) => {
      const key = entry.variables[SORT_KEY] as string
      return {entry, key: unicode ? alphabetical(key) : key}
    })
    .sort((a, b) => (a.key < b.key ? -1 : a.key === b.key ? a.entry.rank - b.entry.rank : 1))
    .map(({entry}) => entry)
}
