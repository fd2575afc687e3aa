import * as api from 'bst-styles'
import {compile} from 'bst-vm'
import {expect, test} from 'vitest'

const {getStyle, styleNames} = api

test('exports', () => {
  expect(Object.keys(api).sort()).toEqual([
    'checkWords',
    'describeStyle',
    'fill',
    'findLanguage',
    'getStyle',
    'getWords',
    'languageTags',
    'manualStyleNames',
    'styleNames',
    'suggestStyle'
  ])
})

test('names the three web styles, the nine stand-ins, then the seven of the manuals', () => {
  expect(styleNames.slice(0, 12).join(' ')).toBe(
    'numeric alphabetic author-year plain unsrt alpha abbrv ieeetr apalike plainnat abbrvnat unsrtnat'
  )
  expect(styleNames.slice(12).sort()).toEqual(api.manualStyleNames.toSorted())
})

test.each(['IEEEtran', 'plain.bst', 'Plain', '', '__proto__', 'constructor'])(
  'has no style named %j',
  (name) => {
    expect(getStyle(name)).toBeUndefined()
  }
)

test.each(styleNames)('%s is ASCII, and opens with its name', (name) => {
  expect(getStyle(name)).toMatch(/^[\n -~]+$/)
  expect(getStyle(name).startsWith(`% ${name}: `)).toBe(true)
})

test.each(styleNames)('%s makes an empty list of no citations', (name) => {
  const {bbl, messages} = compile(getStyle(name)).run({bib: '@misc{a, title = {A}}', cite: []})
  expect(bbl).toMatch(/\\begin\{thebibliography\}.*\\end\{thebibliography\}\n$/s)
  expect(bbl).not.toContain('\\bibitem')
  expect(messages).toEqual([])
})
