import type {DatabaseEntry} from 'bib-parse'
import type {Code, Heading, Image, ImageReference, RootContent} from 'mdast'
import type {BibtexOutput, Citation, CitationCommand} from '../mdast/nodes.js'
import type {Place} from '../report.js'

/** What a page cites, and where its lists go. */
export interface Collection {
  /** Every key that is cited or named by `nocite`, in reading order. */
  keys: CitedKey[]
  scopes: Scope[]
  /** A slot at the end of the page, which is put in the tree only if a list fills it. */
  end: BibtexOutput
  publications: PublicationBlock[]
  /** Those whose description cites. */
  images: Array<Image | ImageReference>
  /**
   * Each list of children that holds something of ours, as it reads: with slots for the lists,
   * copies of the citations, and text for what only looked like one.
   */
  readings: Map<RootContent[], RootContent[]>
  /** The elements that stand for a partial which cites. */
  partials: Inclusion[]
  /** For each heading that cites, the id by which a table of contents on the page links to it. */
  headingIds: Map<Heading, string>
  /** What looks like a LaTeX citation command, and is none that we know. */
  unknownCommands: Array<{name: string; position: Place}>
  /** Where the page cites though it has no database. */
  withoutDatabase: Place[]
}

export interface CitedKey {
  /** As typed. */
  key: string
  /** None when the database has no such key. */
  entry: DatabaseEntry | undefined
  position: Place
}

/** A citation that is to be worded. */
export interface Use {
  node: Citation | CitationCommand
  /** The key of each cite, as the database spells it if it has it. */
  keys: string[]
  /** Not in a link, an image or a heading, where it cannot be a link itself. */
  linkable: boolean
  /** It stands in a heading, which plugins read as text. */
  inHeading: boolean
  /** It stands in a partial that the page imports. */
  imported?: true
}

/** The citations that share a list. */
export interface Scope {
  uses: Use[]
  /** Of entries that exist, as the database spells them, in reading order; may hold `*`. */
  keys: Set<string>
  /** Where the list goes. */
  slot: BibtexOutput
}

/** What a partial cites. */
export interface PartialCitations {
  scopes: Scope[]
  /** For each citation, the name by which the partial asks for its words. */
  names: Map<RootContent, string>
  /** Of the partial, and of those that it imports. */
  paths: string[]
}

export interface Inclusion extends PartialCitations {
  element: RootContent
}

/** A code block that asks for a publication list. */
export interface PublicationBlock {
  code: Code
  slot: BibtexOutput
  /** The level of the heading that it stands under; 1 when there is none. */
  depth: number
}
