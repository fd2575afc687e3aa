// Any bytes are valid Windows-1252, so only the words that they spell can show a guess to be wrong.

const WORD = /[^\0-@[-`{-\x7f]+/g
const BEYOND_ASCII = /[^\0-\x7f]/

/** Bytes that Windows-1252 leaves unused, or more accents in a row than any Western word has. */
const FOREIGN_SCRIPT = /[\x81\x8d\x8f\x90\x9d]|[^\0-\x7f\u00a0«»‘’“”„–—…•·äöõü]{4}/

/** What other encodings make of their letters. A Western file has one now and then. */
const ODD_SPELLING = new RegExp(
  [
    // A short word in another script. Icelandic has `þú`, and Estonian `öö`.
    '^(?![þÞ]|öö)(?=.*\\p{L})[^\\0-\\x7f]{2,}$',
    // `Wa³êsa` and `£ódŸ` in Central European, `M‚nard` in DOS, `Garc’a` and `CafŽ` on a Mac.
    '\\p{L}[‚„†‡ˆ‰‹›“”˜¡¢£¤¥¦§¨¬¯±³¶¸¹¼½¾¿]\\p{L}|\\p{Ll}{3}[³¹±¶¿]|[£¥¯]\\p{L}{2}|ƒ',
    '\\p{Ll}[ŽŸŠŒ]|^\\p{Lu}[ŽŸ]\\p{Ll}',
    // `Dvoøák` and `Nìmec` in Czech, `Iþýk` and `Aydýn` in Turkish.
    'ø[áíì]|[^aeiou]ì\\p{Ll}|\\p{L}þý|ý[ðþ]|[dl]ý[mn]'
  ].join('|'),
  'u'
)
const OUTER_PUNCTUATION = /^[\u00a0«»‘’“”„–—…•¿¡]+|[\u00a0«»‘’“”–—…]+$/g
const LONGEST_WORD = 64

/** The share of words with accents that must be odd. */
const ODD_SHARE = 1 / 4

/** Such as a rule of `¯` or `§` in a comment. */
function isOrnament(word: string): boolean {
  return new Set(word).size === 1 && /^[\p{P}\p{S}]/u.test(word)
}

/** The first word that shows a text not to be Western, if the text as a whole bears that out. */
export function findForeignWord(text: string): string | undefined {
  const words = (text.match(WORD) ?? []).filter((word) => BEYOND_ASCII.test(word))
  const odd = words.filter((word) =>
    ODD_SPELLING.test(word.slice(0, LONGEST_WORD).replace(OUTER_PUNCTUATION, ''))
  )
  const foreign = words.find((word) => FOREIGN_SCRIPT.test(word) && !isOrnament(word))
  return foreign ?? (odd.length >= words.length * ODD_SHARE ? odd[0] : undefined)
}
