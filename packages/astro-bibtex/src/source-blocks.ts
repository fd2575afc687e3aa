import type {ElementContent} from 'hast'
import type {Nodes} from 'mdast'

/**
 * Shiki and Starlight's Expressive Code replace any `pre` that holds a `code` with a block of their
 * own, which does not wrap and so pushes a list out of the page. An entry's BibTeX goes without it.
 */
export function hideSourceFromHighlighters(node: Nodes): void {
  if (node.type === 'bibtexOutput' && node.data?.hChildren) {
    node.data.hChildren = node.data.hChildren.map(withPlainPre)
  }
  if ('children' in node) node.children.forEach(hideSourceFromHighlighters)
}

function withPlainPre(node: ElementContent): ElementContent {
  if (node.type !== 'element') return node
  const [code] = node.children
  const holdsCode = node.tagName === 'pre' && code?.type === 'element' && code.tagName === 'code'
  return {...node, children: holdsCode ? code.children : node.children.map(withPlainPre)}
}
