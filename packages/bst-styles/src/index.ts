/// <reference path="./bst.d.ts" />
import type {Recipe} from './recipe.js'
import {
  abbrv,
  abbrvnat,
  alpha,
  apalike,
  ieeetr,
  plain,
  plainnat,
  unsrt,
  unsrtnat
} from './stand-ins.js'
import {alphabetic, authorYear, numeric} from './web.js'

const recipes: ReadonlyMap<string, Recipe> = new Map(
  Object.entries({
    numeric,
    alphabetic,
    'author-year': authorYear,
    plain,
    unsrt,
    alpha,
    abbrv,
    ieeetr,
    apalike,
    plainnat,
    abbrvnat,
    unsrtnat
  })
)

/** The names of the built-in styles. */
export const styleNames: readonly string[] = Object.freeze([...recipes.keys()])

/**
 * The source of a built-in style: a whole `.bst` program, which BibTeX can run too.
 *
 * @param name One of `styleNames`, without `.bst`.
 * @returns The source, or `undefined` when no built-in style has that name.
 */
export function getStyle(name: string): string | undefined {
  const recipe = recipes.get(name)
  if (!recipe) return undefined
  const head = `% ${name}: ${recipe.summary}.\n% A built-in style of unified-bibtex, under the MIT licence.\n`
  return [head, ...recipe.parts().flat()].join('\n')
}
