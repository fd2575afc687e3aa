export {applyCitations} from './apply-citations.js'
export {citationFromMarkdown} from './mdast/from-markdown.js'
export type {
  BibliographyMarker,
  BibtexOutput,
  Citation,
  CitationCommand,
  CitationNote,
  Cite
} from './mdast/nodes.js'
export {citationToMarkdown} from './mdast/to-markdown.js'
export type {BibtexData, ListedEntry, Options, PageOptions, Piece, TextInput} from './options.js'
export type {PageFile} from './page/file.js'
export {remarkBibtex as default} from './plugin.js'
export type {PageAddress, SiteOptions} from './site/options.js'
export {citationSyntax} from './syntax/index.js'
