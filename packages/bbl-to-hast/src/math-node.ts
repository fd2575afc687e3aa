import {createRequire} from 'node:module'
import type Temml from 'temml'

/** Temml takes longer to load than all the rest, and most bibliographies have no math. */
export function loadTemml(): typeof Temml {
  return createRequire(import.meta.url)('temml')
}
