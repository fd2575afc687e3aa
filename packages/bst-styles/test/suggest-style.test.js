import {suggestStyle} from 'bst-styles'
import {expect, test} from 'vitest'

test.each([
  ['apa', 'apa7'],
  ['APA6', 'apa7'],
  ['apa.csl', 'apa7'],
  ['apa-6th-edition', 'apa7'],
  ['https://www.zotero.org/styles/apa?source=1', 'apa7'],
  ['mla', 'mla9'],
  ['C:\\styles\\modern-language-association.csl', 'mla9'],
  ['chicago', 'chicago17'],
  ['./chicago-author-date.csl', 'chicago17'],
  ['harvard1', 'harvard'],
  ['harvard-cite-them-right', 'harvard'],
  ['IEEEtran', 'ieee'],
  ['IEEEtran.bst', 'ieee'],
  ['vancouver', 'nlm'],
  ['vancuover', 'nlm'],
  ['naturemag', 'nature'],
  ['numerc', 'numeric'],
  ['authoryear', 'author-year'],
  ['apalik', 'apalike'],
  ['Plain', 'plain'],
  ['acm', undefined],
  ['american-chemical-society', undefined],
  ['', undefined]
])('for %j suggests %s', (text, name) => {
  expect(suggestStyle(text)).toBe(name)
})
