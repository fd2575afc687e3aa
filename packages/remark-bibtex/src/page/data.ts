import type {DatabaseEntry} from 'bib-parse'
import type {BibtexData, ListedEntry} from '../options.js'

/** An entry as its first list has it. */
export interface Listing extends Pick<ListedEntry, 'id' | 'text'> {
  entry: DatabaseEntry
}

/** `entries` is worked out when it is first read: it resolves every field, and few sites ask. */
export function createData(
  listings: ReadonlyMap<string, Listing>,
  citations: ReadonlyMap<string, number>
): BibtexData {
  let entries: ListedEntry[] | undefined
  return {
    get entries() {
      entries ??= Array.from(listings.values(), ({entry: {key, type, fields}, id, text}) => ({
        key,
        type,
        fields: Object.fromEntries(fields),
        text,
        id,
        citations: citations.get(key) ?? 0
      }))
      return entries
    },
    files: [],
    bbl: []
  }
}
