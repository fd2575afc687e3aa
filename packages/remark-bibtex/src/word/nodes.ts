// How hast travels in a Markdown tree: in `data`, so that remark-rehype and MDX need no handlers.
import {plainText} from 'bbl-to-hast'
import type {Element, ElementContent} from 'hast'
import type {Data, PhrasingContent} from 'mdast'
import {text} from '../hast.js'
import type {BibtexOutput} from '../mdast/nodes.js'

/** A citation with its words. */
export interface Worded {
  node: PhrasingContent
  /** Whether it opens with a superscript. */
  isRaised: boolean
}

export function citationSpan(keys: readonly string[], ...classes: string[]): Data {
  const className = ['citation', ...classes]
  return {hName: 'span', hProperties: {className, dataCites: keys.join(' ')}}
}

/** `value` is what plugins that read the page as text are to see of it. */
export function toOutput({tagName, properties, children}: Element, value = ''): BibtexOutput {
  const data = {hName: tagName, hProperties: properties, hChildren: children}
  return {type: 'bibtexOutput', value, data}
}

export function toPhrasing(node: ElementContent): PhrasingContent {
  return node.type === 'element' ? toOutput(node, plainText(node.children)) : text(node.value)
}
