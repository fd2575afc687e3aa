import {plainText} from 'bbl-to-hast'
import type {RootContent} from 'mdast'

/** The text of some nodes, with that of the HTML in their `data`. */
export function toText(nodes: readonly RootContent[]): string {
  const parts = nodes.map((node) => {
    if (node.data?.hChildren) return plainText(node.data.hChildren)
    if ('children' in node) return toText(node.children)
    if (node.type === 'html') return ''
    return 'value' in node ? node.value : 'alt' in node ? node.alt : ''
  })
  return parts.join('')
}
