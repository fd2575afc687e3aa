// The last step, and the only one that changes the tree.
import type {Root, RootContent} from 'mdast'
import type {Collection} from '../collect/collection.js'
import {notesOf} from '../mdast/nodes.js'
import {shorten, trailingSpaces} from '../mdast/siblings.js'
import type {Wording} from '../word/word.js'
import {toText} from './to-text.js'

export function place(
  tree: Root,
  collection: Collection,
  {nodes, raised, definitions}: Wording
): void {
  const {readings, images, headingIds, end} = collection
  const fill = (children: RootContent[], reading: readonly RootContent[]): void => {
    children.length = 0
    for (const collected of reading) {
      const node = nodes.get(collected) ?? collected
      if (raised.has(collected)) closeUp(children.at(-1), node)
      for (const note of node.type === 'citation' ? notesOf(node) : []) {
        fill(note.children, [...note.children])
      }
      children.push(node)
    }
  }
  for (const [children, reading] of readings) fill(children, reading)
  for (const image of images) image.alt = toText(image.data?.citationCaption ?? [])
  for (const [heading, id] of headingIds) {
    heading.data = {...heading.data, hProperties: {id, ...heading.data?.hProperties}}
  }
  const last = nodes.get(end)
  tree.children.push(...(last ? [last] : []), ...definitions)
}

/** A superscript sticks to the word before it. */
function closeUp(previous: RootContent | undefined, citation: RootContent): void {
  if (previous?.type !== 'text' || previous.data?.citationSource !== undefined) return
  const length = trailingSpaces(previous.value)
  if (length === 0) return
  const typed = (citation.type === 'bibtexOutput' && citation.typed) || citation
  Object.assign(typed, {lead: previous.value.slice(-length)})
  shorten(previous, 0, length)
}
