import {builtIn} from './built-in.js'
import type {ConventionRow} from './convention.js'
import {fromGuides} from './guides.js'
import {named} from './named.js'
import {numbered} from './numbered.js'

/** Every known convention. */
export const conventions: readonly ConventionRow[] = [
  ...builtIn,
  ...numbered,
  ...named,
  ...fromGuides
]
