export {BoundedCache, detach} from './bounded-cache.js'
export {
  BACKSLASH,
  braceBalance,
  COLON,
  COMMA,
  characterEnd,
  foreignCase,
  groupEnd,
  HYPHEN,
  isBlank,
  isLetter,
  isLower,
  isPlainBoundary,
  isUpper,
  isWhite,
  LEFT_BRACE,
  NON_ASCII,
  RIGHT_BRACE,
  SPACE,
  separatorInTex,
  TIE
} from './characters.js'
export {Lines, lineIndex, type Start} from './lines.js'
export {nearestWord, WordIndex} from './nearest-word.js'
export {didYouMean, printable, quote} from './quote.js'
export {FOREIGN_LETTERS, opensSpecial, visitSpecial, wordEnd} from './special-character.js'
