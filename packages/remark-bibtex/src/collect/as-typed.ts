// Gives back to the text what looked like a citation and is none.
import type {PhrasingContent} from 'mdast'
import {type Citation, type CitationNote, notesOf, verbatim} from '../mdast/nodes.js'
import {spell, spellKey} from '../mdast/spell.js'

export function asTyped(citation: Citation): PhrasingContent[] {
  const nodes = spell(citation).flatMap((part): PhrasingContent[] => {
    if (typeof part !== 'string') return part.children.flatMap(keepEscapes)
    return part ? [verbatim(part)] : []
  })
  if (nodes.length === 1 && nodes[0]) nodes[0].position = citation.position
  return nodes
}

/** Outside a citation node nothing else would escape these, and they would end the note. */
function keepEscapes(node: PhrasingContent): PhrasingContent[] {
  if (node.type !== 'text' || node.data?.citationSource || !/[;\]]/.test(node.value)) return [node]
  return node.value
    .split(/([;\]])/)
    .map((value, index) => (index % 2 ? verbatim(value, `\\${value}`) : {type: 'text', value}))
}

/** `@handle [@a]` is a handle and then a citation. */
export function withoutFirstKey(citation: Citation): PhrasingContent[] {
  const [first, ...cites] = citation.cites
  if (!first || cites.length === 0) return asTyped(citation)
  const notes = notesOf(citation).map((note) => ({...note, cite: note.cite - 1}))
  const group: Citation = {
    type: 'citation',
    inText: false,
    cites,
    children: joinLocator(notes),
    position: citation.position
  }
  return [verbatim(spellKey(first) + (citation.gap ?? ' ')), group]
}

/** In `@handle [p. 3; @a]`, what was the handle's locator goes before the next key. */
function joinLocator(notes: CitationNote[]): CitationNote[] {
  const [locator, next] = notes
  if (locator?.cite !== -1) return notes
  const prefix = next?.cite === 0 && next.side === 'prefix' ? next : undefined
  const children = [...locator.children, verbatim(prefix ? '; ' : ';'), ...(prefix?.children ?? [])]
  const joined: CitationNote = {
    ...locator,
    cite: 0,
    side: 'prefix',
    separator: prefix?.separator ?? ' ',
    children
  }
  return [joined, ...notes.slice(prefix ? 2 : 1)]
}
