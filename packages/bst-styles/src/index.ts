/// <reference path="./bst.d.ts" />
import {manuals} from '#bst-styles-optional'
import {en} from './languages/en.js'
import {type Recipe, toSource} from './recipe.js'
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
import {nearestStyle} from './suggest-style.js'
import {alphabetic, authorYear, numeric} from './web.js'
import type {Words} from './words.js'

export {checkWords, findLanguage, getWords, languageTags} from './get-words.js'
export {manualStyleNames} from './suggest-style.js'
export {fill, type Words} from './words.js'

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
    unsrtnat,
    ...manuals
  })
)

/** The names of the built-in styles at hand. A browser lacks those in `manualStyleNames`. */
export const styleNames: readonly string[] = Object.freeze([...recipes.keys()])

export interface StyleOptions {
  /** The words of the three web styles and `apa7`, from `getWords`. Default: English. */
  words?: Words | undefined
}

/**
 * The source of a built-in style: a whole `.bst` program, which BibTeX can run too.
 *
 * @param name One of `styleNames`, without `.bst`.
 * @returns The source, or `undefined` when no built-in style has that name.
 */
export function getStyle(name: string, options?: StyleOptions): string | undefined {
  const recipe = recipes.get(name)
  return recipe && toSource(name, recipe, options?.words ?? en)
}

/** One line on what a built-in style prints, or `undefined` when none has that name. */
export function describeStyle(name: string): string | undefined {
  return recipes.get(name)?.summary
}

/**
 * The built-in style to suggest for one that is not found, if any is near.
 *
 * @param text A familiar name such as `apa` or `IEEEtran`, a misspelt one, or the name, path or
 *   URL of a CSL style.
 */
export function suggestStyle(text: string): string | undefined {
  return nearestStyle(
    text,
    styleNames.filter((name) => !Object.hasOwn(manuals, name))
  )
}
