import {checkWords, fill, findLanguage, getStyle, getWords, languageTags} from 'bst-styles'
import {de, en} from 'bst-styles/languages'
import {compile} from 'bst-vm'
import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {ourPrint} from '../../../test/conformance/csl-styles/print.mjs'

const chapter = `@incollection{a, author = {Al Bo and Cy Do and Ed Fo}, title = {Tees und Tassen},
  booktitle = {B}, editor = {Gil Ho}, date = {2001-03-04}, edition = 2, pages = {1-2}}`

const print = (bib, style, options) => [...ourPrint(bib, style, options).values()][0]

test.each([
  ['de', 'de'],
  ['DE-at', 'de'],
  ['pt_BR', 'pt'],
  ['zh-Hans', 'zh'],
  ['zh-CN', 'zh'],
  ['zh-TW', 'zh-Hant'],
  ['en-GB', 'en'],
  ['sv', undefined],
  ['', undefined],
  ['no tag!', undefined],
  ['constructor', undefined]
])('finds the language for %j', (tag, language) => {
  expect(findLanguage(tag)).toBe(language)
  expect(getWords(tag).language).toBe(language ?? 'en')
})

test.each(languageTags)('%s has every word, each with the values that English has', (tag) => {
  expect(Object.keys(getWords(tag))).toEqual(Object.keys(en))
  expect(checkWords(getWords(tag))).toEqual([])
})

test('fills a phrase, and leaves other braces alone', () => {
  expect(fill('{count} of {total} {other} {constructor}', {count: 2, total: '$&'})).toBe(
    '2 of $& {other} {constructor}'
  )
})

describe("a site's own words", () => {
  test('win over those of the language', () => {
    expect(getWords('de', {etAl: 'et al.'})).toEqual({...de, etAl: 'et al.'})
  })

  test.each([
    [{etal: 'x'}, 'There is no word named `etal`; did you mean `etAl`?'],
    [{and: ' '}, 'The word `and` must be text that is not empty'],
    [{serialComma: 'no'}, 'The word `serialComma` must be true or false'],
    [{months: 'a,b'}, 'The word `months` must be twelve names with commas'],
    [{volume: 'Band'}, 'The word `volume` must be text that has `{number}` once'],
    [{pageLocator: 'S.'}, expect.stringContaining('a list of two texts')]
  ])('are left out when faulty: %j', (own, message) => {
    expect(checkWords(own)).toEqual([message])
    expect(getWords('en', own)).toEqual(en)
  })

  test('print as they are typed, and are never TeX or code', () => {
    const marks = [...'\\{}"%#$&_~^<>`-,a', '\\emph', '" pop$ "', '{x}', '第']
    const text = fc.array(fc.constantFrom(...marks), {minLength: 1}).map((parts) => parts.join(''))
    const bib =
      '@book{a, author = {Al Bo and Cy Do}, title = {T}, volume = 1, year = 2001, month = jan}'
    const property = fc.property(text, (word) => {
      const citationWords = {
        and: word,
        volume: `1${word} {number}`,
        monthYear: `{year}${word}{month}`
      }
      const {entry} = print(bib, 'numeric', {citationWords})
      expect(entry).toBe(`Al Bo ${word} Cy Do. *T*. 1${word} 1, 2001${word}January.`)
    })
    fc.assert(property, {seed: 1, numRuns: 40})
  })
})

test.each([
  [
    'de',
    'Al Bo, Cy Do und Ed Fo. Tees und Tassen. In *B*, herausgegeben von Gil Ho, Seiten 1–2. 2. Auflage, 4. März 2001.'
  ],
  [
    'fr',
    'Al Bo, Cy Do et Ed Fo. Tees und Tassen. Dans *B*, sous la direction de Gil Ho, pages 1–2. 2e édition, 4 mars 2001.'
  ],
  [
    'ru',
    'Al Bo, Cy Do и Ed Fo. Tees und Tassen. В кн.: *B*, ред. Gil Ho, с. 1–2. 2-е издание, 4 марта 2001.'
  ],
  ['ja', 'Al Bo, Cy Do と Ed Fo. Tees und Tassen. *B* 所収, Gil Ho 編, 1–2頁. 第2版, 2001年3月4日.']
])('numeric in %s', (citationLanguage, entry) => {
  expect(print(chapter, 'numeric', {citationLanguage}).entry).toBe(entry)
})

test('apa7 in German keeps the capitals of a title that is not marked as English', () => {
  expect(print(chapter, 'apa7', {citationLanguage: 'de'})).toMatchObject({
    citation: '(Bo u. a., 2001)',
    entry:
      'Bo, A., Do, C., & Fo, E. (2001). Tees und Tassen. In G. Ho (Hrsg.), *B* (2. Aufl., S. 1–2).'
  })
  const english = '@book{a, title = {Tea Cups}, langid = {english}}'
  expect(print(english, 'apa7', {citationLanguage: 'de'}).entry).toBe('*Tea cups*. (o. J.).')
})

test.each(['mar', '{March}', '{Mar.}', '3', '{März}'])('translates the month %s', (month) => {
  const style = compile(getStyle('numeric', {words: de}), {exact: true})
  expect(style.run({bib: `@misc{a, year = 2001, month = ${month}}`}).bbl).toContain('März 2001')
})

test.each(['plain', 'ieee', 'mla9'])('%s is English in any language', (name) => {
  expect(getStyle(name, {words: de})).toBe(getStyle(name))
})
