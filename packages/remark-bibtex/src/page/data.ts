import type {Dependencies} from '../inputs/context.js'
import type {BibtexData, ListedEntry} from '../options.js'
import type {PageList} from './page-list.js'
import type {Tally} from './tally.js'

/** `entries` is worked out when it is first read: it resolves every field, and few sites ask. */
export function toData(
  dependencies: Dependencies,
  lists: readonly PageList[],
  citations: Tally
): BibtexData {
  const formatted = lists.map(({list}) => list.bibliography).filter(({bbl}) => bbl !== undefined)
  let entries: ListedEntry[] | undefined
  return {
    get entries() {
      entries ??= listedEntries(lists, citations)
      return entries
    },
    ...dependencies,
    bbl: formatted.flatMap(({bbl}) => bbl ?? []),
    conventions: formatted.map(({convention}) => convention ?? null)
  }
}

/** Each entry as its first list has it. */
function listedEntries(lists: readonly PageList[], citations: Tally): ListedEntry[] {
  const byKey = new Map<string, ListedEntry>()
  for (const {list, keys, ids} of lists) {
    for (const {entry, text, item} of list.rows.values()) {
      if (keys && !keys.has(item.key)) continue
      if (!entry || byKey.has(entry.key)) continue
      const {key, type} = entry
      const fields = Object.fromEntries(entry.fields)
      const id = ids?.entries.get(item.key)
      byKey.set(key, {key, type, fields, text, id, citations: citations.of(key)})
    }
  }
  return [...byKey.values()]
}
