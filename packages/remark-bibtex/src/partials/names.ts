import type {RootContent} from 'mdast'
import type {Scope} from '../collect/collection.js'
import type {Page} from '../page/page.js'
import {Tally} from '../page/tally.js'

/** Names each citation of a partial, in the same way for its own build and for a page's. */
export function nameCitations({file}: Page, scopes: readonly Scope[]): Map<RootContent, string> {
  const name = file.path.replace(/^.*[\\/]/, '')
  const seen = new Tally()
  const names = new Map<RootContent, string>()
  for (const {node, keys, imported} of scopes.flatMap(({uses}) => uses)) {
    const cites = keys.join(' ')
    if (!imported) names.set(node, `${name} ${cites} ${seen.add(cites)}`)
  }
  return names
}
