export {textOf as plainText} from '../nodes.js'
export type {CitationOptions, Punctuation, WordingOptions} from './options.js'
export type {Piece, PlacedNote} from './state.js'
export {citationToHast, wordCitation} from './word-citation.js'
