import {command, type Meaning, symbol, type Table} from '../tex/meaning.js'
import {scanNumber} from '../tex/quantities.js'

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

function parse(list: string, prefix: string): Array<[string, Meaning]> {
  return Array.from(list.matchAll(/(\S+) (\S+)/g), ([, name, text]) => [
    prefix + name,
    symbol(text as string)
  ])
}

export function symbols(): Table {
  return {
    ...Object.fromEntries([...parse(characters, ''), ...parse(textCharacters, 'text')]),
    char: command((tex) => tex.writeCode(scanNumber(tex)))
  }
}
