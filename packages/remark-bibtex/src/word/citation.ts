// Words a citation in pandoc's syntax, whose notes stay Markdown.
import {
  type Cite,
  type Locator,
  type Piece,
  plainText,
  startsRaised,
  type WordingOptions,
  wordCitation,
  wordInText
} from 'bbl-to-hast'
import type {PhrasingContent} from 'mdast'
import {isBracedLocator} from '../collect/locator.js'
import {text} from '../hast.js'
import type {List} from '../list/list.js'
import {type Citation, type CitationNote, notesOf, touchesKey, verbatim} from '../mdast/nodes.js'
import {shorten} from '../mdast/siblings.js'
import {citationSpan, toPhrasing, type Worded} from './nodes.js'

export function wordMarkdown(
  node: Citation,
  works: Array<Cite<never>>,
  list: List,
  options: WordingOptions
): Worded {
  const cites: Array<Cite<CitationNote>> = works.map(({key, citedBefore}, index) => ({
    key,
    citedBefore,
    suppressAuthor: node.cites[index]?.suppressAuthor
  }))
  for (const note of notesOf(node)) {
    const head = note.children[headOf(note)]
    const suffixText = note.side === 'suffix' && head?.type === 'text' ? head.value : undefined
    Object.assign(cites[note.cite] ?? {}, {[note.side]: note}, suffixText && {suffixText})
  }
  const keys = cites.map(({key}) => key)
  const bibliography = list.partFor(keys, node.inText)
  const pieces = node.inText
    ? wordInText(cites, bibliography, options)
    : wordCitation({form: 'parenthetical', cites}, bibliography, options)
  const data = citationSpan(keys)
  let children: PhrasingContent[]
  if (pieces.every((piece) => piece.type !== 'note')) {
    data.hChildren = pieces
    // For plugins that read the page as text, as for a table of contents.
    children = [text(plainText(pieces))]
  } else children = pieces.flatMap((piece) => toMdast(piece, node))
  return {node: Object.assign({}, node, {data, children}), isRaised: startsRaised(pieces)}
}

function toMdast(piece: Piece<CitationNote>, citation: Citation): PhrasingContent[] {
  if (piece.type !== 'note') return [toPhrasing(piece)]
  const {side, separator, locator} = piece
  const note = {
    ...piece.note,
    data: {hName: 'span', hProperties: {className: [`citation-${side}`]}},
    children: locator ? withLocator(piece.note, locator) : piece.note.children
  }
  const touches =
    side === 'prefix' ? note.separator === '' : !isBracedLocator(note) && touchesKey(citation, note)
  if (touches || separator === '') return [note]
  return side === 'prefix' ? [note, text(separator)] : [text(separator), note]
}

/** Which child of a note holds its first words. */
function headOf(note: CitationNote): number {
  return isBracedLocator(note) ? 1 : 0
}

/** Shows the pages as the convention writes them, and keeps them as typed for remark-stringify. */
function withLocator(note: CitationNote, {length, value}: Locator): PhrasingContent[] {
  const head = note.children[headOf(note)]
  if (head?.type !== 'text' || head.data?.citationSource !== undefined) return note.children
  const rest = {...head}
  shorten(rest, length, 0)
  return note.children.toSpliced(
    headOf(note),
    1,
    verbatim(value, head.value.slice(0, length)),
    rest
  )
}
