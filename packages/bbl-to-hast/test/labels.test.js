import {fromBbl, readBbl} from 'bbl-to-hast'
import {describe, expect, test} from 'vitest'
import {entries, html, list, ruleIds, tex, textOf} from './helpers.js'

// All entries here are invented.

function heading(start, options) {
  const {author, fullAuthor, year, yearTag} = readBbl(list(`${start} Text.`), options).items[0]
  return [textOf(author), textOf(fullAuthor), year, yearTag]
}

describe('labels', () => {
  const all = ['Åsen et\u00a0al.', 'Åsen, Li, and Ito', '2019', 'b']
  const short = ['Åsen et\u00a0al.', '', '2019', 'b']

  test.each([
    [tex`\bibitem[{\AA}sen et~al.(2019{\natexlab{b}}){\AA}sen, Li, and Ito]{k}`, all],
    [tex`\bibitem [{\citenamefont {Åsen}\ \emph {et~al.}(2019b)Åsen, Li, and Ito}]{k}`, all],
    [tex`\bibitem[\protect\citeauthoryear{Åsen, Li, and Ito}{Åsen et~al.}{2019b}]{k}`, all],
    [tex`\harvarditem[Åsen et~al.]{Åsen, Li, and Ito}{2019{\em b}}{k}`, all],
    [tex`\bibitem[\protect\citeauthoryear{Åsen et~al.}{2019b}]{k}`, short],
    [tex`\bibitem[\protect\astroncite{Åsen et~al.}{2019b}]{k}`, short],
    [tex`\bibitem[\protect\citename{Åsen et~al., }2019b]{k}`, short],
    [tex`\bibitem[Åsen et~al., 2019b]{k}`, short],
    [tex`\bibitem[Åsen et~al.(2019){\natexlab{b}}]{k}`, short],
    [tex`\bibitem[Tide Office (Leith)(2019)]{k}`, ['Tide Office (Leith)', '', '2019', undefined]],
    [tex`\bibitem[{Li(n.d.{\natexlab{a}})}]{k}`, ['Li', '', 'n.d.', 'a']],
    [
      tex`\bibitem[{Li\jbdy {2019}}{}{{0}{}{book}{2019\el {a}}{}}{{Tides}{}}]{k}`,
      ['Li', '', '2019', undefined]
    ],
    [tex`\bibitem[Li()]{k}`, ['Li', '', '', undefined]],
    [tex`\bibitem[Li, Ito and Wu 2019]{k}`, ['', '', undefined, undefined]],
    [tex`\bibitem[LI19]{k}`, ['', '', undefined, undefined]]
  ])('%s', (start, expected) => {
    expect(heading(start)).toEqual(expected)
    expect(heading(start, {citations: 'numeric'})).toEqual(expected)
  })

  test('apacite has "and" in running text', () => {
    const start = tex`\bibitem[\protect\citeauthoryear{Li\ \BBA{} Ito}{Li\ \BBA{} Ito}{{\protect\APACyear{2019}}{\protect\APACexlab{{\protect\BCnt{2}}}}}]{k}`
    expect(heading(start)).toEqual(['Li & Ito', 'Li & Ito', '2019', 'b'])
    expect(textOf(readBbl(list(start)).items[0].textualAuthor)).toBe('Li and Ito')
  })

  test.each([
    ['numeric', tex`\bibitem{a}\bibitem{b}`],
    ['numeric', tex`\bibitem[1]{a}\bibitem[2]{b}`],
    ['label', tex`\bibitem[Li19]{a}\bibitem[Wu20]{b}`],
    ['author-year', tex`\bibitem[Li(2019)]{a}\bibitem[Wu, 2020]{b}`]
  ])('the labels call for %s', (mode, body) => expect(readBbl(list(body)).citations).toBe(mode))

  test('the tag is printed unless citations are numbers, whatever the first label is', () => {
    const bbl = list(
      tex`\bibitem{z} 1\natexlab{z} \bibitem[Li(1a)]{a} 1\natexlab{a} \bibitem[Li(1b)]{b}`
    )
    expect(entries(bbl)).toEqual(['1z', '1a', ''])
    expect(entries(bbl, {citations: 'numeric'})).toEqual(['1', '1', ''])
  })
})

describe('citations inside entries', () => {
  const bbl = (command) => list(`\\bibitem[Li(2019)]{a} ${command}\n\\bibitem[Wu(2020)]{b} Text.`)

  test.each([
    [tex`\cite{b}`, 'Wu (2020)', '[2]'],
    [tex`\cite[p.~3]{b}`, '(Wu, 2020, p.\u00a03)', '[2, p.\u00a03]'],
    [tex`\citep[see][]{a, b}`, '(see Li, 2019; Wu, 2020)', '[see 1, 2]'],
    [tex`\citet{b} \citeauthor{b} \citeyear{b}`, 'Wu (2020) Wu 2020', 'Wu [2] Wu 2020']
  ])('%s', (command, authorYear, numeric) => {
    expect(entries(bbl(command))[0]).toBe(authorYear)
    expect(entries(bbl(command), {citations: 'numeric'})[0]).toBe(numeric)
  })

  test.each([
    [tex`\harvardpreambledefs{}`, '', '(Li, Ito & Wu 2020) (Li et al. 2020)'],
    ['', tex`\APACinsertmetastar{a}`, '(Li, Ito and Wu, 2020) (Li et al., 2020)']
  ])('name every author at first after %s%s', (prologue, start, expected) => {
    const body = tex`\harvarditem{Bo}{2019}{a} ${start}\cite{b} \cite{b}
\harvarditem[Li et al.]{Li, Ito \harvardand\ Wu}{2020}{b} Text.`
    expect(entries(list(body, prologue))[0]).toBe(expected)
  })

  test('link to the entry, and never inside another link', () => {
    const [item] = readBbl(bbl(tex`\href{/x}{a \citenum{b}}`), {idPrefix: 'p-'}).items
    expect(item.cites).toEqual(['b'])
    expect(html(item.content)).toMatch(
      /^<a href="\/x">a<\/a> <span class="citation".*href="#p-ref-b"/
    )
  })

  test('an unknown key is shown, and has a message', () => {
    const result = readBbl(bbl(tex`\cite{nobody}`))
    expect(textOf(result.items[0].content)).toContain('nobody?')
    expect(result.messages).toMatchObject([{ruleId: 'unknown-key', entry: 'a', line: 4}])
  })
})

describe('the ASL style', () => {
  const guy = (first, last, von = '') => tex`\guy{${first[0]}.}{${first}}{${von}}{${last}}{}`
  const bbl = list(tex`\bibfitem{a}
{${guy('Ada', 'Berg', 'van')} and ${guy('Bo', 'Li')}}
{2001}{a}{0}
{}{}
\guysmagic{{\scshape Ada van Berg \biband{} Bo Li}} {\em Sets}, \jslname, vol.\weaktie 3\yearmagic{}{(2001)}.
\TheSortKeyIs{berg  ada}

\bibritem{b}
{${guy('Ada', 'Berg', 'van')}, ${guy('Bo', 'Li')}, and ${guy('Cy', 'Wu')}}
{2001}{}{0}
{Principia}{PM}
\guysmagic{\bysame} More, see \citep{a} and \citep{b}\yearmagic{,}{2001}.`)

  test('reads with no macros given', () => {
    expect(ruleIds(readBbl(bbl))).toEqual([])
    expect(entries(bbl)).toEqual([
      'Ada van Berg and Bo Li, Sets, The Journal of Symbolic Logic, vol.\u00a03 (2001).',
      '———, More, see [1] and [Principia], 2001.'
    ])
    expect(html(fromBbl(bbl)).match(/(?<=bib-label">)[^<]*/g)).toEqual(['[1]', '[PM]'])
  })

  test('prints the tag of a year where citations have it', () => {
    expect(entries(bbl, {citations: 'author-year'})[0]).toMatch(/ \(2001a\)\.$/)
  })

  test('gives authors and years', () => {
    expect(entries(bbl, {citations: 'author-year'})[1]).toContain(
      '(van Berg and Li, 2001a) and (Principia)'
    )
    expect(textOf(readBbl(bbl).items[1].author)).toBe('van Berg et\u00a0al.')
  })

  test.each([tex`\def\guysmagic#1{}\def\yearmagic#1#2{}`, tex`\guysdisappear\yeardisappear`])(
    'hides names and years with %s',
    (macros) =>
      expect(entries(bbl, {macros})[0]).toBe('Sets, The Journal of Symbolic Logic, vol.\u00a03.')
  )
})

describe('lists of other shapes', () => {
  test('amsrefs', () => {
    const bbl = tex`\begin{bibdiv}\begin{biblist}
\bib{a}{article}{
  author={Li, Bo}, author={Hill, John, Jr.}, author={Wu, Cy},
  title={Is it a set?}, date={2019-03}, journal={Set Notes}, volume={2}, number={1}, pages={3\ndash 9},
}
\bib{b}{book}{editor={Li, Bo}, title={Sets}, edition={2}, publisher={Quay}, date={2020}, note={Draft}}
\end{biblist}\end{bibdiv}`
    expect(entries(bbl)).toEqual([
      'Bo Li, John Hill Jr., and Cy Wu, Is it a set?, Set Notes 2 (March 2019), no.\u00a01, 3–9.',
      'Bo Li (ed.), Sets, 2nd\u00a0ed., Quay, 2020. Draft.'
    ])
    expect(readBbl(bbl)).toMatchObject({citations: 'numeric', messages: []})
  })

  test('a heading between entries belongs to neither', () => {
    const bbl = list('\\item[A]\\hrule\n\\bibitem{a} Abe.\n\n\\item[B]\n\\bibitem{b} Bo.')
    expect(entries(bbl)).toEqual(['Abe.', 'Bo.'])
    expect(html(fromBbl(bbl)).match(/(?<=bib-group">)[^<]*/g)).toEqual(['A', 'B'])
  })

  test('a style may wrap \\bibitem in a macro of its own', () => {
    const prologue = tex`\let\old\bibitem \renewcommand\bibitem[1]{\old{#1}*}\def\entry#1{\bibitem{#1}}`
    expect(entries(list(tex`\entry{a} A. \bibitem{b} B.`, prologue))).toEqual(['* A.', '* B.'])
  })

  test('an entry may quote \\bibitem, and a database may have a \\bib of its own', () => {
    const bbl = list(tex`\bibitem{a} \verb|\bibitem{x}| \emph{on \bib{y}}`, tex`\def\bib#1{#1.bib}`)
    expect(entries(bbl)).toEqual([tex`\bibitem{x} on y.bib`])
  })

  test('text before and after the list is kept, and comments are not', () => {
    const {before, items, after} = readBbl(
      `Start.${list('% \\bibitem{no} x\n\\bibitem{a} A.')}End.`
    )
    expect([html(before), items.length, html(after)]).toEqual(['<p>Start.</p>', 1, '<p>End.</p>'])
  })

  test('a file with no entries says why, unless its list is only empty', () => {
    expect(readBbl(tex`\datalist{x}\entry{a}{book}{}`).messages.at(-1).reason).toMatch(/biblatex/)
    expect(ruleIds(readBbl('<dl></dl>'))).toEqual(['no-entries'])
    expect(ruleIds(readBbl(list('')))).toEqual([])
  })
})
