import type {DatabaseEntry} from 'bib-parse'
import type {Code, Image, ImageReference, RootContent} from 'mdast'
import type {BibtexOutput, Citation, CitationCommand} from '../mdast/nodes.js'
import type {Place} from '../report.js'

/** What a page cites, and where its lists go. */
export interface Collection {
  /** Every key that is cited or named by `nocite`, in reading order. */
  keys: CitedKey[]
  scopes: Scope[]
  publications: PublicationBlock[]
  /** Those whose description cites. */
  images: Array<Image | ImageReference>
  /**
   * Each list of children that holds something of ours, as it reads: with slots for the lists,
   * copies of the citations, and text for what only looked like one.
   */
  readings: Map<RootContent[], RootContent[]>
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
  /** Not inside a link or an image, where it cannot be a link itself. */
  linkable: boolean
}

/** The citations that share a list. */
export interface Scope {
  uses: Use[]
  /** Of entries that exist, as the database spells them, in reading order; may hold `*`. */
  keys: Set<string>
  /** Where the list goes. */
  slot: BibtexOutput
}

/** A code block that asks for a publication list. */
export interface PublicationBlock {
  code: Code
  slot: BibtexOutput
  /** The level of the heading that it stands under; 1 when there is none. */
  depth: number
}
