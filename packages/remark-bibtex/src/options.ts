import type {CitationMode, CitationOptions} from 'bbl-to-hast'

/** The content of a file. Its `path` names it in messages, and a page may ask for it by that. */
export type TextInput = string | {path?: string | undefined; value: string}

/** The options that a page's front matter can set too, and wins. */
export interface PageOptions extends Omit<CitationOptions, 'linkPrefix'> {
  /** The path of a `.bib` file, or several. */
  bibliography?: string | readonly string[] | undefined
  /** The content of a `.bib` file, or of several. */
  bibliographyText?: TextInput | readonly TextInput[] | undefined
  /** The name or path of a `.bst` style. Default: `numeric`. */
  style?: string | undefined
  /** The content of a `.bst` style, in place of `style`. */
  styleText?: TextInput | undefined
  /** Keys to list without citing them; `*` or `@*` for all. */
  nocite?: string | readonly string[] | undefined
  /** How citations read. Default: what the style's labels call for. */
  citations?: CitationMode | undefined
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

/** The options of the plugin. All but `onProgress` are JSON. */
export interface Options extends PageOptions {
  /** Fail on an unknown key or a broken cited entry. */
  strict?: boolean | undefined
  /** Front matter cannot name a file outside this folder. Default: `file.cwd`. */
  root?: string | undefined
  /** Bounds on what a database, a style and its TeX may ask for, by name. */
  limits?: Readonly<Record<string, number>> | undefined
  /** Goes in links to ids but not in the ids; for rehype-sanitize, which prefixes those itself. */
  linkPrefix?: string | undefined
  /** Print warnings to the console, once each. Default: in Astro, Next.js and Docusaurus. */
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
  /** The absolute paths of the `.bib` and `.bst` files that the page depends on. */
  files: string[]
  /** What the style wrote, for each list. */
  bbl: string[]
}

declare module 'vfile' {
  interface DataMap {
    bibtex: BibtexData
  }
}
