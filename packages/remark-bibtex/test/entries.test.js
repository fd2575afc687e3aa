// All entries are invented.
import {join} from 'node:path'
import {citationTags, readEntries} from 'remark-bibtex/entries'
import {VFile} from 'vfile'
import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {folderWith, thrownBy} from './helpers.js'

const tex = String.raw
const read = (bibliographyText, options) => readEntries({bibliographyText, ...options}, new VFile())

const ARTICLE = tex`@string{sn = "Sea Notes"}
@Article{elm, author = {Elm, Jr., Ida~B. and Eva van der {\"O}ak and {Sea Trust} and others},
  title = {Rays in \emph{R{\'i}as}}, subtitle = {<i>Raja</i> \& Kin}, journaltitle = sn,
  date = {2021-06-04}, volume = 3, number = 2, pages = {10--19}, doi = {https://doi.org/10.5555/a\_b},
  eprint = {2301.01234}, eprinttype = {arxiv}, url = {https://example.org/~e/a--b%20c},
  abstract = {Up 5% on $x$.}, keywords = {rays; bays}, pdf = {elm.pdf}, preview = {elm.png},
  selected = {true}, file = {/home/ida/elm.pdf}, annote = {Weak}}`

test('an entry is plain data, in Unicode', () => {
  const [entry] = read(ARTICLE, {assets: '/p/'})
  expect(entry).toStrictEqual({
    key: 'elm',
    type: 'article',
    classicType: 'article',
    title: 'Rays in Rías: Raja & Kin',
    titleHtml: expect.stringMatching(/^Rays in <em>Rías<\/em>: <(i|em)>Raja<\/\1> &#x26; Kin$/),
    authors: [
      {given: 'Ida B.', family: 'Elm', suffix: 'Jr.', name: 'Ida B. Elm, Jr.'},
      {given: 'Eva', family: 'van der Öak', particle: 'van der', name: 'Eva van der Öak'},
      {given: '', family: 'Sea Trust', name: 'Sea Trust'}
    ],
    moreAuthors: true,
    editors: [],
    year: 2021,
    month: 6,
    day: 4,
    date: '2021-06-04',
    venue: 'Sea Notes',
    volume: '3',
    issue: '2',
    pages: '10–19',
    abstract: 'Up 5% on x.',
    abstractHtml: 'Up 5% on <math><mi>x</mi></math>.',
    keywords: ['rays', 'bays'],
    doi: '10.5555/a_b',
    arxiv: '2301.01234',
    url: 'https://example.org/~e/a--b%20c',
    links: [
      {field: 'pdf', label: 'PDF', url: '/p/elm.pdf'},
      {field: 'doi', label: 'DOI', url: 'https://doi.org/10.5555/a_b'},
      {field: 'arxiv', label: 'arXiv', url: 'https://arxiv.org/abs/2301.01234'}
    ],
    thumbnail: '/p/elm.png',
    label: '1',
    html: expect.stringContaining('<em>Sea Notes</em>'),
    text: expect.stringContaining('Sea Notes, 3(2):10–19'),
    bibtex: expect.stringContaining('journaltitle = {Sea Notes}'),
    fields: expect.objectContaining({
      subtitle: 'Raja & Kin',
      journaltitle: 'Sea Notes',
      url: 'https://example.org/~e/a--b%20c',
      selected: 'true'
    })
  })
})

test('what an entry lacks is left out', () => {
  const [entry] = read('@misc{a, note = {N}, url = {javascript:x}}')
  expect(JSON.parse(JSON.stringify(entry))).toStrictEqual(entry)
  expect(entry).toMatchObject({title: '', authors: [], keywords: [], links: []})
  expect(['year', 'date', 'url', 'doi'].filter((name) => name in entry)).toEqual([])
})

test('private fields are nowhere, unless they are asked for', () => {
  expect(JSON.stringify(read(ARTICLE))).not.toMatch(/Weak|home/)
  const [{fields, bibtex}] = read(ARTICLE, {source: 'all', hideFields: 'file'})
  expect([fields.annote, fields.file]).toEqual(['Weak', undefined])
  expect(bibtex).toContain('Weak')
})

test('a mark for equal contribution is no part of a name', () => {
  const [{authors}] = read(tex`@misc{a, author = {Elm*†, Ida and Jo Fir$^\dagger$}}`)
  expect(authors.map(({name}) => name)).toEqual(['Ida Elm', 'Jo Fir'])
})

test('a crossref lends its fields', () => {
  const bib = `@inproceedings{a, author = {Ida Elm}, title = {T}, crossref = {p}}
    @proceedings{p, editor = {Jo Fir}, title = {Bays}, booktitle = {Bays}, year = 2019, month = oct}`
  expect(read(bib, {keys: 'a'})).toMatchObject([
    {venue: 'Bays', date: '2019-10', editors: [{family: 'Fir'}]}
  ])
})

const BOOKS = [2001, 2003, 2002]
  .map(
    (year) => `@book{k${year}, author = {Ida Elm}, title = {T}, publisher = {P}, year = ${year}}`
  )
  .join('\n')

test('it takes the filters and settings of a list', () => {
  const entries = read(BOOKS, {order: 'newest', limit: 2, reverse: true, highlight: 'Elm'})
  expect(entries.map(({key, label}) => `${label} ${key}`)).toEqual(['2 k2003', '1 k2002'])
  expect(entries[0].html).toMatch(/^<strong class="bib-highlight">Ida Elm<\/strong>/)
})

test('every entry stands alone, with no rule for the same author', () => {
  const starts = read(BOOKS, {style: 'chicago17'}).map(({text}) => text.slice(0, 8))
  expect(starts).toEqual(Array(3).fill('Elm, Ida'))
})

test('a file takes the messages and the paths to watch', () => {
  const cwd = folderWith({'lab.bib': '@misc{a, title = {T}, code = {javascript:x}}'})
  const file = new VFile({cwd})
  expect(readEntries({bibliography: 'lab.bib'}, file)).toHaveLength(1)
  expect(file.data.bibtex.files).toEqual([join(cwd, 'lab.bib')])
  expect(file.messages).toMatchObject([{ruleId: 'invalid-address'}])
})

test('with no file, warnings are printed', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  readEntries({bibliographyText: BOOKS, keys: 'k2004'})
  expect(warn.mock.calls).toEqual([[expect.stringContaining('`k2004`')]])
})

test.each([
  [{}, 'no-bibliography'],
  [{bibliography: 'none.bib'}, 'missing-bibliography'],
  [{bibliographyText: BOOKS, limit: 'few'}, 'invalid-option'],
  [{bibliographyText: BOOKS, keys: 'x', strict: true}, 'unknown-key']
])('%j throws', (options, ruleId) => {
  expect(thrownBy(() => readEntries(options, new VFile())).ruleId).toBe(ruleId)
})

describe('citationTags', () => {
  const tagsOf = (bib, options) =>
    citationTags(read(bib)[0], options).map(({name, content}) => `${name.slice(9)}=${content}`)

  test('of an article', () => {
    expect(citationTags(read(ARTICLE)[0])[0].name).toBe('citation_title')
    expect(tagsOf(ARTICLE, {url: new URL('https://example.org/papers/elm/')})).toEqual([
      'title=Rays in Rías: Raja & Kin',
      'author=Elm, Ida B., Jr.',
      'author=van der Öak, Eva',
      'author=Sea Trust',
      'publication_date=2021/6/4',
      'journal_title=Sea Notes',
      'volume=3',
      'issue=2',
      'firstpage=10',
      'lastpage=19',
      'doi=10.5555/a_b',
      'arxiv_id=2301.01234',
      'keywords=rays; bays',
      'abstract_html_url=https://example.org/papers/elm/',
      'pdf_url=https://example.org/papers/elm/elm.pdf'
    ])
  })

  test('a PDF needs a whole address', () => {
    expect(tagsOf(ARTICLE).join()).not.toContain('pdf_url')
    expect(tagsOf('@misc{a, pdf = {https://example.org/a}}')).toEqual([
      'pdf_url=https://example.org/a'
    ])
  })

  test.each([
    ['@conference{a, booktitle = {B}, pages = {e7}}', 'conference_title=B firstpage=e7'],
    ['@thesis{a, type = {phdthesis}, institution = {U}}', 'dissertation_institution=U'],
    [
      '@techreport{a, institution = {U}, number = 7}',
      'technical_report_institution=U technical_report_number=7'
    ],
    ['@book{a, year = 2020, month = may, isbn = {0-00}}', 'publication_date=2020 isbn=0-00']
  ])('%s', (bib, tags) => {
    expect(tagsOf(bib).join(' ')).toBe(tags)
  })
})
