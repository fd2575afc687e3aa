import {readFileSync} from 'node:fs'
import {getStyle} from 'bst-styles'
import {compile} from 'bst-vm'
import {describe, expect, test} from 'vitest'

const names = ['numeric', 'alphabetic', 'author-year']
const styles = new Map(names.map((name) => [name, compile(getStyle(name))]))
const fixture = (name) => readFileSync(new URL(`fixtures/web/${name}`, import.meta.url), 'utf8')

/** The list as one line, without the commands that only divide it. */
function print(bib, name = 'numeric') {
  const {bbl} = styles.get(name).run({bib, wrap: false})
  return bbl
    .slice(bbl.indexOf('\\bibitem'), bbl.indexOf('\n\n\\end{thebibliography}'))
    .replace(/\n(\\newblock )?/g, ' ')
}

function linksOf(fields) {
  const links = print(`@misc{a, title = {T}, ${fields}}`).matchAll(/\\(?:url|href)\{([^}]*)\}/g)
  return [...links].map(([, address]) => address)
}

function labelsOf(bib, name) {
  return [...print(bib, name).matchAll(/\\bibitem\[(.*?)\]\{\w+\} /g)].map(([, label]) => label)
}

describe.each(names)('%s', (name) => {
  // Real BibTeX wrote the .bbl files: test/conformance/web-styles holds them to that.
  test('prints each kind of entry, without a warning', () => {
    const {bbl, messages} = compile(getStyle(name), {exact: true}).run({
      bib: fixture('entries.bib')
    })
    expect(bbl).toBe(fixture(`${name}.bbl`))
    expect(messages).toEqual([])
  })

  const types =
    'article book inbook inproceedings manual misc online software dataset thesis report'
  test.each(types.split(' '))('loses no field that is unusual for @%s', (type) => {
    const fields = [
      'author editor translator title series volume number chapter pages edition version school',
      'institution organization publisher address howpublished year note addendum doi url'
    ].flatMap((line) => line.split(' '))
    const values = fields.map((field) => `${field} = {Z${field}Z}`)
    const text = print(`@${type}{a, ${values}}`, name)
    expect(fields.filter((field) => !text.includes(`Z${field}Z`))).toEqual([])
  })

  test.each(['article', 'book', 'incollection', 'patent'])(
    'names every person and work of a @%s',
    (type) => {
      const fields = [
        'author bookauthor editor editora editorb editorc annotator commentator introduction',
        'foreword afterword holder title booktitle maintitle series issuetitle eventtitle origtitle',
        'origpublisher origlocation address location venue'
      ].flatMap((line) => line.split(' '))
      const text = print(`@${type}{a, ${fields.map((field) => `${field} = {Z${field}Z}`)}}`, name)
      expect(fields.filter((field) => !text.includes(`Z${field}Z`))).toEqual([])
    }
  )

  test('warns of an entry that a reader could not identify', () => {
    const {messages} = styles.get(name).run({bib: '@misc{blank, year = 2001}'})
    expect(messages.map(({reason}) => reason)).toEqual([expect.stringMatching(/in blank/)])
  })
})

describe('links', () => {
  const doi = 'https://doi.org/10.5555/a_b'
  const arxiv = 'https://arxiv.org/abs/2301.01234'

  test.each([
    ['doi = {10.5555/a_b}', [doi]],
    ['doi = {10.5555/a\\_b}', [doi]],
    ['doi = {10.5555/a{\\_}b}', [doi]],
    ['doi = {10.5555/a\\textunderscore{}b}', [doi]],
    ['doi = {DOI: 10.5555/a_b}', [doi]],
    ['doi = {http://dx.doi.org/10.5555/a_b}', [doi]],
    ['doi = {10.5555/a<b>#c?}', ['https://doi.org/10.5555/a%3Cb%3E%23c%3F']],
    ['doi = {pending}', []],
    ['eprint = {2301.01234}', [arxiv]],
    ['eprint = {arXiv:2301.01234 [cs]}', [arxiv]],
    ['eprint = {2301.01234}, eprinttype = {arxiv}', [arxiv]],
    ['eprint = {math/0211159v2}', ['https://arxiv.org/abs/math/0211159v2']],
    ['journal = {arXiv preprint arXiv:2301.01234}', [arxiv]],
    ['eprint = {123}, eprinttype = {pubmed}', ['https://pubmed.ncbi.nlm.nih.gov/123']],
    ['eprint = {123}, eprinttype = {shelf}', []],
    ['eprint = {https://example.org/a.pdf}', ['https://example.org/a.pdf']],
    ['url = {https://example.org/\\~{}a\\%20b\\#c}', ['https://example.org/~a%20b#c']],
    ['url = {\\url{https://example.org/a}}', ['https://example.org/a']],
    ['url = {www.example.org/a/ b}', ['https://www.example.org/a/ b']],
    ['url = {https://example.org/$\\sim$a}', ['https://example.org/$\\sim$a']],
    ['doi = {10.5555/1$<$2}', ['https://doi.org/10.5555/1$<$2']],
    [
      'url = {https://example.org/a; ftp://example.org/b}',
      ['https://example.org/a', 'ftp://example.org/b']
    ],
    ['howpublished = {https://example.org/a_b}', ['https://example.org/a_b']],
    [
      'doi = {10.5555/a_b}, eprint = {2301.01234}, url = {https://example.org}',
      [doi, arxiv, 'https://example.org']
    ]
  ])('%s', (fields, links) => {
    expect(linksOf(fields)).toEqual(links)
  })

  test.each([
    ['doi = {10.5555/a\\_b}, url = {https://doi.org/10.5555/a\\_b}', doi],
    ['doi = {10.5555/a_b}, url = {http://dx.doi.org/10.5555%2FA_B}', doi],
    ['doi = {10.5555/a_b}, note = {At \\url{https://doi.org/10.5555/a_b}}', doi],
    ['eprint = {2301.01234}, url = {http://arxiv.org/abs/2301.01234}', arxiv],
    ['eprint = {2301.01234}, journal = {arXiv preprint arXiv:2301.01234}', arxiv],
    [
      'url = {https://example.org}, howpublished = {\\url{https://example.org}}',
      'https://example.org'
    ]
  ])('links once: %s', (fields, link) => {
    expect(linksOf(fields)).toEqual([link])
  })

  test.each([
    'doi = {10.5555/a}, url = {https://doi.org/10.5555/b}',
    'url = {https://example.org}, note = {\\url{https://example.org/more}}'
  ])('keeps an address that differs: %s', (fields) => {
    expect(linksOf(fields)).toHaveLength(2)
  })
})

test.each([
  ['1', '1st edition'],
  ['12', '12th edition'],
  ['23', '23rd edition'],
  ['Second', 'Second edition'],
  ['2nd ed.', '2nd ed'],
  ['Revised Edition', 'Revised Edition']
])('words the edition %j', (edition, words) => {
  expect(print(`@book{a, title = {T}, edition = {${edition}}}`)).toBe(
    `\\bibitem{a} \\emph{T}. ${words}.`
  )
})

test.each([
  ['@book{a, title = {T}, pages = {xii + 30}}', '\\emph{T}. xii + 30 pages.'],
  ['@book{a, title = {T}, pages = {3-5}}', '\\emph{T}. Pages 3--5.'],
  ['@article{a, journal = {J}, series = {newseries}, volume = 2}', '\\emph{J}, new series, 2.'],
  ['@article{a, journal = {J}, series = 3, volume = 2}', '\\emph{J}, series~3, 2.'],
  ['@patent{a, title = {T}, type = {patreqfr}, number = 7}', 'T. FR Patent request 7.'],
  ['@patent{a, title = {T}, type = {patent pending}}', 'T. patent pending.'],
  ['@inbook{a, title = {T}, type = {{Act}}, chapter = 2}', '\\emph{T}. {Act}~2.'],
  ['@phdthesis{a, journal = {J}, school = {S}}', '\\emph{J}. PhD thesis, S.'],
  [
    '@book{a, title = {T}, maintitle = {M}, volume = 7, series = {S}, number = 5}',
    '\\emph{T}. Volume~7 of \\emph{M}, number~5 in \\emph{S}.'
  ],
  ['@book{a, title = {Tea}, booktitle = {Tea: A Life}}', '\\emph{Tea}.'],
  ['@book{a, title = {T}, address = {Oslo, Norway}, venue = {Oslo}}', '\\emph{T}. Oslo, Norway.'],
  [
    '@article{a, journal = {J}, editor = {Al Bo}, author = {Cy Do}}',
    'Cy Do. Edited by Al Bo. \\emph{J}.'
  ],
  ['@standard{a, title = {T}, number = {802.11}}', 'T. Standard 802.11.']
])('prints %s', (bib, text) => {
  expect(print(bib)).toBe(`\\bibitem{a} ${text}`)
})

test('reads the names that BibLaTeX has for fields', () => {
  const bib = `@thesis{a, author = {Żak, Éva}, title = {T}, type = {phdthesis},
    institution = {Tea College}, location = {Kandy}, date = {2020-09}}`
  expect(print(bib)).toBe(
    '\\bibitem{a} Éva Żak. \\emph{T}. PhD thesis, Tea College, Kandy, September 2020.'
  )
})

test('numeric lists in order of citation', () => {
  const bib = '@misc{a, title = {A}} @misc{b, title = {B}}'
  expect(styles.get('numeric').run({bib, cite: ['b', 'a']}).keys).toEqual(['b', 'a'])
})

test('alphabetic tells apart years that end alike', () => {
  const bib = '@misc{a, author = {Al Bonn}, year = 2001} @misc{b, author = {Al Bonn}, year = 1901}'
  expect(labelsOf(bib, 'alphabetic')).toEqual(['Bon01a', 'Bon01b'])
})

test('letters go on after z', () => {
  const entry = (_, index) => `@misc{k${index}, author = {Al Bonn}, year = 2001}`
  const labels = labelsOf(Array.from({length: 53}, entry).join('\n'), 'alphabetic')
  expect(labels.slice(25, 28)).toEqual(['Bon01z', 'Bon01aa', 'Bon01ab'])
  expect(labels.slice(-2)).toEqual(['Bon01az', 'Bon01ba'])
})

test('author-year letters the entries that are cited alike, whoever the other authors are', () => {
  const bib = `@misc{a, author = {A Bo and C Do and E Fo}, year = 2001}
    @misc{b, author = {A Bo and G Ho}, year = 2001}
    @misc{c, author = {A Bo and X Yo and others}, year = 2001}`
  expect(labelsOf(bib, 'author-year')).toEqual([
    '{Bo and Ho}(2001)',
    '{Bo et~al.}(2001{\\natexlab{a}}){Bo, Do, and Fo}',
    '{Bo et~al.}(2001{\\natexlab{b}}){Bo, Yo, et~al.}'
  ])
})
