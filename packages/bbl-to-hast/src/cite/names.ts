// Names for the citations of a style whose labels hold none.
import type {ElementContent} from 'hast'
import type {Item} from '../model.js'
import {cloneNode, text, textOf} from '../nodes.js'
import type {WordingOptions} from './options.js'
import {englishWords} from './words.js'

type Name = ElementContent[]

/** Chinese and Japanese put no space between words. */
const UNSPACED = /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]{2}$/u

/**
 * The short and the full list of some family names, as natbib's styles word them: "Li et al." and
 * "Li, Ito, and Wu". A last name of `others` stands for those that are left out.
 */
export function citedNames(
  names: readonly Name[],
  {citationWords}: Pick<WordingOptions, 'citationWords'> = {}
): Pick<Item, 'author' | 'fullAuthor'> {
  const {and, etAl, serialComma} = {...englishWords, ...citationWords}
  const [first, ...rest] = names
  const last = rest.at(-1)
  if (!first) return {}
  if (!last) return {author: spaced(first)}
  const ending = textOf(last) === 'others' ? [[text(etAl)]] : [[text(and)], last]
  if (rest.length === 1) return {author: spaced(first, ...ending)}
  const leading = [first, ...rest.slice(0, -1)].flatMap((name) => [text(', '), ...name]).slice(1)
  if (serialComma) leading.push(text(','))
  return {author: spaced(first, [text(etAl)]), fullAuthor: spaced(leading, ...ending)}
}

function spaced(...parts: Name[]): ElementContent[] {
  const nodes: ElementContent[] = []
  for (const part of parts) {
    const seam = textOf(nodes).slice(-1) + textOf(part).slice(0, 1)
    if (nodes.length > 0 && !UNSPACED.test(seam)) nodes.push(text(' '))
    for (const node of part) nodes.push(cloneNode(node))
  }
  return nodes
}
