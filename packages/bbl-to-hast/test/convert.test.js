import {convertBbl} from 'bbl-to-hast/convert'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {list, tex} from './helpers.js'

// Invented entries.
const bbl = list(
  tex`\bibitem{a} A.~Li. \emph{On \textbf{big} $x^{2n}$} *stars*. \href{https://example.org/a_b}{Site}, \word{x}.

\bibitem{b} \rule{3em}{1pt}. \texttt{a\_b}, see \cite{a}.`,
  tex`\newcommand\word[1]{\textsc{#1}}`
)

const write = (to, options) => convertBbl(bbl, {to, ...options}).value
const entry = (text, to) => convertBbl(list(`\\bibitem{k} ${text}`), {to}).value

test('HTML is the default', () => {
  expect(convertBbl(bbl)).toEqual({value: write('html'), messages: []})
  expect(write('html')).toMatch(/^<section id="refs".*<\/section>\n$/s)
})

test('Markdown', () => {
  expect(write('markdown')).toBe(
    '\\[1] A.\u00a0Li. *On **big** $x^{2n}$* \\*stars\\*. [Site](https://example.org/a_b), x.\n\n' +
      '\\[2] ———. `a_b`, see \\[1].\n'
  )
})

test('text stays text in Markdown, even for a reader that allows HTML', () => {
  const source = tex`<img src=x> [a](javascript:x) \href{\&\#106;avascript:x}{b} \href{/a"><b>}{c} $<b>[c](javascript:x)$`
  const page = unified()
    .use(remarkParse)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(rehypeStringify, {allowDangerousHtml: true})
    .processSync(entry(source, 'markdown'))
  expect(String(page).match(/<[^>]*>/g)).toEqual([
    '<p>',
    '<a href="/a%22%3E%3Cb%3E">',
    '</a>',
    '</p>'
  ])
})

test('plain text', () => {
  expect(write('text')).toBe(
    '[1] A. Li. On big x^(2n) *stars*. Site, x.\n\n[2] ———. a_b, see [1].\n'
  )
  expect(entry(tex`$\frac{a+b}{2}\sqrt{x_i}$`, 'text')).toBe('[1] (a+b)/2√(x_i)\n')
})

test('reStructuredText', () => {
  expect(write('rst')).toBe(
    '.. [1] \\A.\u00a0Li. *On* **big** :math:`x^{2n}` \\*stars\\*. `Site <https://example.org/a_b>`__, x.\n\n' +
      '.. [2] \\———. ``a_b``, see [1].\n'
  )
  expect(entry(tex`un\emph{der}line javascript:x`, 'rst')).toBe(
    '.. [1] un\\ *der*\\ line javascript\\:x\n'
  )
})

test('LaTeX is the file itself, or has its macros substituted', () => {
  expect(write('latex')).toBe(bbl)
  expect(write('latex', {macros: tex`\def\a{}`})).toBe(
    `\\makeatletter\n\\def\\a{}\n\\makeatother\n${bbl}`
  )
  expect(write('latex', {substituteMacros: true})).toContain(tex`{Site}, \textsc{x}.`)
})

test('hooks work in every format', () => {
  const options = {
    prologue: 'Title\n=====\n\n',
    after: (value) => `${value}End.\n`,
    commands: {word: ([name]) => ({type: 'raw', value: `|${name.value}|`})}
  }
  expect(write('rst', options)).toMatch(/^Title\n=====\n\n\.\. \[1\].*, \|x\|\.\n.*End\.\n$/s)
})

test('another format is an error that lists those there are', () => {
  expect(() => write('pdf')).toThrow('use html, markdown, text, rst, latex')
})

test.each(['text', 'latex'])('a prologue can depend on the list, in %s', (to) => {
  const prologue = ({items}) => items[0].key
  expect(convertBbl(list(tex`\bibitem{first} A`), {to, prologue}).value).toMatch(/^first\n/)
})

describe('wrap', () => {
  const bbl = list(
    tex`\bibitem{a} Lund and Ek~Berg, \emph{Of tides}, 1999. - \href{/a}{The sea} 12) x.`
  )
  const wrapped = (to, wrap) => convertBbl(bbl, {to, wrap}).value

  test('fills lines, and keeps a tie whole', () => {
    expect(wrapped('text', 16)).toBe('[1] Lund and\nEk Berg, Of\ntides, 1999. -\nThe sea 12) x.\n')
  })

  test('indents the rest of a footnote', () => {
    expect(wrapped('rst', 1)).toMatch(/^\.\. \[1\] Lund\n {3}and\n/)
  })

  test.each([1, 12, 30])('to %d changes no markup', (width) => {
    const squeeze = (value) => String(value).replace(/\s+/g, ' ')
    const toPage = unified().use(remarkParse).use(remarkRehype).use(rehypeStringify)
    for (const to of ['html', 'markdown', 'latex']) {
      const read = (value) => squeeze(to === 'markdown' ? toPage.processSync(value) : value)
      expect(wrapped(to, width)).not.toBe(wrapped(to))
      expect(read(wrapped(to, width))).toBe(read(wrapped(to)))
    }
    expect(wrapped('html', width)).not.toMatch(/<[^>]*\n/)
  })

  test('must be a width', () => {
    expect(() => wrapped('text', 0)).toThrow(/such as 72/)
  })
})
