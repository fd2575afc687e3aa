export type {
  CitationOptions,
  CitationWords,
  Locator,
  Piece,
  PlacedNote,
  Punctuation,
  WordingOptions
} from './cite/index.js'
export {
  citationToHast,
  citedNames,
  plainText,
  startsRaised,
  wordCitation,
  wordCitationsIn,
  wordInText
} from './cite/index.js'
export type {Convention, ConventionRow, StyleClues} from './conventions/index.js'
export {conventions, findConvention} from './conventions/index.js'
export {fromBbl} from './from-bbl.js'
export {type Fragment, fromTex} from './from-tex.js'
export {defaultLimits, type Limits} from './limits.js'
export {type Link, type LinkOptions, toLink} from './link.js'
export type {IdOptions, ItemGroup, ListOptions} from './list/index.js'
export {citationId, entryId, linkTo, listToHast} from './list/index.js'
export type {Bibliography, Citation, CitationMode, Cite, Item} from './model.js'
export type {
  CommandHandler,
  Options,
  ReadOptions,
  Rendered,
  Spelling,
  TexOptions
} from './options.js'
export {type Bbl, bblToHast as default} from './plugin.js'
export {readBbl} from './read-bbl.js'
export type {TexMessage} from './reporter.js'
export type {FontStyle} from './tex/style.js'
export {type TextOptions, texToText} from './text.js'
