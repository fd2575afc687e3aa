// In Node every language and style is at hand. They are only strings until one is asked for.
import * as allLanguages from '../languages.js'
import * as allManuals from '../manuals.js'
import type {Recipe} from '../recipe.js'
import type {Words} from '../words.js'

export const languages: Readonly<Record<string, Words>> = allLanguages
export const manuals: Readonly<Record<string, Recipe>> = allManuals
