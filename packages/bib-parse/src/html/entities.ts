/** HTML 4's names for the characters from U+00A0 on, in order. */
const LATIN_1 = `nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg
plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave
Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH
Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave
aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth
ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml`

/** From U+03B1 on; the capitals are 32 before. */
const GREEK = `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho
sigmaf sigma tau upsilon phi chi psi omega`

/** Each name, then its character. */
const OTHERS = `amp & lt < gt > quot " apos ' ndash – mdash — lsquo ‘ rsquo ’ sbquo ‚ ldquo “ rdquo ”
bdquo „ lsaquo ‹ rsaquo › hellip … bull • dagger † Dagger ‡ permil ‰ prime ′ Prime ″ euro € trade ™
OElig Œ oelig œ Scaron Š scaron š Zcaron Ž zcaron ž Ccaron Č ccaron č Yuml Ÿ Lstrok Ł lstrok ł
minus − le ≤ ge ≥ ne ≠ asymp ≈ approx ≈ equiv ≡ sim ∼ infin ∞ radic √ sum ∑ prod ∏ int ∫ part ∂ nabla ∇
isin ∈ larr ← rarr → harr ↔ uarr ↑ darr ↓ sdot ⋅ hyphen ‐ num # percnt % lowbar _ dollar $
thinsp \u2009 ensp \u2002 emsp \u2003`

let characters: Map<string, string> | undefined

/**
 * The character of a reference such as `amp` or `#x2013`. The names are those that publishers'
 * metadata uses; HTML's full table is over 2,000 long and would double the time to load.
 */
export function decodeEntity(name: string): string | undefined {
  if (name.startsWith('#')) {
    const code = Number(`0${name.slice(1)}`)
    const isControl = code < 32 || (code >= 127 && code < 160)
    const isCharacter = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)
    return isCharacter && !isControl ? String.fromCodePoint(code) : undefined
  }
  characters ??= listCharacters()
  return characters.get(name)
}

function listCharacters(): Map<string, string> {
  const table = new Map<string, string>()
  const words = (text: string) => text.split(/[ \n]/)
  for (const [at, name] of words(LATIN_1).entries()) table.set(name, String.fromCharCode(0xa0 + at))
  for (const [at, name] of words(GREEK).entries()) {
    table.set(name, String.fromCharCode(0x3b1 + at))
    if (name === 'sigmaf') continue
    table.set(name.charAt(0).toUpperCase() + name.slice(1), String.fromCharCode(0x391 + at))
  }
  const others = words(OTHERS)
  for (let at = 0; at < others.length; at += 2) {
    table.set(others[at] as string, others[at + 1] as string)
  }
  return table
}
