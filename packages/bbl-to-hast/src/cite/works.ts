import type {Cite, Item} from '../model.js'
import {hasNoteBetween, toRuns, type Work} from './wording.js'

const indexes = new WeakMap<Item[], Map<string, Item>>()

/** BibTeX matches keys whatever their case. */
function findItem(items: Item[], key: string): Item | undefined {
  let index = indexes.get(items)
  if (!index) {
    index = new Map()
    for (const item of items) index.set(item.key.toLowerCase(), item)
    for (const item of items) index.set(item.key, item)
    indexes.set(items, index)
  }
  return index.get(key) ?? index.get(key.toLowerCase())
}

export function toWorks<Note>(cites: Array<Cite<Note>>, items: Item[]): Array<Work<Note>> {
  return cites.map((cite) => toWork(cite, findItem(items, cite.key)))
}

/** Spelled out, since a spread takes many times as long and every citation comes through here. */
function toWork<Note>(cite: Cite<Note>, item: Item | undefined): Work<Note> {
  const {key, prefix, suffix, suffixText, suppressAuthor, citedBefore} = cite
  return {key, prefix, suffix, suffixText, suppressAuthor, citedBefore, item}
}

type Order = boolean | 'year'

/**
 * Drops repeats and, if asked, sorts. Works move only between notes, and one with a suffix of its
 * own stays before it, so that "p. 3" never ends up with another work.
 */
export function arrange<Note>(
  works: Array<Work<Note>>,
  {sort, sharedNotes}: {sort: Order; sharedNotes: boolean}
): Array<Work<Note>> {
  if (works.length < 2) return works
  return toRuns(works, (previous, work) => !hasNoteBetween(previous, work)).flatMap((run) => {
    const distinct = new Map(run.works.map((work) => [work.item ?? work.key, work]))
    const citedFirst = new Set(run.works.filter((work) => !work.citedBefore).map(({item}) => item))
    const pinned = run.last.suffix !== undefined && !sharedNotes ? [run.last] : []
    const free = [...distinct.values()].filter((work) => !pinned.includes(work))
    return [...sorted(free, sort), ...pinned].map(({key, item, suppressAuthor}, index, all) => ({
      key,
      prefix: index === 0 ? run.first.prefix : undefined,
      suffix: index === all.length - 1 ? run.last.suffix : undefined,
      suffixText: run.last.suffixText,
      suppressAuthor,
      citedBefore: !citedFirst.has(item),
      item
    }))
  })
}

/**
 * Sorts works together with their pages, as the manuals of author-year styles ask. Any other note
 * may speak of its neighbours, so no work moves past it.
 */
export function sortWithPages<Note>(
  works: Array<Work<Note>>,
  order: Order,
  hasOnlyPages: (work: Work<Note>) => boolean
): Array<Work<Note>> {
  const moves = (work: Work<Note>) => work.suffix === undefined || hasOnlyPages(work)
  const runs = toRuns(
    works,
    (previous, work) => moves(previous) && moves(work) && work.prefix === undefined
  )
  return runs.flatMap((run) =>
    sorted(run.works, order).map((work, index) => ({
      ...work,
      prefix: index === 0 ? run.first.prefix : undefined
    }))
  )
}

function sorted<Note>(works: Array<Work<Note>>, order: Order): Array<Work<Note>> {
  if (!order) return works
  return works.toSorted(
    (left, right) => (order === 'year' && yearOf(left) - yearOf(right)) || rank(left) - rank(right)
  )
}

function yearOf({item}: Work<unknown>): number {
  return Number.parseInt(item?.year ?? '', 10) || Number.MAX_SAFE_INTEGER
}

function rank({item}: Work<unknown>): number {
  return item?.number ?? Number.MAX_SAFE_INTEGER
}
