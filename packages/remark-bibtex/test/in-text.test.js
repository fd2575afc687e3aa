// Whole entries in the text, identifiers as keys, and commands that are not known.
// All entries are invented.
import {toDatabase} from 'bib-parse'
import {collectPage, readFrontMatter} from 'remark-bibtex/collect'
import {describe, expect, test} from 'vitest'
import {brokenLinks, render, styleOf} from './helpers.js'

const tex = String.raw
const bibliographyText = tex`
@misc{a, author = {Ann Ash}, title = {Dunes}, year = 2019, doi = {https://doi.org/10.5555/A\_1}}
@misc{b, author = {Bo Birch}, title = {Bays}, year = 2020, eprint = {2301.01234v2}}
@article{c, author = {Cy Cole}, title = {Cliffs}, journal = {arXiv preprint arXiv:2402.00001}, year = 2024}`
const options = {bibliography: undefined, bibliographyText, style: 'unsrt'}

describe('a whole entry in the text', () => {
  test.each(['fullcite', 'bibentry'])('\\%s prints it, and lists it', (name) => {
    const page = render(`Read \\${name}[see][p.~3]{a,b}.`, options)
    expect(page).toMatchObject({
      text: 'Read see Ann Ash. Dunes, 2019; Bo Birch. Bays, 2020, p. 3.',
      keys: ['a', 'b']
    })
    expect(brokenLinks(page)).toEqual([])
  })

  test('needs no list, and nests no link', () => {
    const page = render(tex`[\fullcite{a}](/x)`, {
      ...options,
      style: 'numeric',
      suppressBibliography: true
    })
    expect(page.text).toContain('Ann Ash. Dunes')
    expect(page.all('a a, section')).toEqual([])
  })

  test('has its authors where the list has a rule for them', () => {
    const styleText = styleOf(
      'seen #1 = {"--- "} {author ": " *} if$ title * #1 \'seen :='
    ).replace('FUNCTION', 'INTEGERS {seen} FUNCTION')
    expect(render(tex`[@a] \fullcite{b}`, {...options, styleText}).text).toBe('[1] Bo Birch: Bays')
  })
})

test.each([
  ['[@doi:10.5555/a_1]', 'a'],
  ['@DOI:10.5555/A_1', 'a'],
  ['[@arXiv:2301.01234]', 'b'],
  [tex`\cite{arxiv:2402.00001v3}`, 'c']
])('%s finds the entry %s', (markdown, key) => {
  expect(render(markdown, options)).toMatchObject({keys: [key], rules: []})
})

test('an identifier that no entry has is an unknown key', () => {
  expect(render('[@doi:10.5555/none]', options).rules).toEqual(['unknown-key'])
})

test('a citation command that is not known gets a message at its place', () => {
  const {file} = render('One\nand \\citetp{a}, \\\\footcite{a} `\\footcite{a}` \\excited', options)
  expect(file.messages).toMatchObject([
    {ruleId: 'unknown-command', line: 2, column: 5, reason: expect.stringContaining('did you mean')}
  ])
})

test('`collectPage` gives what the plugin would cite', () => {
  const source =
    '---\nnoCite: [B]\n---\n@a @handle `[@c]`\n[@typo]\n\n```bibliography\nkeys: [c]\n```'
  const {keys, all} = collectPage(source, {database: toDatabase(bibliographyText)})
  expect(keys.map(({key, entry, position}) => [key, entry?.key, position.start.line])).toEqual([
    ['a', 'a', 4],
    ['typo', undefined, 5],
    ['B', 'b', 1],
    ['c', 'c', 8]
  ])
  expect(all).toBe(false)
  expect(collectPage(tex`\nocite{\*}`).all).toBe(true)
})

test.each([
  ['---\r\na: 1\r\n---\r\nText', {a: 1}],
  ['---\n---\nText', {}],
  ['Text', {}],
  ['---\na: [\n---\nText', undefined]
])('`readFrontMatter` reads %j', (source, values) => {
  const read = readFrontMatter(source)
  expect(read.values).toEqual(values)
  expect(read.body.indexOf('Text')).toBe(source.indexOf('Text'))
  expect(read.body.trim()).toBe('Text')
})
