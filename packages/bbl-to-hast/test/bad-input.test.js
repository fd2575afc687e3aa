import {fromBbl, fromTex, readBbl} from 'bbl-to-hast'
import {convertBbl} from 'bbl-to-hast/convert'
import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {entries, html, list, render, ruleIds, tex, textOf} from './helpers.js'
import {findDanger, soup} from './soup.js'

const withFault = (text, prologue) =>
  list(`\\bibitem{bad} ${text}\n\n\\bibitem{good} A {\\em b} $c$.`, prologue)

function expectGoodEntry({items}) {
  expect(items.at(-1).key).toBe('good')
  expect(html(items.at(-1).content)).toBe('A <em>b</em> <math><mi>c</mi></math>.')
}

describe('an unknown command', () => {
  test('keeps its text, and has one message that names the entry', () => {
    const result = readBbl(withFault(tex`a \frob{b} \frob{\em c}`), {path: 'paper.bbl'})
    expect(html(result.items[0].content)).toBe('a b <em>c</em>')
    expect(result.messages).toMatchObject([
      {
        reason: 'Unknown command `\\frob` in entry `bad`; define it with the option `macros`',
        source: 'bbl-to-hast',
        ruleId: 'unknown-command',
        file: 'paper.bbl',
        entry: 'bad',
        line: 4,
        column: 17
      }
    ])
  })

  test('prints its name when that looks like a logo', () => {
    expect(render(tex`{\VorTeX}, \Kiwi{} and {\slavic word}\frob{}`)).toBe('VorTeX, Kiwi and word')
  })

  test('is false when it is a switch, and an environment keeps its text', () => {
    expect(render(tex`\ifdraft a\else b\fi\begin{frob}c\end{frob}`)).toBe('bc')
  })
})

describe('a fault stays in its entry', () => {
  test.each([
    [tex`a {\bf b`, 'a b', 'unbalanced-brace'],
    [tex`a \bibinfo{b}{c`, 'a c', 'unbalanced-brace'],
    [tex`a } b`, 'a b', 'unbalanced-brace'],
    [tex`\url{http://a`, 'http://a', 'unbalanced-brace'],
    [tex`\verb|a`, 'a', 'unbalanced-brace'],
    [tex`costs $5, {\em or $6}`, 'costs $5, or $6', 'unclosed-math'],
    [tex`a \iffalse b`, 'a', 'unclosed-conditional'],
    [tex`\def\x#1;{}\x a b`, 'a b', 'bad-arguments'],
    [tex`a \def\x{\x}\x b`, 'a b', 'limit-expansions']
  ])('%s', (source, text, ruleId) => {
    const result = readBbl(withFault(source))
    expect(textOf(result.items[0].content)).toBe(text)
    expect(result.messages).toMatchObject([{ruleId, entry: 'bad'}])
    expectGoodEntry(result)
  })

  test.each([
    tex`\bf a`,
    tex`\catcode36=12 a`,
    tex`\begingroup\iftrue a`,
    tex`a\fi\endgroup\end{x}`
  ])('%s', (source) => expectGoodEntry(readBbl(withFault(source))))

  test('also when the entries share a line, or the fault is before them', () => {
    expect(entries(tex`\bibitem{a} \emph{a $ \bibitem{b} b`)).toEqual(['a $', 'b'])
    expectGoodEntry(readBbl(withFault('a', tex`\def\x{ {`)))
  })
})

describe('what LaTeX would choke on', () => {
  const long = 'word '.repeat(14)

  test.each([
    ['R&D at 5% of #1 in a_b^c', 'R&D at 5% of #1 in a_b^c'],
    ['a 50 % share, {100%}', 'a 50 % share, 100%'],
    [`${long}is 99%\n  reliable`, `${long}is 99% reliable`],
    [`${long}is about 9\n  % reliable`, `${long}is about 9 % reliable`],
    ['up 5%', 'up 5%']
  ])('shows as typed: %s', (source, text) => {
    const result = readBbl(list(`\\bibitem{a}\n${source}`))
    expect(textOf(result.items[0].content)).toBe(text)
    expect(result.messages).toEqual([])
  })

  test.each([
    ['a%\nb', 'ab'],
    ['a%\n  b', 'ab'],
    [`{${long}1234}%\n  reliable`, `${long}1234reliable`],
    ['a\n% remark\n  % another\nb', 'a b'],
    ['{a}%%\nb        % remark\nc', 'ab c']
  ])("a style's own comment is one: %s", (source, text) => {
    expect(entries(list(`\\bibitem{a}\n${source}`))).toEqual([text])
  })

  test('any line ending will do', () => {
    expect(entries(`\ufeff${list('\\bibitem{a} a%\nb\nc')}`.replaceAll('\n', '\r\n'))).toEqual([
      'ab c'
    ])
  })
})

test.each([
  tex`\input{package.json}`,
  tex`\input package.json `,
  tex`\immediate\write18{touch x}`,
  tex`\openout1=x.txt \write1{x}\closeout1 `,
  tex`\openin1=package.json \read1 to\x`,
  tex`\includegraphics[width=1cm]{x.png}`
])('%s touches no file', (source) => {
  const result = fromTex(`a${source}{b}`)
  expect(textOf(result.children)).toBe('ab')
  expect(new Set(ruleIds(result))).toEqual(new Set(['file-access']))
})

describe('limits', () => {
  const limits = {expansions: 20_000}

  test.each([
    ['limit-expansions', tex`\def\x{\x\x}\x`],
    ['limit-expansions', tex`\def\x{text \emph{more}\x}\x`],
    ['limit-expansions', tex`\def\x#1{\x{#1#1}}\x a`],
    ['limit-expansions', tex`\def\x{aa}\def\y{\edef\x{\x\x}\y}\y`],
    ['limit-expansions', tex`\loop\iftrue\repeat`],
    ['limit-expansions', tex`\def\x{\advance\count0 1 $x^{\the\count0}$\x}\x`],
    ['limit-expansions', tex`\romannumeral2000000000`],
    ['limit-brace-depth', tex`\def\x{\emph{\x}}\x`],
    ['limit-brace-depth', '{'.repeat(1_000_000)],
    ['limit-brace-depth', tex`\csname`.repeat(10_000)],
    ['bad-math', tex`$\def\a#1{\a{#1#1}}\b$`],
    ['bad-math', tex`$\begin{alignedat}{999999999}a\end{alignedat}$`]
  ])('%s for case %#', (ruleId, source) => {
    const result = readBbl(withFault(source), {limits})
    expect(result.messages).toMatchObject([{ruleId, entry: 'bad'}])
    expect(textOf(result.items[0].content).length).toBeLessThan(1100)
    expectGoodEntry(result)
  })

  test('a raised depth ends in a message, not in a stack overflow', () => {
    const result = readBbl(withFault(tex`\number`.repeat(50_000)), {limits: {braceDepth: 1e9}})
    expect(ruleIds(result)).toEqual(['limit-brace-depth'])
  })

  test('each entry has its own budget', () => {
    const bbl = list(tex`\bibitem{a} \bibinfo{year}{2020} `.repeat(500))
    expect(readBbl(bbl, {limits: {expansions: 200}}).messages).toEqual([])
  })

  test('a long label cannot be multiplied by citing it', () => {
    const bbl = list(`\\bibitem[${'x'.repeat(2000)}]{a} ${tex`\cite{a}`.repeat(100)}`)
    expect(ruleIds(readBbl(bbl, {limits}))).toEqual(['limit-expansions'])
  })

  test.each([
    ['fileSize', 'limit-file-size'],
    ['outputSize', 'limit-output-size']
  ])('%s ends the reading', (name, ruleId) => {
    const {messages} = readBbl(withFault('a long enough text'), {limits: {[name]: 10}})
    expect(messages).toMatchObject([{ruleId, fatal: true}])
    expect(messages[0].reason).toContain(`\`limits.${name}\` (10)`)
  })
})

test('names of Object.prototype are ordinary', () => {
  const body = tex`\bibitem{__proto__} \constructor\toString{a}\cite{__proto__}$\valueOf$`
  const result = readBbl(list(body), {commands: {}})
  expect(textOf(result.items[0].content)).toBe(tex`a[1]$\valueOf$`)
  expect(
    render(tex`\expandafter\def\csname __proto__\endcsname{b}\csname __proto__\endcsname`)
  ).toBe('b')
})

describe('any input', () => {
  const settings = {seed: 1, numRuns: 400}
  const options = {limits: {expansions: 5000}}

  test('gives a tree with no script, event attribute or unsafe link', () => {
    const property = fc.property(soup(fc), (source) => {
      expect(findDanger(fromBbl(withFault(source), options))).toBeUndefined()
      expect(findDanger(fromBbl(source, {...options, macros: source}))).toBeUndefined()
    })
    fc.assert(property, settings)
  })

  test('can be written in every format', () => {
    const format = fc.constantFrom('markdown', 'text', 'rst', 'latex')
    const property = fc.property(soup(fc), format, (source, to) => {
      const {value} = convertBbl(withFault(source), {...options, to, substituteMacros: true})
      expect(value).toBeTypeOf('string')
    })
    fc.assert(property, settings)
  })
})
