import type {CitationMode, CitationOptions, Convention} from 'bbl-to-hast'
import type {Words} from 'bst-styles'
import type {PageFile} from './page/file.js'
import type {SiteOptions} from './site/options.js'

/** The content of a file. Its `path` names it in messages, and a page may ask for it by that. */
export type TextInput = string | {path?: string | undefined; value: string}

/** The options that a page's front matter can set too, and wins. */
export interface PageOptions extends Omit<CitationOptions, 'linkPrefix'> {
  /** The path of a `.bib` file, or of one in CSL-JSON or CSL-YAML; or several. */
  bibliography?: string | readonly string[] | undefined
  /** The content of such a file, or of several. */
  bibliographyText?: TextInput | readonly TextInput[] | undefined
  /** The name or path of a `.bst` style. Default: `numeric`. */
  style?: string | undefined
  /** The content of a `.bst` style, in place of `style`. */
  styleText?: TextInput | undefined
  /** Keys to list without citing them; `*` or `@*` for all. */
  nocite?: string | readonly string[] | undefined
  /** How citations read. Default: what the style's convention, or else its labels, call for. */
  citations?: CitationMode | undefined
  /**
   * Word citations and labels as the style's own LaTeX class or package does. With `false`, the
   * labels alone decide. Default: `true`.
   */
  conventions?: boolean | undefined
  /**
   * The language of the words that the plugin and its own styles write, as a tag such as `de` or
   * `pt-BR`. `auto` follows the `lang` of the page's front matter. Default: English.
   */
  citationLanguage?: string | undefined
  /** Your own words, in the place of some of that language's: `{and: '&'}`. */
  citationWords?: Partial<Words> | undefined
  /** Extra TeX definitions. */
  macros?: string | readonly string[] | undefined
  /** A heading for the list, shown only when there are references. */
  bibliographyHeading?: string | undefined
  /** The level of that heading, 1 to 6. Default: 2, or one below `sectionBibliographies`. */
  bibliographyHeadingDepth?: number | undefined
  /** Give a list of its own to each section that has a heading of this level or above. */
  sectionBibliographies?: number | undefined
  /** Word the citations but leave out the list. */
  suppressBibliography?: boolean | undefined
  /** Add DOI, arXiv and URL links where the style prints none. */
  bibliographyLinks?: boolean | undefined
  /** Link from an entry back to each citation of it. Default: `true`. */
  citationBacklinks?: boolean | undefined
  /** Show the entry when the pointer rests on a citation. Default: `true`. */
  citationPreviews?: boolean | undefined
  /** How many listed entries must `crossref` another for it to be listed too. Default: 2. */
  minCrossrefs?: number | undefined
  /** The version of the language that the style is written in. Default: `'0.99'`. */
  dialect?: '0.99' | '0.98' | undefined
  /** Put each `@preamble` on its own line of the `.bbl`, with the line breaks typed in it. */
  preambleLines?: boolean | undefined
}

/** The options of the plugin. None that a site needs has to be a function, so they can be JSON. */
export interface Options extends PageOptions {
  /**
   * One list for a whole site or book. A function picks the site of each page, such as that of its
   * locale, or gives `false` for a page that keeps a list of its own.
   */
  site?: SiteOptions | false | ((file: PageFile) => SiteOptions | false | undefined) | undefined
  /** Fail on an unknown key or a broken cited entry. */
  strict?: boolean | undefined
  /** Front matter cannot name a file outside this folder. Default: `file.cwd`. */
  root?: string | undefined
  /** Bounds on what a database, a style and its TeX may ask for, by name. */
  limits?: Readonly<Record<string, number>> | undefined
  /** Goes in links to ids but not in the ids; for rehype-sanitize, which prefixes those itself. */
  linkPrefix?: string | undefined
  /** Print warnings to the console, once each. Default: where the host would not show them. */
  printMessages?: boolean | undefined
  /** Is told how far a list has come: as the style runs, then as its TeX is read. */
  onProgress?: ((phase: 'style' | 'tex', done: number, total: number) => void) | undefined
}

/** An entry that is cited or listed on a page. */
export interface ListedEntry {
  key: string
  /** Its type, in lower case. */
  type: string
  /** Its fields as TeX, by lower-case name, with macros and crossrefs resolved. */
  fields: Record<string, string>
  /** What the style prints for it, as plain text. */
  text: string
  /** The id of its first list item; none when the list is suppressed. */
  id: string | undefined
  /** How often the page cites it. */
  citations: number
}

/** What the plugin leaves in `file.data.bibtex`. */
export interface BibtexData {
  /** In the order of the lists. */
  readonly entries: ListedEntry[]
  /** The absolute paths of the databases, styles and partials that the page depends on. */
  files: string[]
  /** The paths that were tried before those. A file that is put at one would be read in their place. */
  missing: string[]
  /** With the option `site`: the paths of its pages and their partials, which the numbers depend on. */
  pages: readonly string[]
  /** With the option `site`: the folder in which an added or removed page changes the numbers. */
  folders: string[]
  /** What the style wrote, for each list. */
  bbl: string[]
  /** For each of `bbl`, the convention that its citations and labels follow. */
  conventions: Array<Convention | null>
}

/** What a host can say, in `file.data.bibtexPiece`, of a tree that is not a page of its own. */
export interface Piece {
  /** It is the start of its file, shown apart. It has no list, and the whole page's numbers. */
  excerpt?: boolean | undefined
  /** The address of the whole page, where an excerpt's citations lead. */
  url?: string | undefined
  /** The tree is compiled to JavaScript, as by MDX, so that a partial can be handed its numbers. */
  compiled?: boolean | undefined
  /** Where the site is served, such as `/docs/`. Under MDX it goes before a button's `/path`. */
  baseUrl?: string | undefined
}

declare module 'vfile' {
  interface DataMap {
    bibtex: BibtexData
    bibtexPiece: Piece
  }
}
