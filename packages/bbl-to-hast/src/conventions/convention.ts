import type {Punctuation} from '../cite/options.js'
import type {CitationWords} from '../cite/words.js'
import type {Bibliography, CitationMode} from '../model.js'

/**
 * What a style's class or package decides: how citations read, and how the list is labelled.
 * What is left out is as in natbib.
 */
export interface Convention {
  /** The class, package or publisher. */
  name: string
  citations: CitationMode
  /** Marks in place of the mode's own. */
  punctuation?: Partial<Punctuation>
  /** Put a group in the order of the list, or of the years. Default: when citations are numbers. */
  sort?: boolean | 'year'
  /** Write 1, 2, 3 as a range. Default: `true`. */
  compress?: boolean
  /** How many numbers in a row make a range. Default: 3. */
  shortestRange?: number
  /** What stands between the ends of a range. Default: an en dash. */
  rangeDash?: string
  /** Every number has brackets of its own: [1], [3]–[5]. */
  bracketEach?: boolean
  /** A plain `\cite` is `\citep`. In natbib it names the author in the text. */
  citeInBrackets?: boolean
  /** When every author is named. Default: only when a citation asks. */
  allAuthors?: 'first' | 'always'
  /**
   * What is not repeated for further works of one author: `year` gives "Li, 2019a,b" (the default),
   * `author` gives "Li, 2019a, 2019b", and `nothing` gives "Li, 2019a; Li, 2019b".
   */
  collapse?: 'year' | 'author' | 'nothing'
  /** Between the letters of "2019a,b". Default: `yearSeparator` without its space. */
  tagSeparator?: string
  /** Citations give names and no year: (Li 12). */
  omitYear?: boolean
  /** Pages are always written with "p." or "pp.", or never. Default: as they are typed. */
  pageWord?: 'always' | 'never'
  /** In English, the words for other parts of a work, where they are not the usual short ones. */
  locatorWords?: Partial<CitationWords>
  /** Shorten the end of a range of pages: 101–18. */
  shortPageRanges?: 'chicago' | 'two-digits'
  /**
   * Where a note goes, if not after the number or year. `raised` lifts pages into a superscript;
   * `parenthesized` gives ¹ (p. 3); `bracketed` puts the whole citation on the line: [1, p. 3].
   */
  notes?: 'raised' | 'parenthesized' | 'bracketed'
  /** Between an author and a year that is words, such as "n.d.". Default: as before any year. */
  undatedSeparator?: string
  /** A comma after a title goes inside its quotation marks. */
  commaInsideQuotes?: boolean
  /** The package makes labels from names and years: AV11, AV, or the letter of "2019a". */
  madeLabels?: 'alphabetic' | 'initials' | 'author-year'
  /** The label in the list, with `#` for the number or label. Default: `[#]`. */
  listLabel?: string
  /** That label is a superscript. */
  raisedListLabel?: boolean
  /** The definitions that hold only under this class or package, as TeX. */
  macros?: string
}

/** A convention, and how to know the styles that follow it. */
export interface ConventionRow extends Convention {
  /** The names of the styles, without `.bst`, with spaces between them. `#` is any number. */
  styles?: string
  /** Matches the source of such a style, whatever its file is called. */
  says?: RegExp
  /** Matches the start of the `.bbl` of such a style. */
  writes?: RegExp
  /** The publisher's guide that the row comes from, if not from what LaTeX prints. */
  guide?: string
}

export const NO_CONVENTION: Partial<Convention> = Object.freeze({})

/** A convention says nothing about a mode other than its own, which the user has then asked for. */
export function conventionOf({
  citations,
  convention
}: Pick<Bibliography, 'citations' | 'convention'>): Partial<Convention> {
  return convention?.citations === citations ? convention : NO_CONVENTION
}
