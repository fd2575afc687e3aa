import type {ElementContent} from 'hast'
import type {IdOptions} from '../list/ids.js'
import type {CitationMode, Item} from '../model.js'
import type {CitationWords} from './words.js'

/** The marks of a citation, as natbib's `\setcitestyle` sets them. Spaces count. */
export interface Punctuation {
  open: string
  close: string
  /** Between two works. */
  separator: string
  /** Between author and year. */
  authorYearSeparator: string
  /** Between the years, or the numbers, of one author. */
  yearSeparator: string
  /** Before a note such as "p. 3". */
  noteSeparator: string
}

/** How citations are worded and linked. */
export interface CitationOptions extends IdOptions {
  /** Marks to use in place of the mode's or the convention's own. */
  citationPunctuation?: Partial<Punctuation> | undefined
  /** Put a group in the order of the list. Default: when citations are numbers. */
  sortCitations?: boolean | undefined
  /** Write 1, 2, 3 as 1–3. Default: `true`. */
  compressCitations?: boolean | undefined
}

export interface WordingOptions extends CitationOptions {
  /** The words for names that come from the database, and for pages. Default: English. */
  citationWords?: Partial<CitationWords> | undefined
  /** The first prefix and the last suffix speak of the whole group, as LaTeX's notes do. */
  sharedNotes?: boolean | undefined
  /** Wraps the words for an item, in place of a plain link. Inside a range there are no words. */
  link?: ((item: Item, words: ElementContent[]) => ElementContent[]) | undefined
}

const BRACKETS: Punctuation = {
  open: '[',
  close: ']',
  separator: ', ',
  authorYearSeparator: ', ',
  yearSeparator: ', ',
  noteSeparator: ', '
}

export const defaultPunctuation: Record<CitationMode, Punctuation> = {
  numeric: BRACKETS,
  label: BRACKETS,
  superscript: {...BRACKETS, open: '', close: '', separator: ',', yearSeparator: ','},
  'author-year': {...BRACKETS, open: '(', close: ')', separator: '; '}
}
