// A browser's bundle holds only the languages and the manuals' styles that its own code imports.
import {en} from '../languages/en.js'
import type * as node from './node.js'

export const languages: typeof node.languages = {en}
export const manuals: typeof node.manuals = {}
