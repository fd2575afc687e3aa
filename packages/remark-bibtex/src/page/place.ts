// The last step, and the only one that changes the tree.
import {plainText} from 'bbl-to-hast'
import type {RootContent} from 'mdast'
import type {Collection} from '../collect/collection.js'
import {shorten, trailingSpaces} from '../mdast/siblings.js'
import type {Wording} from '../word/word.js'

export function place({readings, images}: Collection, {nodes, raised}: Wording): void {
  for (const [children, reading] of readings) {
    children.length = 0
    for (const collected of reading) {
      const node = nodes.get(collected) ?? collected
      if (raised.has(node)) closeUp(children.at(-1), node)
      children.push(node)
    }
  }
  for (const image of images) image.alt = toText(image.data?.citationCaption ?? [])
}

/** A superscript sticks to the word before it. */
function closeUp(previous: RootContent | undefined, citation: RootContent): void {
  if (previous?.type !== 'text' || previous.data?.citationSource !== undefined) return
  const length = trailingSpaces(previous.value)
  if (length === 0) return
  Object.assign(citation, {lead: previous.value.slice(-length)})
  shorten(previous, 0, length)
}

function toText(nodes: readonly RootContent[]): string {
  const parts = nodes.map((node) => {
    if (node.data?.hChildren) return plainText(node.data.hChildren)
    if ('children' in node) return toText(node.children)
    return 'value' in node ? node.value : 'alt' in node ? node.alt : ''
  })
  return parts.join('')
}
