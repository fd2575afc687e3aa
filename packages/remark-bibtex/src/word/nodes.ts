// How hast travels in a Markdown tree: in `data`, so that remark-rehype and MDX need no handlers.
import type {Piece} from 'bbl-to-hast'
import type {Element} from 'hast'
import type {Data, PhrasingContent} from 'mdast'
import type {BibtexOutput} from '../mdast/nodes.js'

/** A citation with its words. */
export interface Worded {
  node: PhrasingContent
  /** Whether it opens with a superscript. */
  isRaised: boolean
}

export function citationSpan(keys: readonly string[]): Data {
  return {hName: 'span', hProperties: {className: ['citation'], dataCites: keys.join(' ')}}
}

/** `value` is what plugins that read the page as text are to see of it. */
export function toOutput({tagName, properties, children}: Element, value = ''): BibtexOutput {
  const data = {hName: tagName, hProperties: properties, hChildren: children}
  return {type: 'bibtexOutput', value, data}
}

export function isRaised(piece: Piece<unknown> | undefined): boolean {
  return piece?.type === 'element' && piece.tagName === 'sup'
}
