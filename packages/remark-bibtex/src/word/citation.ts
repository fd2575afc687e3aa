// Words a citation in pandoc's syntax, whose notes stay Markdown.
import {
  type Piece,
  plainText,
  type Citation as Request,
  type WordingOptions,
  wordCitation
} from 'bbl-to-hast'
import type {PhrasingContent} from 'mdast'
import {isBracedLocator} from '../collect/locator.js'
import {text} from '../hast.js'
import type {List} from '../list/list.js'
import {type Citation, type CitationNote, notesOf, touchesKey} from '../mdast/nodes.js'
import {citationSpan, isRaised, toOutput, type Worded} from './nodes.js'

type Cites = Request<CitationNote>['cites']

export function wordMarkdown(node: Citation, list: List, options: WordingOptions): Worded {
  const cites: Cites = node.cites.map(({key, suppressAuthor}) => ({
    key: list.keyOf(key),
    suppressAuthor
  }))
  for (const note of notesOf(node)) Object.assign(cites[note.cite] ?? {}, {[note.side]: note})
  const keys = cites.map(({key}) => key)
  const bibliography = {...list.bibliography, items: list.itemsOf(keys, node.inText)}
  const pieces = node.inText
    ? wordInText(cites, bibliography, options)
    : wordCitation({form: 'parenthetical', cites}, bibliography, options)
  const data = citationSpan(keys)
  // The text is for plugins that read the page as such, as for a table of contents.
  const worded = pieces.every((piece) => piece.type !== 'note')
    ? {data: {...data, hChildren: pieces}, children: [text(plainText(pieces))]}
    : {data, children: pieces.flatMap((piece) => toMdast(piece, node))}
  return {node: {...node, ...worded}, isRaised: isRaised(pieces[0])}
}

/** As in pandoc, the further keys of `@a [p. 3; @b]` share the brackets of the first. */
function wordInText(
  cites: Cites,
  bibliography: List['bibliography'],
  options: WordingOptions
): Array<Piece<CitationNote>> {
  const [first, ...rest] = cites
  if (!first || rest.length === 0) {
    return wordCitation({form: 'textual', cites}, bibliography, options)
  }
  const unlinked: WordingOptions = {link: (_, words) => words}
  const author = wordCitation<CitationNote>(
    {form: 'author', cites: [{key: first.key}]},
    bibliography,
    unlinked
  )
  const group = [{...first, suppressAuthor: true}, ...rest]
  const pieces = wordCitation({form: 'parenthetical', cites: group}, bibliography, options)
  return [...author, ...(isRaised(pieces[0]) ? [] : [text(' ')]), ...pieces]
}

function toMdast(piece: Piece<CitationNote>, citation: Citation): PhrasingContent[] {
  if (piece.type === 'element') return [toOutput(piece, plainText(piece.children))]
  if (piece.type !== 'note') return [text(piece.value)]
  const {side, separator} = piece
  const data = {hName: 'span', hProperties: {className: [`citation-${side}`]}}
  const note = {...piece.note, data}
  const touches =
    side === 'prefix' ? note.separator === '' : !isBracedLocator(note) && touchesKey(citation, note)
  if (touches || separator === '') return [note]
  return side === 'prefix' ? [note, text(separator)] : [text(separator), note]
}
