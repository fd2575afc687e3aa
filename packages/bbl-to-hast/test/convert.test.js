import {convertBbl} from 'bbl-to-hast/convert'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {expect, test} from 'vitest'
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
