// amsrefs makes labels itself, from the names and years in the `.bbl`.
import type {Convention} from '../conventions/convention.js'
import type {Item} from '../model.js'
import {text, textOf} from '../nodes.js'

type Kind = NonNullable<Convention['madeLabels']>

/** Of more names than this, a label has three and a plus sign. */
const MOST_NAMES = 4

/** The items with such labels. Those that would be alike get a letter, or with `initials` a number. */
export function withMadeLabels(items: readonly Item[], kind: Kind): Item[] {
  const stems = items.map((item) => stemOf(item, kind))
  const totals = new Map<string, number>()
  for (const stem of stems) totals.set(stem, (totals.get(stem) ?? 0) + 1)
  const seen = new Map<string, number>()
  return items.map((item, index) => {
    const stem = stems[index] as string
    const rank = (seen.get(stem) ?? 0) + 1
    seen.set(stem, rank)
    const tag = totals.get(stem) === 1 ? '' : kind === 'initials' ? String(rank) : letters(rank)
    if (kind === 'author-year') return tag ? {...item, yearTag: tag} : item
    return stem ? {...item, label: [text(stem + tag)]} : item
  })
}

function stemOf({fullAuthor = [], year = ''}: Item, kind: Kind): string {
  const list = textOf(fullAuthor)
  if (kind === 'author-year') return `${list} ${year}`
  const names = list.replace(/,? et\sal\.$/, '').split(/,? and |, /)
  const isCut = names.length > MOST_NAMES || /et\sal\.$/.test(list)
  const initials =
    (isCut ? names.slice(0, 3) : names)
      .join(' ')
      .match(/(?<![\p{L}\p{M}])\p{L}/gu)
      ?.join('') ?? ''
  const stem = initials + (isCut ? '⁺' : '')
  if (kind === 'initials') return stem
  return (stem.length === 1 ? list.replace(/\P{L}/gu, '').slice(0, 3) : stem) + year.slice(-2)
}

/** a to z, then aa. */
function letters(rank: number): string {
  return rank === 0
    ? ''
    : letters(Math.floor((rank - 1) / 26)) + String.fromCharCode(97 + ((rank - 1) % 26))
}
