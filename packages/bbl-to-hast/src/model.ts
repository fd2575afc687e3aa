// What reading a `.bbl` gives, and what a citation asks for.
import type {ElementContent} from 'hast'
import type {VFileMessage} from 'vfile-message'
import type {Convention} from './conventions/convention.js'

/** How citations read: [1–3], a raised 1–3, (Okafor et al., 2019), or the label in brackets. */
export type CitationMode = 'numeric' | 'superscript' | 'author-year' | 'label'

/** One entry of a bibliography, its TeX expanded. */
export interface Item {
  key: string
  /** Its place in the list, from 1. */
  number: number
  /** What LaTeX's own `\cite` prints between its brackets: the `\bibitem` label, or the number. */
  label: ElementContent[]
  /** What a citation must print for this entry in every mode: the ASL style's `hardcite`. */
  citeLabel?: ElementContent[]
  /** What the list must print beside this entry in every mode: the ASL style's `hardlist`. */
  listLabel?: ElementContent[]
  /** The short author list ("Okafor et al."), when the label holds one. */
  author?: ElementContent[]
  /** `author` as running text has it, when that differs: apacite's "and" for "&". */
  textualAuthor?: ElementContent[]
  /** Every author, when the label holds them. */
  fullAuthor?: ElementContent[]
  /** `fullAuthor` as running text has it, when that differs. */
  textualFullAuthor?: ElementContent[]
  /** What tells apart the works of one author where citations give no year. */
  shortTitle?: ElementContent[]
  /** The year without its tag, when the label holds one. */
  year?: string
  /** What tells apart the works of one author and year: the "a" of "2019a". */
  yearTag?: string
  /** What the list prints above this entry, such as the letter that starts a new section. */
  heading?: ElementContent[]
  /** What LaTeX would print for the entry. */
  content: ElementContent[]
  /** The keys that the entry itself cites. */
  cites: string[]
}

/** A `.bbl`, read. */
export interface Bibliography {
  items: Item[]
  /** The `citations` option, or else what the convention or the labels call for. */
  citations: CitationMode
  /** What wording and the list's labels follow. It counts only if it is for this mode. */
  convention?: Convention | undefined
  /** Blocks that the `.bbl` prints before its first item. */
  before: ElementContent[]
  /** Blocks that it prints after its list. */
  after: ElementContent[]
  messages: VFileMessage[]
}

/** One key of a citation, with the notes that go before and after it. */
export interface Cite<Note> {
  key: string
  prefix?: Note
  suffix?: Note
  /** As in `[-@key]`. */
  suppressAuthor?: boolean
  /** An earlier citation names this work. Some conventions name every author only the first time. */
  citedBefore?: boolean
  /** The plain text that `suffix` starts with, for conventions that have their own form of "p. 3". */
  suffixText?: string
}

/**
 * A group of keys cited together. Wording only places a `Note` and never looks inside it, so a
 * note can be hast (from TeX) or mdast (from Markdown).
 */
export interface Citation<Note> {
  /** In natbib's terms: `\citep`, `\citet`, `\citeauthor`, `\citeyear`, `\citeyearpar`, `\citenum`. */
  form: 'parenthetical' | 'textual' | 'author' | 'year' | 'parenthetical-year' | 'number'
  cites: Array<Cite<Note>>
  /** Name every author, as natbib's starred commands do. */
  fullAuthors?: boolean
  /** Leave out the brackets, as `\citealp` and `\citealt` do. */
  bare?: boolean
}
