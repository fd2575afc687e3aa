import {readFileSync} from 'node:fs'
import {getStyle, getWords, manualStyleNames} from 'bst-styles'
import * as manuals from 'bst-styles/manuals'
import {compile} from 'bst-vm'
import {describe, expect, test} from 'vitest'
import {differences, ourPrint} from '../../../test/conformance/csl-styles/print.mjs'

// pandoc wrote what these expect: test/conformance/csl-styles holds them to that.
const fixture = (name) =>
  readFileSync(
    new URL(`../../../test/conformance/csl-styles/fixtures/${name}`, import.meta.url),
    'utf8'
  )

const printed = (bib, style, part) =>
  Array.from(ourPrint(bib, style).values(), (item) => item[part])
const entryOf = (fields, style) => printed(`@book{a, ${fields}}`, style, 'entry')[0]

describe.each(manualStyleNames)('%s', (name) => {
  test('prints entries, links and citations as pandoc does', () => {
    const pandoc = new Map(Object.entries(JSON.parse(fixture('pandoc.json'))[name]))
    expect(differences(pandoc, ourPrint(fixture('works.bib'), name))).toEqual({})
  })

  test('departs from pandoc as listed', () => {
    const ours = ourPrint(fixture('departures.bib'), name)
    for (const [key, parts] of Object.entries(JSON.parse(fixture('departures.json'))[name])) {
      for (const part in parts) expect(ours.get(key)[part]).toEqual(parts[part].ours)
    }
  })

  test('keeps the order of Chinese, Japanese and Korean names, in the bibtex program too', () => {
    const bib = '@book{a, author = {山田, 太郎 and 王 小明}, title = {T}, year = 2001}'
    expect(printed(bib, name, 'citation')[0]).not.toContain('太郎')
    expect(printed(bib, name, 'entry')[0]).toMatch(/^山田 ?太郎\W+(and )?王 ?小明/)
    expect(compile(getStyle(name), {exact: true}).run({bib}).bbl).toMatch(/\n山田太郎[^.]+王小明/)
  })

  test('links a DOI and an address, whatever TeX they are typed with', () => {
    const bib = `@book{a, title = {A}, doi = {10.5555/a\\_b{$<$}1}}
      @book{b, title = {B}, doi = {10.5555/a_b#c}}
      @book{c, title = {C}, url = {http://example.org/$\\sim$a/b%20c#d}}`
    expect(printed(bib, name, 'links')).toEqual([
      ['https://doi.org/10.5555/a_b%3C1'],
      ['https://doi.org/10.5555/a_b%23c'],
      ['http://example.org/~a/b%20c#d']
    ])
  })

  test('warns of an entry that a reader could not identify', () => {
    const {messages} = compile(getStyle(name)).run({bib: '@misc{blank, year = 2001}'})
    expect(messages.map(({reason}) => reason)).toEqual([expect.stringMatching(/in blank/)])
  })

  test('is the same when imported alone, as a browser does', () => {
    const words = getWords('de')
    expect(
      Object.values(manuals)
        .find((style) => style.name === name)
        .source(words)
    ).toBe(getStyle(name, {words}))
  })
})

test.each([
  ['the {Dutch} Way Of Tea', 'The Dutch way of tea', 'The Dutch Way of Tea'],
  [
    'DNA, B12 and McCoy In pH Tests',
    'DNA, B12 and McCoy in pH tests',
    'DNA, B12 and McCoy in pH Tests'
  ],
  [
    'Why Tea? a Long-Term View—Again',
    'Why tea? A long-term view—again',
    'Why Tea? A Long-Term View—Again'
  ],
  ['what tea is made of', 'What tea is made of', 'What Tea Is Made Of'],
  [
    "The Potter's {\\'E}tudes With \\LaTeX",
    'The potter’s études with LaTeX',
    'The Potter’s Études with LaTeX'
  ],
  ['β-cells of μm size', 'β-cells of μm size', 'β-Cells of μm Size']
])('gives %j sentence case and title case', (title, sentenceCase, titleCase) => {
  expect(entryOf(`title = {${title}}`, 'nlm')).toBe(`${sentenceCase}.`)
  expect(entryOf(`title = {${title}}`, 'mla9')).toBe(`*${titleCase}*.`)
})

test.each([
  ['71--72', '71–72', '71–72', '71–2'],
  ['100-104', '100–104', '100–04', '100–4'],
  ['101--108', '101–8', '101–08', '101–8'],
  ['1021--9', '1021–29', '1021–29', '1021–9'],
  ['98--103', '98–103', '98–103', '98–103'],
  ['S12--S19', 'S12–19', 'S12–19', 'S12–9'],
  ['xi--xv', 'xi–xv', 'xi–xv', 'xi–xv'],
  ['321--328, 411--415', '321–28, 411–15', '321–28, 411–15', '321–8, 411–5']
])('shortens the pages %s', (pages, ...ranges) => {
  const bib = `@article{a, title = {T}, journal = {J}, volume = 1, pages = {${pages}}}`
  const found = ['chicago17', 'mla9', 'nlm'].map(
    (name) => printed(bib, name, 'entry')[0].match(/(?:: ?|pp\. )(.*)\.$/)[1]
  )
  expect(found).toEqual(ranges)
})

test.each([
  ['J.R.R. Tolk', 'Tolk, J. R. R.', 'Tolk, J.R.R.', 'Tolk JRR.'],
  ['Jean-Luc Roy', 'Roy, J.-L.', 'Roy, J.-L.', 'Roy JL.'],
  ['Thal, Uwe Ole von der', 'Thal, U. O. von der.', 'Thal, U.O. von der', 'Thal UO von der.'],
  ['Kai-fu Lin', 'Lin, K.', 'Lin, K.', 'Lin K.'],
  ['{\\.Z}aneta Éva Lis', 'Lis, Ż. É.', 'Lis, Ż.É.', 'Lis ŻÉ.']
])('finds the initials of %s', (author, ...names) => {
  const found = ['apa7', 'harvard', 'nlm'].map((name) =>
    entryOf(`author = {${author}}`, name).replace(/ \(.*/, '')
  )
  expect(found).toEqual(names)
})

test.each([
  ['chicago17', 'Bo, Al, trans. 2001. *T*.'],
  ['mla9', 'Bo, Al, translator. *T*. 2001.'],
  ['harvard', 'Bo, A. (trans.) (2001) *T*.'],
  ['ieee', 'A. Bo, Trans., *T*. 2001.'],
  ['apa7', '*T* (A. Bo, Trans.). (2001).']
])('%s lists a book that has only a translator', (name, entry) => {
  expect(entryOf('translator = {Al Bo}, title = {T}, year = 2001', name)).toBe(entry)
})

test.each([
  ['apa7', '(*Mud*, 2001a)', '(*Mud*, 2001b)'],
  ['chicago17', '(*Mud: One* 2001)', '(*Mud: Two* 2001)'],
  ['mla9', '(*Mud: One*)', '(*Mud: Two*)']
])('%s tells apart unsigned works whose titles start alike', (name, ...citations) => {
  const bib = `@book{a, title = {Mud: one}, year = 2001}
    @book{b, title = {Mud: two}, year = 2001}`
  expect(printed(bib, name, 'citation')).toEqual(citations)
})

test("an excerpt's type names its chapter, and does not describe the book", () => {
  const bib = '@inbook{a, title = {T}, type = {Section}, chapter = 2}'
  expect(printed(bib, 'apa7', 'entry')).toEqual(['*T* (chap. 2). (n.d.).'])
})

test('a rule stands for repeated names only directly after them', () => {
  const bib = `@book{a, author = {Al B. Co}, title = {A}, year = 2001}
    @book{b, author = {Al B. Co}, title = {B}, year = 2002}
    @book{c, editor = {Al B. Co}, title = {C}, year = 2003}`
  expect(printed(bib, 'chicago17', 'entry')).toEqual([
    'Co, Al B. 2001. *A*.',
    '———. 2002. *B*.',
    '———, ed. 2003. *C*.'
  ])
})

test('no two works of a crowd of namesakes are cited alike', () => {
  const people = ['Al Bo', 'Ann Bo', 'Cy Bo', 'Di Eve']
  const teams = people.flatMap((first) => [
    first,
    ...people.flatMap((second) =>
      people.map((third) => `${first} and ${second} and Fy Go and ${third}`)
    )
  ])
  const bib = [...teams, ...teams]
    .map(
      (author, index) => `@book{k${index}, author = {${author}}, title = {T${index}}, year = 2001}`
    )
    .join('\n')
  for (const name of ['apa7', 'chicago17', 'mla9', 'harvard']) {
    expect(new Set(printed(bib, name, 'citation')).size).toBe(2 * teams.length)
  }
})
