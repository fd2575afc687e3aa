import {readBbl} from 'bbl-to-hast'
import {expect, test} from 'vitest'
import {entries, html, list, tex} from './helpers.js'

test('a prologue sees its own widest label, and not that of an earlier input', () => {
  const source = (widest) =>
    tex`\def\thebibliography#1{\gdef\widest{#1}}\begin{thebibliography}{${widest}}
\bibitem{a}\widest
\end{thebibliography}`
  expect(['1', '22'].flatMap((widest) => entries(source(widest)))).toEqual(['1', '22'])
})

test('what one input defines is unknown to the next', () => {
  const use = list(tex`\bibitem{a} \TeX\ \apj`)
  expect(entries(list(tex`\bibitem{a} \gdef\TeX{x}\gdef\apj{y}\TeX\apj`))).toEqual(['xy'])
  expect(entries(use)).toEqual(['TeX ApJ'])
})

test('changing what one reading gave does not change the next', () => {
  const source = list(tex`\bibitem{a} $x$`)
  for (let count = 0; count < 3; count++) {
    const [{content}] = readBbl(source).items
    expect(html(content)).toBe('<math><mi>x</mi></math>')
    content[0].children[0].children[0].value = 'changed'
  }
})
