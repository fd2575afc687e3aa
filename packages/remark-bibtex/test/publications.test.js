import {describe, expect, test} from 'vitest'
import {brokenLinks, render, styleOf} from './helpers.js'

const block = (yaml) => `\`\`\`bibliography\n${yaml}\n\`\`\`\n\n`
const list = (yaml, options) => render(block(yaml), options)
const only = (bibliographyText) => ({bibliography: undefined, bibliographyText})

test.each([
  ['', 'oka okb lind vries haddad'],
  ['type: article', 'oka okb'],
  ['type: [book, PhdThesis]', 'lind haddad'],
  ['year: 2019', 'oka okb'],
  ['year: 2016-2019', 'oka okb haddad'],
  ['year: [-2000, 2020-]', 'lind vries'],
  ['author: Okafor', 'oka okb vries'],
  ['author: C. Okafor', 'vries'],
  ['author: Okafor, Chidi', 'vries'],
  ['author: [Muller, van der Vries]', 'oka okb vries'],
  ['keyword: machine learning', 'oka'],
  ['keyword: sorting\ntype: inproceedings', 'vries'],
  ['keys: [lind, oka]', 'lind oka'],
  ['order: newest', 'vries okb oka haddad lind'],
  ['order: oldest', 'lind haddad oka okb vries'],
  ['order: author', 'haddad lind oka okb vries'],
  ['order: title', 'vries haddad lind okb oka'],
  ['style: plain', 'haddad lind okb oka vries'],
  ['style: plain\norder: file', 'oka okb lind vries haddad']
])('%j lists %s', (yaml, keys) => {
  expect(list(yaml)).toMatchObject({keys: keys.split(' '), rules: []})
})

test('filters understand BibLaTeX and crossrefs', () => {
  const options =
    only(`@thesis{a, type = {phdthesis}, author = {A}, title = {T}, institution = {I}, date = {2020-05}}
    @inproceedings{b, author = {B}, title = {T}, crossref = {p}} @inproceedings{c, author = {C}, title = {T}, crossref = {p}}
    @proceedings{p, title = {P}, booktitle = {P}, year = 2021}`)
  expect(list('type: phdthesis\nyear: 2020', options).keys).toEqual(['a'])
  expect(list('type: thesis', options).keys).toEqual(['a'])
  expect(list('type: inproceedings\nyear: 2021', options).keys).toEqual(['b', 'c'])
})

test('groups by year, numbered down through all groups, under headings of the next level', () => {
  const page = render(`## Work\n\n${block('group: year\nreverse: true\nheading: All')}`)
  expect(page.texts('h3.bib-heading, h4.bib-group')).toEqual([
    'All',
    '2021',
    '2019',
    '2016',
    '1998'
  ])
  expect(page.texts('.bib-label')).toEqual(['[5]', '[4]', '[3]', '[2]', '[1]'])
  expect(page.all('ol')).toHaveLength(4)
})

test('groups by type, in the order and the words that the user gives', () => {
  expect(list('group: type').texts('h2')).toEqual([
    'Books',
    'Journal articles',
    'Conference papers',
    'Theses'
  ])
  const page = list('group: type\ngroupHeadings: {phdthesis: Lang, book: Lang, article: Kurz}')
  expect(page.texts('h2')).toEqual(['Lang', 'Kurz', 'Conference papers'])
})

test('several lists and the page’s own citations share a page', () => {
  const page = render(`[@lind]\n\n${block('type: book')}${block('year: 1998-2016')}`)
  expect(page.keys).toEqual(['lind', 'lind', 'haddad', 'lind'])
  expect(page.all('section.bib-publications')).toHaveLength(2)
  expect(brokenLinks(page)).toEqual([])
})

test('a citation inside an entry follows the new numbers', () => {
  const options = {
    ...only('@misc{a, title = {See \\cite{b}}} @misc{b, title = {B}}'),
    styleText: styleOf('title')
  }
  expect(list('reverse: true', options).texts('li')).toEqual(['[2] See [1]', '[1] B'])
})

test('a rule for “the same author” never stands under another author', () => {
  const styleText = styleOf(`author last = {"---------"} 'author if$ author 'last :=`).replace(
    'FUNCTION',
    'STRINGS {last} FUNCTION'
  )
  const options = {
    ...only(
      '@misc{a, author = {X}, year = 2001} @misc{b, author = {X}, year = 2003} @misc{c, author = {Y}, year = 2002}'
    ),
    styleText
  }
  expect(list('', options).texts('.bib-entry')).toEqual(['X', '———', 'Y'])
  expect(list('order: oldest', options).texts('.bib-entry')).toEqual(['X', 'Y', 'X'])
})

describe('highlight', () => {
  test.each([
    ['{ff~}{vv~}{ll}', 'Ngozi Okafor', 'Ngozi Okafor'],
    ['{f.~}{vv~}{ll}', 'Ngozi Okafor', 'N. Okafor'],
    ['{vv~}{ll}{, f.}', 'N. Okafor', 'Okafor, N.'],
    ['{vv~}{ll}{, ff}', 'Okafor, Ngozi', 'Okafor, Ngozi'],
    ['{vv~}{ll}{ f{}}', 'Ngozi Okafor', 'Okafor N'],
    ['{ff~}{vv~}{ll}', 'Vries', 'Jean-Luc É. van der Vries'],
    ['{f.~}{vv~}{ll}', 'van der Vries', 'J.-L. É. van der Vries'],
    ['{ll}{, f.}{ vv}', 'Vries', 'Vries, J.-L. É. van der'],
    ['{ll}', 'Ito', 'Ito']
  ])('%s: %s is %s', (form, name, shown) => {
    const names = [1, 2, 3, 4].map((index) => `author #${index} "${form}" format.name$`)
    const page = list(`highlight: ${name}`, {
      ...only(
        String.raw`@misc{a, author = {Chidi Okafor and Jean-Luc {\'E}. van der Vries and Ngozi Okafor and Ken Ito}}`
      ),
      styleText: styleOf(`${names.join(' ", " * ')} * * * ". Ito, a life" *`)
    })
    expect(page.texts('strong.bib-highlight')).toEqual([shown])
  })

  test('reaches across fonts, and leaves the text as it is', () => {
    const options = {styleText: styleOf('"{\\sc Lindqvist}, M.~K., \\emph{Indexing}"')}
    const page = list('keys: lind\nhighlight: Lindqvist', options)
    expect(page.texts('.bib-highlight')).toEqual(['Lindqvist, M. K.'])
    expect(page.texts('.bib-entry')).toEqual(list('keys: lind', options).texts('.bib-entry'))
  })
})

test('shows the abstract and the source in <details>', () => {
  const page = list('keys: [oka, lind]\nabstract: true\nsource: true')
  expect(page.texts('details > summary')).toEqual(['Abstract', 'BibTeX', 'BibTeX'])
  expect(page.texts('.bib-abstract p')).toEqual(['We sort n small Parts.'])
  expect(page.texts('#ref-lind .bib-source code')[0]).toMatch(/^@book\{lind, .*indexing\}\}$/s)
  expect(page.rules).toEqual([])
})

test.each([
  ['typ: book', 'invalid-publication-list', 'did you mean `type`', 2],
  ['type: book\nyear: soon', 'invalid-publication-list', '`year` must be a year', 3],
  ['type: [', 'invalid-publication-list', 'Cannot read this YAML', 1],
  ['just words', 'invalid-publication-list', '`name: value`', 1],
  ['year: 1900', 'empty-publication-list', 'No entry', 1],
  ['keys: [oka, lnid]', 'unknown-key', '`lind`', 2]
])('%j gets a message', (yaml, ruleId, words, line) => {
  expect(list(yaml).file.messages).toMatchObject([
    {ruleId, line, reason: expect.stringContaining(words)}
  ])
})

test('the source stands alone when the entry has macros or a crossref', () => {
  const options = only(`@string{w = "Workshop"} @proceedings{p, booktitle = "9th " # w, year = 2021}
    @inproceedings{a, title = "T", month = mar, journal = cacm, crossref = {p}}`)
  expect(list('keys: a\nsource: true', options).texts('.bib-source code')).toEqual([
    '@inproceedings{a,\n  title = {T},\n  month = mar,\n  journal = cacm,\n  booktitle = {9th Workshop},\n  year = {2021}\n}'
  ])
})
