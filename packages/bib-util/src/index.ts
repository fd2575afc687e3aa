export {BoundedCache, detach} from './bounded-cache.js'
export {Lines, lineIndex, lineStarts, type Start} from './lines.js'
export {nearestWord, WordIndex} from './nearest-word.js'
export {didYouMean, printable, quote} from './quote.js'
