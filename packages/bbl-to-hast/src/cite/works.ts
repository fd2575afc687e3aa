import type {Cite, Item} from '../model.js'
import {hasNoteBetween, toRuns, type Work} from './state.js'

const indexes = new WeakMap<
  Item[],
  {exact: Map<string, Item>; folded: Map<string, Item> | undefined}
>()

/** BibTeX matches keys whatever their case. */
function findItem(items: Item[], key: string): Item | undefined {
  let index = indexes.get(items)
  if (!index) {
    index = {exact: indexBy(items, (each) => each), folded: undefined}
    indexes.set(items, index)
  }
  const item = index.exact.get(key)
  if (item) return item
  index.folded ??= indexBy(items, (each) => each.toLowerCase())
  const lower = key.toLowerCase()
  return index.exact.get(lower) ?? index.folded.get(lower)
}

function indexBy(items: Item[], spell: (key: string) => string): Map<string, Item> {
  const index = new Map<string, Item>()
  for (const item of items) index.set(spell(item.key), item)
  return index
}

export function toWorks<Note>(cites: Array<Cite<Note>>, items: Item[]): Array<Work<Note>> {
  return cites.map(({key, prefix, suffix, suppressAuthor}) => ({
    key,
    prefix,
    suffix,
    suppressAuthor,
    item: findItem(items, key)
  }))
}

/**
 * Drops repeats and, if asked, sorts. Works move only between notes, and one with a suffix of its
 * own stays before it, so that "p. 3" never ends up with another work.
 */
export function arrange<Note>(
  works: Array<Work<Note>>,
  {sort, sharedNotes}: {sort: boolean; sharedNotes: boolean}
): Array<Work<Note>> {
  if (works.length < 2) return works
  return toRuns(works, (previous, work) => !hasNoteBetween(previous, work)).flatMap((run) => {
    const distinct = new Map(run.works.map((work) => [work.item ?? work.key, work]))
    const pinned = run.last.suffix !== undefined && !sharedNotes ? [run.last] : []
    const free = [...distinct.values()].filter((work) => !pinned.includes(work))
    if (sort) free.sort((left, right) => rank(left) - rank(right))
    return [...free, ...pinned].map(({prefix: _prefix, suffix: _suffix, ...work}, index, all) => ({
      ...work,
      prefix: index === 0 ? run.first.prefix : undefined,
      suffix: index === all.length - 1 ? run.last.suffix : undefined
    }))
  })
}

function rank({item}: Work<unknown>): number {
  return item?.number ?? Number.MAX_SAFE_INTEGER
}
