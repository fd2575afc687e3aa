import remarkBibtex from 'remark-bibtex'
import type {Transform} from './integration.js'

/** The syntax of remark-bibtex, with the integration's transform in the place of its own. */
export function remarkPlugin(
  this: ThisParameterType<typeof remarkBibtex>,
  {transform}: {transform: Transform}
): Transform {
  remarkBibtex.call(this)
  return transform
}
