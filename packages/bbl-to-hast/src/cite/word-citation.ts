import type {Element, ElementContent} from 'hast'
import type {Bibliography, Citation, CitationMode, Item} from '../model.js'
import {element, text} from '../nodes.js'
import {wordParenthetical, wordTextual, writeEach} from './author-year.js'
import {wordNamesAndNumbers, wordNumbers} from './numbers.js'
import type {CitationOptions, WordingOptions} from './options.js'
import {type Piece, Wording, type Work} from './state.js'
import {arrange, toWorks} from './works.js'

type Form = <Note>(wording: Wording<Note>, works: Array<Work<Note>>) => void

const forms: Record<Citation<unknown>['form'], Form> = {
  parenthetical(wording, works) {
    if (wording.mode === 'author-year') wordParenthetical(wording, works)
    else wordNumbers(wording, works)
  },
  textual(wording, works) {
    if (wording.mode === 'author-year') wordTextual(wording, works)
    else wordNamesAndNumbers(wording, works)
  },
  author(wording, works) {
    writeEach(wording, works, (item) => wording.author(item))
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

/** Words a citation as natbib does. Notes are placed, and left for the caller to render. */
export function wordCitation<Note>(
  citation: Citation<Note>,
  {items, citations}: Pick<Bibliography, 'items' | 'citations'>,
  options: WordingOptions = {}
): Array<Piece<Note>> {
  const isNumber = citation.form === 'number'
  const mode: CitationMode = isNumber && citations !== 'label' ? 'numeric' : citations
  const works = arrange(toWorks(citation.cites, items), {
    sort: options.sortCitations ?? (citations === 'numeric' || citations === 'superscript'),
    sharedNotes: options.sharedNotes ?? false
  })
  const wording = new Wording(isNumber ? {...citation, bare: true} : citation, mode, options)
  forms[citation.form](wording, works)
  return wording.pieces
}

/** A LaTeX citation command as a `span.citation` that links to the list. */
export function citationToHast(
  citation: Citation<ElementContent[]>,
  bibliography: Pick<Bibliography, 'items' | 'citations'>,
  options: CitationOptions = {}
): Element {
  const pieces = wordCitation(citation, bibliography, {...options, sharedNotes: true})
  const children = pieces.flatMap((piece) => {
    if (piece.type !== 'note') return piece
    const separator = text(piece.separator)
    return piece.side === 'prefix' ? [...piece.note, separator] : [separator, ...piece.note]
  })
  const dataCites = citation.cites.map(({key}) => key).join(' ')
  return element('span', {className: ['citation'], dataCites}, children)
}
