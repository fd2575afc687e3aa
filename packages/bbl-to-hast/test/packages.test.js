import {fromTex, plainText, readBbl} from 'bbl-to-hast'
import {describe, expect, test} from 'vitest'
import {entries, html, list, render, ruleIds, tex, textOf} from './helpers.js'

/** The text of a field that gives no message, with `~` for a tie and `·` for a thin space. */
function read(source, options) {
  const {children, messages} = fromTex(source, options)
  expect(messages).toEqual([])
  return html(children).replaceAll('\u00a0', '~').replaceAll('\u202f', '·')
}

test.each([
  [tex`A{\ast} \oplus\ \varepsilon\leqslant\upmu\ \log`, 'A∗ ⊕ ε⩽μ log'],
  [tex`\mathbb{R}`, '<math><mi>ℝ</mi></math>'],
  [tex`Part\addnbspace\RN{14} \addcomma\addspace ed\adddot\adddot`, 'Part~XIV, ed.'],
  [
    tex`\bibstring{andothers} \bibstring{editor} \textelp{} \MakeCapital{ab}`,
    'et~al. editor […] Ab'
  ],
  [tex`\enquote{a \enquote{b}} \enquote*{c}`, '“a ‘b’” ‘c’'],
  [tex`\begin{CJK*}{UTF8}{bsmi}潮\end{CJK*}`, '潮'],
  [
    tex`Sea\linebreak Grass, sea-\linebreak side, sea\linebreak[0]weed`,
    'Sea Grass, sea-side, seaweed'
  ],
  [tex`Piers \mciteBstWouldAddEndPuncttrue\EndOfBibitem`, 'Piers.'],
  [
    tex`Ek\abphrase{0}Li, \abtype{3}{4} \abtype{5}{\abmonth{3} 2020}`,
    'Ek and Li, <strong>4</strong> (March 2020)'
  ],
  [tex`\Wrapquotes{Piers}. \Wrapquotes{Why?}. \Wrapquotes{Moles} in`, '“Piers.” “Why?” “Moles” in'],
  [tex`doi:{\changeurlcolor{black}x}`, 'doi:x'],
  [tex`{\em\protect\JournalTitle{Fen Lett.}}`, '<em>Fen Lett.</em>'],
  [tex`Dale\jbtiafed{; Eyre}: Walks.\jbedafti{ edited by Eyre}`, 'Dale; Eyre: Walks.'],
  [tex`Eyre \edfont{\editorname}; Ek \edfont{(chair)}`, 'Eyre, editor; Ek (chair)'],
  ['^^d0^^a2.~3', 'Т.~3'],
  [tex`a \hbox to.8em{--\hss--} b`, 'a — b'],
  [tex`a\,b\,\,c`, 'a·b~c']
])('%s', (source, text) => expect(read(source)).toBe(text))

test('Copernicus’s chemistry is upright math', () => {
  expect(read(tex`\chem{CO_2}`)).toBe(read(tex`$\mathrm{CO_2}$`))
})

describe('siunitx', () => {
  test.each([
    [tex`\qty{4.2}{\kilo\metre\per\second\squared}`, '4.2·km·s<sup>−2</sup>'],
    [tex`\SI[round-mode=off]{-5}{\degreeCelsius}`, '−5·°C'],
    [tex`\SI{10}[\$]{\per\kg}`, '$10·kg<sup>−1</sup>'],
    [
      tex`\si{kg.m^2/s} \unit{\square\um\of{sea}}`,
      'kg·m<sup>2</sup>/s µm<sub>sea</sub><sup>2</sup>'
    ],
    [tex`\qty{3}{\metre/\second} \qty{5}{\percent} \qty{9}{\degree}`, '3·m/s 5·% 9°'],
    [
      tex`\num{12345,67891} \num{1234} \num{.5e-3} \num{e4}`,
      '12·345.678·91 1234 0.5 × 10<sup>−3</sup> 10<sup>4</sup>'
    ],
    [tex`\qtyrange{1}{2}{\GHz}, \numlist{1;2;3}`, '1·GHz to 2·GHz, 1, 2 and 3'],
    [tex`\ang{12;30;} \qty{\sim 2}{\nm}`, '12°30′ ∼2·nm'],
    [tex`\DeclareSIUnit\parsec{pc}\qty{2}{\mega\parsec}`, '2·Mpc']
  ])('%s', (source, text) => expect(read(source)).toBe(text))

  test('works in a formula', () => {
    const {children, messages} = fromTex(tex`$v<\SI{3e2}{\metre\per\second}$`)
    expect(textOf(children).replace(/\s/g, '')).toBe('v<3×102ms−1')
    expect(messages).toEqual([])
  })

  test('yields to a definition, and reports an unknown unit', () => {
    expect(read(tex`\providecommand\unit[1]{(#1)}\unit{m}`)).toBe('(m)')
    expect(ruleIds(fromTex(tex`\qty{1}{\furlong}`))).toEqual(['unknown-command'])
  })
})

describe('babel’s shorthands', () => {
  test.each([
    ['ngerman', '"`Gr"o"se"\' am Nord"=Ufer, Auf"|lage', '„Größe“ am Nord-Ufer, Auflage'],
    ['de-AT', '"Uber "Ol und Zu"cker', 'Über Öl und Zucker'],
    ['{German}', 'Das "alte {Meer}" und 3" Band', 'Das "alte Meer" und 3" Band'],
    ['russian', '"<Море"> "--- вода', '«Море» — вода'],
    ['dutch', 'ge"eerd "`zee"\'', 'geëerd „zee”'],
    ['english', 'The "other" "a', 'The "other" "a'],
    [undefined, 'Sea "--- 2001, "tide"---x', 'Sea — 2001, "tide"—x']
  ])('in %s', (language, source, text) => expect(read(source, {language})).toBe(text))

  test('hold for one entry, or one group', () => {
    const bbl = list(tex`\bibitem{de} "a \foreignlanguage{english}{"a}
\bibitem{en} "a \foreignlanguage{german}{"a} \selectlanguage{swedish}"w
\bibitem{none} "w`)
    const language = (key) => (key === 'none' ? undefined : key)
    expect(entries(bbl, {language})).toEqual(['ä "a', '"a ä å', '"w'])
  })
})

test('the IMS journals’ markup', () => {
  const source = tex`\begin{bbook}[author]
\bauthor{\bsnm{Lund},~\bfnm{Åsa}\binits{Å.}} \AND \bauthor{\bsnm{Ek}}
(\byear{2020}). \btitle{Piers}. \bpublisher{Quay}. \bisbn{1}\end{bbook} \btitle{Not a book}\endbibitem`
  expect(read(source)).toBe(
    '<span class="smallcaps">Lund,~Å.</span> and <span class="smallcaps">Ek</span> (2020). <i>Piers</i>. Quay. Not a book'
  )
})

test('a style’s own \\bysame wins over ours', () => {
  expect(render(tex`\bysame`)).toBe('———')
  expect(render(tex`\providecommand\bysame{idem}\bysame`)).toBe('idem')
  expect(plainText(fromTex(tex`\hbox to3em{\hrulefill}, Piers`).children)).toBe('———, Piers')
})

test('a class’s journals win over ours, and the user’s over those', () => {
  const bbl = list(tex`\bibitem{a} \apjl`)
  const convention = {name: 'A class', citations: 'numeric', macros: tex`\@mnrasjournals`}
  expect(entries(bbl)).toEqual(['ApJL'])
  expect(entries(bbl, {convention})).toEqual(['ApJ'])
  expect(entries(bbl, {convention, macros: tex`\newcommand\apjl{Letters}`})).toEqual(['Letters'])
})

test('biblatex’s data is one error, and nothing is printed', () => {
  const read = readBbl(tex`\datalist[entry]{nyt} \entry{a}{misc}{} \field{title}{Piers} \endentry`)
  expect(read).toMatchObject({
    items: [],
    before: [],
    messages: [{ruleId: 'no-entries', fatal: true}]
  })
})
