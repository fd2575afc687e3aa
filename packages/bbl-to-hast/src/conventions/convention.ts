import type {Punctuation} from '../cite/options.js'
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
  /** When every author is named. Default: only when a citation asks. */
  allAuthors?: 'first' | 'always'
  /**
   * What is not repeated for further works of one author: `year` gives "Li, 2019a,b" (the default),
   * `author` gives "Li, 2019a, 2019b", and `nothing` gives "Li, 2019a; Li, 2019b".
   */
  collapse?: 'year' | 'author' | 'nothing'
  /** Citations give names and no year: (Li 12). */
  omitYear?: boolean
  /** Pages are always written with "p." or "pp.", or never. Default: as they are typed. */
  pageWord?: 'always' | 'never'
  /** Shorten the end of a range of pages: 101–18. */
  shortPageRanges?: 'chicago' | 'two-digits'
  /** The label in the list, with `#` for the number or label. Default: `[#]`. */
  listLabel?: string
  /** The element around that label. */
  listLabelTag?: 'sup' | 'strong'
  /** The package's definitions that change a label, as TeX. */
  macros?: string
}

/** A convention, and how to know the styles that follow it. */
export interface ConventionRow extends Convention {
  /** The names of the styles, without `.bst`, with spaces between them. */
  styles?: string
  /** Matches the source of such a style, whatever its file is called. */
  says?: RegExp
  /** Matches the start of the `.bbl` of such a style. */
  writes?: RegExp
  /** The publisher's guide that the row comes from, if not from what LaTeX prints. */
  guide?: string
}

/** A convention says nothing about a mode other than its own, which the user has then asked for. */
export function conventionOf({
  citations,
  convention
}: Pick<Bibliography, 'citations' | 'convention'>): Partial<Convention> {
  return convention?.citations === citations ? convention : {}
}
