// Words the citations of one list, and links them to it.
import {
  citationId,
  citationToHast,
  fromTex,
  type Item,
  linkTo,
  type Piece,
  plainText,
  type Citation as Request,
  type WordingOptions,
  wordCitation
} from 'bbl-to-hast'
import type {ElementContent} from 'hast'
import type {PhrasingContent} from 'mdast'
import {h, text} from '../hast.js'
import {texOptions} from '../list/format.js'
import type {List} from '../list/list.js'
import {
  type Citation,
  type CitationCommand,
  type CitationNote,
  notesOf,
  touchesKey,
  verbatim
} from '../mdast/nodes.js'
import {shorten, trailingSpaces} from '../mdast/siblings.js'
import {citationOptions} from '../settings/settings.js'
import {type CommandReader, commands} from '../syntax/command-reader.js'
import {count, type Page} from './page.js'
import type {Use} from './scopes.js'

export function wordUse(page: Page, list: List, use: Use): void {
  const options: WordingOptions = citationOptions(page.settings)
  options.link = linker(page, list, use)
  const startsRaised =
    'command' in use
      ? wordCommand(list, use.node, use.command, options)
      : wordMarkdown(list, use.node, options)
  if (startsRaised) closeUp(use)
}

function linker(page: Page, list: List, {inLink}: Use): WordingOptions['link'] {
  const {settings} = page
  return (item: Item, words: ElementContent[]) => {
    const occurrence = count(page.citations, item.key)
    const title = settings.citationPreviews === false ? undefined : list.previewOf(item)
    if (inLink || settings.suppressBibliography) {
      return words.length > 0 && title ? [h('span', {title}, words)] : words
    }
    const id = citationId(item.key, settings, occurrence)
    list.addBacklink(item, id)
    // A number inside a range is not shown, but the list links back to it. Docusaurus checks such
    // links, and sees an id on an `a` but not on a `span`.
    if (words.length === 0) return [h('a', {id})]
    const href = linkTo(list.idOf(item), settings)
    const role = 'doc-biblioref'
    return [h('a', title ? {id, href, role, title} : {id, href, role}, words)]
  }
}

function wordMarkdown(list: List, node: Citation, options: WordingOptions): boolean {
  const cites: Request<CitationNote>['cites'] = node.cites.map(({key, suppressAuthor}) => ({
    key: list.keyOf(key),
    suppressAuthor
  }))
  for (const note of notesOf(node)) Object.assign(cites[note.cite] ?? {}, {[note.side]: note})
  const pieces = node.inText
    ? wordInText(list, cites, options)
    : wordCitation({form: 'parenthetical', cites}, list.named(cites, false), options)
  const hProperties = citationProperties(cites)
  if (pieces.every((piece) => piece.type !== 'note')) {
    node.data = {hName: 'span', hProperties, hChildren: pieces}
    // For plugins that read the page as text, such as for a table of contents.
    node.children = [text(plainText(pieces))]
  } else {
    node.data = {hName: 'span', hProperties}
    node.children = pieces.flatMap((piece) => toMdast(piece, node))
  }
  return isRaised(pieces[0])
}

/** As in pandoc, the further keys of `@a [p. 3; @b]` share the brackets of the first. */
function wordInText(
  list: List,
  cites: Request<CitationNote>['cites'],
  options: WordingOptions
): Array<Piece<CitationNote>> {
  const bibliography = list.named(cites, true)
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
  if (piece.type === 'element') {
    const data = {hName: piece.tagName, hProperties: piece.properties, hChildren: piece.children}
    return [{type: 'bibtexOutput', value: plainText(piece.children), data}]
  }
  if (piece.type !== 'note') return [text(piece.value)]
  const {note, side} = piece
  note.data = {hName: 'span', hProperties: {className: [`citation-${side}`]}}
  const touches =
    side === 'prefix' ? note.separator === '' : !unbraceLocator(note) && touchesKey(citation, note)
  if (touches || piece.separator === '') return [note]
  return side === 'prefix' ? [note, text(piece.separator)] : [text(piece.separator), note]
}

/** Hides the braces that mark a locator for pandoc, as in `[@a{ii, A}]`, and says if there are any. */
function unbraceLocator({children}: CitationNote): boolean {
  const [head] = children
  if (head?.type !== 'text') return false
  const [braced, locator = ''] = /^\{([^{}]+)\}/.exec(head.value) ?? []
  if (braced) {
    shorten(head, braced.length, 0)
    children.unshift(verbatim('', '{'), text(locator), verbatim('', '}'))
  }
  return braced !== undefined || head.data?.citationSource === '{'
}

function wordCommand(
  list: List,
  node: CitationCommand,
  command: CommandReader,
  options: WordingOptions
): boolean {
  const cites: Request<ElementContent[]>['cites'] = command.keyList.map((key) => ({
    key: list.keyOf(key)
  }))
  // One optional argument is the note after; of two, the first is the note before.
  const [suffix, prefix] = command.notes.toReversed().map((tex) => texNote(list, tex, node))
  Object.assign(cites[0] ?? {}, {prefix})
  Object.assign(cites.at(-1) ?? {}, {suffix})
  const {form: given = 'cite', bare} = commands.get(command.name) ?? {}
  // natbib's `\cite` is `\citet` in an author-year style, unless it has a note.
  const isTextual = list.mode === 'author-year' && command.notes.length === 0
  const form =
    given === 'cite' || given === 'nocite' ? (isTextual ? 'textual' : 'parenthetical') : given
  const request = {form, cites, bare, fullAuthors: command.starred}
  const {children} = citationToHast(request, list.named(cites, form !== 'parenthetical'), options)
  if (node.tie && !isRaised(children[0])) children.unshift(text('\u00a0'))
  node.data = {hName: 'span', hProperties: citationProperties(cites), hChildren: children}
  return isRaised(children[0])
}

function texNote(
  {page, settings, database}: List,
  tex: string,
  {position}: CitationCommand
): ElementContent[] | undefined {
  if (tex.trim() === '') return undefined
  const {children, messages} = fromTex(tex, texOptions(settings, database))
  for (const {ruleId = 'tex', reason} of messages) page.report.warn(ruleId, reason, position)
  return children
}

function citationProperties(cites: Array<{key: string}>): {className: string[]; dataCites: string} {
  return {className: ['citation'], dataCites: cites.map(({key}) => key).join(' ')}
}

function isRaised(piece: Piece<unknown> | undefined): boolean {
  return piece?.type === 'element' && piece.tagName === 'sup'
}

/** A superscript sticks to the word before it. */
function closeUp({node, previous}: Use): void {
  if (!previous || previous.data?.citationSource !== undefined) return
  const length = trailingSpaces(previous.value)
  if (length === 0) return
  node.lead = previous.value.slice(-length)
  shorten(previous, 0, length)
}
