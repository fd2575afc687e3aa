import {readdirSync, readFileSync} from 'node:fs'
import {fromTex} from 'bbl-to-hast'
import {describe, expect, test} from 'vitest'
import {render, ruleIds, tex, textOf} from './helpers.js'

const link = (href, text = href) => `<a href="${href}">${text}</a>`

describe('fonts', () => {
  test.each([
    [tex`\emph{a} {\em b}`, '<em>a</em> <em>b</em>'],
    [tex`\emph{a \emph{b} c}`, '<em>a</em> b <em>c</em>'],
    [tex`{\it a {\em b {\em c}}}`, '<i>a</i> b <em>c</em>'],
    [tex`\textbf{a \textit{b}} \textsl c`, '<strong>a <i>b</i></strong> <i class="slanted">c</i>'],
    [tex`{\bf a \it b \rm c}`, '<strong>a</strong> <i>b</i> c'],
    [tex`{\bfseries a \itshape b \mdseries c}`, '<strong>a <i>b</i></strong> <i>c</i>'],
    [tex`{\sc a}{\sf b}`, '<span class="smallcaps">a</span><span class="sans-serif">b</span>'],
    [tex`\textit{a \textup{b}}\textbf{\textnormal{c}}`, '<i>a</i> bc'],
    [tex`\texttt{--help \textrm{--}}`, '<code>--help</code> –'],
    [tex`\underline{a}\textsuperscript{b\textsubscript c}`, '<u>a</u><sup>b<sub>c</sub></sup>'],
    [tex`\font\x=cmti10 {\x a}\emph{}`, '<i>a</i>'],
    [tex`\begin{em}a\end{em}b`, '<em>a</em>b']
  ])('%s', (source, expected) => expect(render(source)).toBe(expected))
})

describe('characters', () => {
  test.each([
    [tex`\d{s}\b o\=\i\t{oo}\textcommabelow t`, 'ṣo̱īo͡oț'],
    [tex`\'{\^e}\'\^e\d{\^{E}}\h{\ohorn}`, 'ếếỆở'],
    [tex`\~{}\^{}\'{}\a'e\accent23 u`, '~^´éů'],
    [tex`\textcircled{R}\textcircled{3}\textalpha\CYRZH`, 'Ⓡ③αЖ'],
    [tex`\alpha-helix, 5\times 3`, 'α-helix, 5×3'],
    [tex`a~b\,c`, 'a\u00a0b\u202fc'],
    [tex`\TeX, \LaTeXe, \BibTeX\ and \MF`, 'TeX, LaTeX2ε, BibTeX and METAFONT'],
    [
      tex`\enquote{a \enquote{b}} \nth{1} \nth{12} \nth{23} \nth{111}`,
      '“a ‘b’” 1st 12th 23rd 111th'
    ],
    ['Zola\u0301 田中 😀 \\emph😀', 'Zolá 田中 😀 😀']
  ])('%s', (source, expected) => expect(textOf(fromTex(source).children)).toBe(expected))

  test('a rule has no text, and a paragraph is a line break', () => {
    const rule =
      '<span class="bib-rule" style="text-decoration:line-through">\u2003\u2003\u2003</span>'
    expect(render(tex`\rule{3em}{.4pt},\rule{0pt}{2ex}`)).toBe(`${rule},`)
    expect(render(tex`\vrule height 2pt depth -1.6pt width 30pt`)).toBe(rule)
    expect(render(tex`\underline{\hspace{2em}}`)).toBe('<u>\u2003\u2003</u>')
    expect(render('\n\na\n\nb\\\\[1ex] c\\par')).toBe('a<br>\nb<br>\nc')
  })
})

describe('links', () => {
  const doi = 'https://doi.org/10.5555/a_b'

  test.each([
    [tex`\url{https://example.org/a%20b#c_d~e}`, link('https://example.org/a%20b#c_d~e')],
    [
      tex`\url{https://example.org/a\_b{\_}c\%20\~{}d$\sim$e}`,
      link('https://example.org/a_b_c%20~d~e')
    ],
    ['\\url{https://example.org/a%20%\nb\n  c--d}', link('https://example.org/a%20bc--d')],
    [tex`\url{www.example.org}`, link('https://www.example.org', 'www.example.org')],
    [tex`\href{../a.pdf}{\emph{b} \url{c}}`, link('../a.pdf', '<em>b</em> c')],
    [tex`\href{mailto:a@example.org}{a}`, link('mailto:a@example.org', 'a')],
    [tex`\def\base{https://doi.org/}\href{\base 10.5555/a\_b}{x}`, link(doi, 'x')],
    [tex`\href{https://doi.org/https://doi.org/10.5555/a_b}{x}`, link(doi, 'x')],
    [tex`\doi{10.5555/a{\_}b}`, `doi:${link(doi, '10.5555/a_b')}`],
    [tex`\doi{10.5555/a#b}`, `doi:${link('https://doi.org/10.5555/a%23b', '10.5555/a#b')}`],
    [tex`\def\doi#1{DOI #1.}\doi{10.5555/a\_b}`, `DOI ${link(doi, '10.5555/a_b')}.`],
    [tex`\def\doi{doi: \begingroup\Url}\doi{10.5555/a_b}`, `doi: ${link(doi, '10.5555/a_b')}`],
    [tex`\eprint{2301.01234v2}`, link('https://arxiv.org/abs/2301.01234v2', '2301.01234v2')],
    [tex`\eprint{hep-th/9901001}`, link('https://arxiv.org/abs/hep-th/9901001', 'hep-th/9901001')],
    [tex`\path{C:\temp\a_b} \nolinkurl{http://a}`, '<code>C:\\temp\\a_b</code> http://a'],
    [tex`\path|ftp://example.org/$a|`, `<code>${link('ftp://example.org/$a')}</code>`]
  ])('%s', (source, expected) => expect(render(source)).toBe(expected))

  test.each([
    'javascript:alert(1)',
    'JaVa\tScript:alert(1)',
    '\\string java\\-script:alert(1)',
    'data:text/html,x',
    'file:///etc/passwd',
    'run:x'
  ])('%s is no link', (address) => {
    const result = fromTex(`\\href{${address}}{text}`)
    expect(result.children).toEqual([{type: 'text', value: 'text'}])
    expect(ruleIds(result)).toEqual(['unsafe-link'])
    expect(render(`\\url{${address}}`)).not.toContain('<a')
  })
})

describe('math', () => {
  const square = '<math><msup><mi>x</mi><mn class="tml-sml-pad">2</mn></msup></math>'
  const formula = (source) => fromTex(source).children[0].data.tex

  test.each([tex`$x^2$`, tex`\(x^2\)`, tex`\ensuremath{x^2}`, tex`\begin{math}x^2\end{math}`])(
    '%s is MathML',
    (source) =>
      expect(render(source).replace(/ class="[^"]*"/, '')).toBe(
        square.replace(/ class="[^"]*"/, '')
      )
  )

  test('displayed', () => expect(render(tex`$$x$$\[y\]`).match(/display="block"/g)).toHaveLength(2))

  test('takes macros, and text in the ways people type it', () => {
    expect(formula(tex`\newcommand\R[1]{\mathbb{R}^#1}$\R n$`)).toBe(tex`\mathbb{R}^n`)
    expect(formula(tex`\DeclareMathOperator\rk{rk}$\rk\mu\le\pi$`)).toBe(
      tex`\operatorname{rk}\mu\le\pi`
    )
    expect(formula(tex`$a\mbox{ na\"\i ve }5%\AA\textdegree$`)).toBe(
      tex`a\text{ naïve }5\%\text{Å}\text{°}`
    )
    expect(ruleIds(fromTex(tex`$\ln\pi\le\mu\ne\pm\ldots{\rm a}{\cal B}\S\,\#$ \ce{H2O}`))).toEqual(
      []
    )
  })

  test('a raised plus or ordinal is text', () => {
    expect(render(tex`A$^{+}$ 4$^{\rm th}$`)).toBe('A<sup>+</sup> 4<sup>th</sup>')
  })

  test.each([tex`$\frac{a}$`, tex`$\nothing x$`, tex`$\href{javascript:x}{y}$`, tex`$\ref{a}$`])(
    '%s shows its source',
    (source) => {
      const result = fromTex(source)
      expect(result.children.map(({type}) => type)).toEqual(['text'])
      expect(textOf(result.children)).toBe(source)
      expect(ruleIds(result)).toEqual(['bad-math'])
    }
  )

  test('a cached formula is a fresh node each time', () => {
    fromTex('$q$').children[0].children.length = 0
    expect(render('$q$')).toBe('<math><mi>q</mi></math>')
  })
})

describe('packs', () => {
  const folder = new URL('../src/packs/', import.meta.url)
  const sources = readdirSync(folder)
    .filter((name) => name.endsWith('.tex'))
    .map((name) => readFileSync(new URL(name, folder), 'utf8'))
  const names = sources.flatMap((source) =>
    source.match(/(?<=^\\(?:def|optdef|let))\\[a-zA-Z@]+/gm)
  )

  test.each([
    ['english', 'A, and B: Tides. 2nd\u00a0edition, Mar. 2020'],
    ['ngerman', 'A und B: TIDES. 2.\u00a0Auflage, März 2020'],
    ['french', 'A et B: TIDES. 2e\u00a0édition, mar. 2020'],
    ['finnish', 'A, and B: Tides. 2nd\u00a0edition, Mar. 2020']
  ])('babelbib words an entry in %s', (language, expected) => {
    const source = tex`\btxselectlanguage{${language}}A\btxandcomma{} \btxandlong{} B: \btxifchangecase{Tides}{TIDES}. \btxeditionnumlong{2}{}, \btxprintmonthyear{.}{3}{2020}{short}`
    expect(textOf(fromTex(source).children)).toBe(expected)
  })

  test('no name is defined twice', () => {
    expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([])
  })

  test('every command for users runs on known commands alone', () => {
    const unknown = names
      .filter((name) => !name.includes('@'))
      .flatMap((name) => fromTex(name + '{1}'.repeat(9)).messages)
      .filter(({ruleId}) => ruleId === 'unknown-command' || ruleId.startsWith('limit'))
    expect(unknown.map(String)).toEqual([])
  })
})
