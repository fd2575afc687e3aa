import {fromTex} from 'bbl-to-hast'
import {describe, expect, test} from 'vitest'
import {render, ruleIds, tex} from './helpers.js'

const link = (href, text = href) => `<a href="${href}">${text}</a>`

describe('an address in a command', () => {
  test.each([
    [tex`\url{\url{https://example.org/x\_y}}`, link('https://example.org/x_y')],
    [tex`\url{example.org/$\sim$lund}`, link('https://example.org/~lund', 'example.org/~lund')],
    [tex`\href{example.org/a\{_\}b}{Tides}`, link('https://example.org/a_b', 'Tides')],
    [tex`\def\home{https://example.org}\url{\home/x}`, link('https://example.org/x')],
    [tex`\def\UrlLeft{[}\def\UrlRight{]}\url{/a}`, `[${link('/a')}]`],
    [tex`\url{files/tides.pdf}`, link('files/tides.pdf')],
    [
      tex`\url{https://a.example/; https://b.example/ (a mirror)}`,
      `${link('https://a.example/')}; ${link('https://b.example/')} (a mirror)`
    ],
    [
      tex`\doi{10.5555/1{$<$}2\&gt;}`,
      `doi:${link('https://doi.org/10.5555/1%3C2%3E', '10.5555/1&lt;2>')}`
    ],
    [tex`\href{https://doi.org/ 10.5555/1}{A}`, link('https://doi.org/10.5555/1', 'A')],
    [
      tex`\def\url#1{\texttt{#1}}\url{http://example.org/~a}`,
      `<code>${link('http://example.org/~a')}</code>`
    ],
    [
      tex`\pdfstartlink attr{/Border} user{/A<</URI(https://example.org/)>>}A\pdfendlink.`,
      `${link('https://example.org/', 'A')}.`
    ]
  ])('%s', (source, html) => {
    expect(render(source)).toBe(html)
    expect(ruleIds(fromTex(source))).toEqual([])
  })

  test('what is no address is text', () => {
    const source = tex`\url{--}, \url{ask the author}, \href{https://doi.org/n/a}{A}`
    expect(render(source)).toBe('--, ask the author, A')
    expect(ruleIds(fromTex(source))).toEqual([])
  })

  test('a macro that nothing defines is reported', () => {
    expect(ruleIds(fromTex(tex`\url{\home/x}`))).toEqual(['unknown-command'])
  })
})

describe('a bare address', () => {
  test.each([
    ['At http://example.org/~lund/.', `At ${link('http://example.org/~lund/')}.`],
    ['http://example.org/a--b~(2019)', `${link('http://example.org/a--b')}\u00a0(2019)`],
    [tex`(https://example.org/a{\_}b\%20#c)`, `(${link('https://example.org/a_b%20#c')})`],
    ['https://example.org/Tide_(sea), and', `${link('https://example.org/Tide_(sea)')}, and`],
    [tex`https://example.org/$\sim$a\emph{b}`, `${link('https://example.org/~a')}<em>b</em>`],
    ["``www.example.org''", `“${link('https://www.example.org', 'www.example.org')}”`],
    ['https://example.org/{\\em a b}', `${link('https://example.org/')}<em>a b</em>`],
    ['见https://example.org/。好', `见${link('https://example.org/')}。好`],
    ['DOI 10.5555/a_b.', `DOI ${link('https://doi.org/10.5555/a_b', '10.5555/a_b')}.`],
    [tex`\href{/a}{http://example.org/~b}`, link('/a', 'http://example.org/~b')],
    ['At example.org/~a', `At ${link('https://example.org/~a', 'example.org/~a')}`],
    ['http://example.org/a/\n  b.html', link('http://example.org/a/b.html')],
    ['http://example.org/ and/or', `${link('http://example.org/')} and/or`],
    [
      tex`https://doi.org/10.5555/1{$<$}2`,
      link('https://doi.org/10.5555/1%3C2', 'https://doi.org/10.5555/1&lt;2')
    ],
    ['ASP.NET/C, node.js/npm, a@b.org/c', 'ASP.NET/C, node.js/npm, a@b.org/c'],
    ['The http:// prefix, awww.no, 110.5555/1', 'The http:// prefix, awww.no, 110.5555/1']
  ])('%s', (source, html) => expect(render(source)).toBe(html))
})
