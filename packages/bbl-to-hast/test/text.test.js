import {texToText} from 'bbl-to-hast/text'
import {expect, test} from 'vitest'
import {tex} from './helpers.js'

test.each([
  ['Plain words', 'Plain words'],
  [tex`{\AA}sa Gro\ss, \emph{Dvo\v r\'ak}`, 'Åsa Groß, Dvořák'],
  [' The  {DNA}\n of --- it', 'The DNA of — it'],
  [tex`$\alpha^2$ and \unheardof{this}`, 'α^2 and this'],
  [tex`$e^{-kx}_{12}$`, 'e^(-kx)_12'],
  [tex`One\\ two`, 'One two']
])('%j reads %j', (source, text) => {
  expect(texToText(source)).toBe(text)
})

test('macros count', () => {
  expect(texToText(tex`\sea s`, {macros: tex`\def\sea{Tide}`})).toBe('Tides')
})
