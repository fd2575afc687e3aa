// The Unicode that LaTeX's letters, symbols and accents stand for.

/** The letters and symbols of LaTeX2e and textcomp: a name, then what it prints. */
const characters = `
  # #  $ $  % %  & &  _ _  { {  } }
  aa å  AA Å  ae æ  AE Æ  oe œ  OE Œ  o ø  O Ø  l ł  L Ł  ss ß  SS SS  i ı  j ȷ  ij ĳ  IJ Ĳ
  dh ð  DH Ð  dj đ  DJ Đ  ng ŋ  NG Ŋ  th þ  TH Þ  hwithstroke ħ  Hwithstroke Ħ
  S §  P ¶  dag †  ddag ‡  copyright ©  pounds £  dots …  ldots …  lq ‘  rq ’  lbrack [  rbrack ]
  slash /  guillemotleft «  guillemotright »  guillemetleft «  guillemetright »
  guilsinglleft ‹  guilsinglright ›  quotedblbase „  quotesinglbase ‚
  TeX TeX  LaTeX LaTeX  LaTeXe LaTeX2ε`

/** The same for those whose names start with `text`. */
const textCharacters = `
  acutedbl ˝  ascendercompwordmark \u200c  asciiacute ´  asciibreve ˘  asciicaron ˇ  asciicircum ^
  asciidieresis ¨  asciigrave \`  asciimacron ¯  asciitilde ~  asteriskcentered ∗  backslash \\
  baht ฿  bar |  bardbl ‖  bigcircle ◯  blank ␢  born ★  braceleft {  braceright }  brokenbar ¦
  bullet •  capitalcompwordmark \u200c  celsius ℃  cent ¢  centoldstyle ¢  circledP ℗
  colonmonetary ₡  compwordmark \u200c  copyleft 🄯  copyright ©  currency ¤  dagger †  daggerdbl ‡
  dblhyphen ⹀  dblhyphenchar ⹀  degree °  died †  discount ⁒  div ÷  divorced ⚮  dollar $
  dollaroldstyle $  dong ₫  downarrow ↓  ellipsis …  emdash —  endash –  estimated ℮  euro €
  exclamdown ¡  figuredash ‒  florin ƒ  fractionsolidus ⁄  gravedbl ˵  greater >  guarani ₲
  horizontalbar ―  interrobang ‽  interrobangdown ⸘  langle ⟨  lbrackdbl ⟦  leaf 🍂  leftarrow ←
  legacyasteriskcentered ∗  legacybardbl ‖  legacybullet •  legacydagger †  legacydaggerdbl ‡
  legacyparagraph ¶  legacyperiodcentered ·  legacysection §  less <  lira ₤  lnot ¬  lquill ⁅
  married ⚭  mho ℧  minus −  mu µ  musicalnote ♪  naira ₦  nonbreakinghyphen ‑  numero №  ohm Ω
  onehalf ½  onequarter ¼  onesuperior ¹  openbullet ◦  ordfeminine ª  ordmasculine º  paragraph ¶
  periodcentered ·  pertenthousand ‱  perthousand ‰  peso ₱  pilcrow ¶  pm ±  questiondown ¿
  quotedbl "  quotedblleft “  quotedblright ”  quoteleft ‘  quoteright ’  quotesingle '
  quotestraightbase ‚  quotestraightdblbase „  rangle ⟩  rbrackdbl ⟧  recipe ℞  referencemark ※
  registered ®  rightarrow →  rquill ⁆  section §  servicemark ℠  sterling £  surd √
  threequarters ¾  threequartersemdash —  threesuperior ³  tildelow ˷  times ×  trademark ™
  twelveudash —  twosuperior ²  underscore _  uparrow ↑  visiblespace ␣  won ₩  yen ¥
  zerooldstyle 0  oneoldstyle 1  twooldstyle 2  threeoldstyle 3  fouroldstyle 4  fiveoldstyle 5
  sixoldstyle 6  sevenoldstyle 7  eightoldstyle 8  nineoldstyle 9`

/** Reads a list in which each name is followed by a space and what it prints. */
export function parseCharacters(list: string, prefix = ''): Map<string, string> {
  const pairs = list.matchAll(/(\S+) (\S+)/g)
  return new Map(Array.from(pairs, ([, name, text]) => [prefix + name, text as string]))
}

/** What each letter or symbol prints, by its name without the backslash. */
export const symbolTexts: ReadonlyMap<string, string> = new Map([
  ...parseCharacters(characters),
  ...parseCharacters(textCharacters, 'text')
])

/** For each accent, its combining character and how it looks with no letter. */
export const accentMarks: Record<string, readonly [combining: string, alone: string]> = {
  '`': ['\u0300', '`'],
  "'": ['\u0301', '´'],
  '^': ['\u0302', '^'],
  '~': ['\u0303', '~'],
  '=': ['\u0304', '¯'],
  u: ['\u0306', '˘'],
  '.': ['\u0307', '˙'],
  '"': ['\u0308', '¨'],
  r: ['\u030a', '˚'],
  H: ['\u030b', '˝'],
  v: ['\u030c', 'ˇ'],
  d: ['\u0323', '.'],
  c: ['\u0327', '¸'],
  k: ['\u0328', '˛'],
  b: ['\u0331', 'ˍ'],
  t: ['\u0361', '⁀'],
  newtie: ['\u0311', '⁀'],
  textcommabelow: ['\u0326', ','],
  textcommaabove: ['\u0312', 'ʻ'],
  textogonekcentered: ['\u0328', '˛'],
  '@hook': ['\u0309', 'ˀ'],
  '@horn': ['\u031b', 'ʼ'],
  '@doublegrave': ['\u030f', '˵']
}

/** TeX takes the dot off an i to make room; Unicode composes with the ordinary letter. */
const dotted: Record<string, string> = {ı: 'i', ȷ: 'j'}

/** Puts an accent on the first of `letters`. */
export function compose(letters: string, combining: string): string {
  return letters.replace(/^(.)(\p{M}{0,8})/su, (_, base: string, others: string) =>
    ((dotted[base] ?? base) + others + combining).normalize()
  )
}
