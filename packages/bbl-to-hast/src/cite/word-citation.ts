import type {Element, ElementContent} from 'hast'
import {conventionOf, NO_CONVENTION} from '../conventions/convention.js'
import type {Bibliography, Citation, CitationMode, Cite, Item} from '../model.js'
import {element, text, textOf} from '../nodes.js'
import {wordAuthorAndPage, wordAuthorInText} from './author-page.js'
import {wordParenthetical, wordTextual, writeEach} from './author-year.js'
import {wordNamesAndNumbers, wordNumbers} from './numbers.js'
import type {WordingOptions} from './options.js'
import {type Piece, type PlacedNote, Wording, type Work} from './wording.js'
import {arrange, sortWithPages, toWorks} from './works.js'

/** What wording needs of a bibliography. */
export type Cited = Pick<Bibliography, 'items' | 'citations' | 'convention'>

type Form = <Note>(wording: Wording<Note>, works: Array<Work<Note>>) => void

const forms: Record<Citation<unknown>['form'], Form> = {
  parenthetical(wording, works) {
    if (wording.convention.omitYear) wordAuthorAndPage(wording, works)
    else if (wording.mode === 'author-year') wordParenthetical(wording, works)
    else wordNumbers(wording, works)
  },
  textual(wording, works) {
    if (wording.convention.omitYear) wordAuthorInText(wording, works)
    else if (wording.mode === 'author-year') wordTextual(wording, works)
    else wordNamesAndNumbers(wording, works)
  },
  author(wording, works) {
    writeEach(wording, works, (_, work) => wording.author(work))
  },
  year: writeYears,
  'parenthetical-year'(wording, works) {
    const raised = wording.mode === 'superscript'
    if (!raised) wording.write(wording.marks.open)
    writeYears(wording, works)
    if (!raised) wording.write(wording.marks.close)
  },
  number: wordNumbers
}

function writeYears<Note>(wording: Wording<Note>, works: Array<Work<Note>>): void {
  writeEach(wording, works, (item: Item) => (item.year ? [text(wording.year(item))] : []))
}

/**
 * Words a citation as the bibliography's convention has it, or else as natbib does. Notes are
 * placed, and left for the caller to render.
 */
export function wordCitation<Note>(
  citation: Citation<Note>,
  bibliography: Cited,
  options: WordingOptions = {}
): Array<Piece<Note>> {
  const {items, citations} = bibliography
  const convention = conventionOf(bibliography)
  const isNumber = citation.form === 'number'
  const isOnLine =
    (isNumber && citations !== 'label') ||
    (convention.notes === 'bracketed' && citation.cites.some(({suffix}) => suffix !== undefined))
  const mode: CitationMode = isOnLine ? 'numeric' : citations
  const wording = new Wording(
    isNumber ? {...citation, bare: true} : citation,
    mode,
    mode === citations ? convention : NO_CONVENTION,
    options
  )
  const sort =
    options.sortCitations ??
    convention.sort ??
    (citations === 'numeric' || citations === 'superscript')
  const {sharedNotes = false} = options
  let works = toWorks(citation.cites, items)
  if (convention.sort && mode === 'author-year' && !sharedNotes) {
    works = sortWithPages(works, sort, (work) => wording.wholeLocator(work) !== undefined)
  }
  forms[citation.form](wording, arrange(works, {sort, sharedNotes}))
  return wording.pieces
}

/** Words pandoc's `@a [p. 3; @b]`, in which further keys share the brackets of the first. */
export function wordInText<Note>(
  cites: Array<Cite<Note>>,
  bibliography: Cited,
  options: WordingOptions = {}
): Array<Piece<Note>> {
  const [first, ...rest] = cites
  if (!first || rest.length === 0)
    return wordCitation({form: 'textual', cites}, bibliography, options)
  const author = wordCitation<Note>(
    {form: 'author', cites: [{key: first.key, citedBefore: first.citedBefore}]},
    bibliography,
    {link: (_, words) => words}
  )
  const group = [{...first, suppressAuthor: true}, ...rest]
  // The first work's year stays next to its author's name.
  const sortCitations = bibliography.citations === 'author-year' ? false : options.sortCitations
  const pieces = wordCitation({form: 'parenthetical', cites: group}, bibliography, {
    ...options,
    sortCitations
  })
  return [...author, ...(startsRaised(pieces) ? [] : [text(' ')]), ...pieces]
}

/** Whether a worded citation opens with a superscript, which sticks to the word before it. */
export function startsRaised([first]: ReadonlyArray<Piece<unknown>>): boolean {
  return first?.type === 'element' && first.tagName === 'sup'
}

/** A LaTeX citation command as a `span.citation` that links to the list. */
export function citationToHast(
  citation: Citation<ElementContent[]>,
  bibliography: Cited,
  options: WordingOptions = {}
): Element {
  const cites = citation.cites.map((cite) => {
    const head = cite.suffix?.[0]
    return head?.type === 'text' ? {...cite, suffixText: head.value} : cite
  })
  const pieces = wordCitation({...citation, cites}, bibliography, {...options, sharedNotes: true})
  const children = pieces.flatMap((piece) => (piece.type === 'note' ? noteToHast(piece) : piece))
  const dataCites = cites.map(({key}) => key).join(' ')
  return element('span', {className: ['citation'], dataCites}, children)
}

function noteToHast({
  side,
  note,
  separator,
  locator
}: PlacedNote<ElementContent[]>): ElementContent[] {
  if (side === 'prefix') return [...note, text(separator)]
  if (!locator) return [text(separator), ...note]
  const rest = textOf(note.slice(0, 1)).slice(locator.length)
  return [text(separator + locator.value + rest), ...note.slice(1)]
}
