import {adaptEntry, htmlToTex, toDatabase} from 'bib-parse'
import {describe, expect, test} from 'vitest'
import {adapt, brief, classic, extended} from './helpers.js'

const withFields = (fields, style) => adapt(`@misc{a, ${fields}}`, style)

test('classic input comes through as typed, without the fields that the style lacks', () => {
  const fields = {
    author: 'M{\\"u}ller, J. and {Smith et al.} and others',
    title: '$a<b$ \\& {\\tt <b>x</b>} at 5\\%',
    note: '\\url{http://a.org/1%20b?c&amp;d}',
    month: 'September',
    year: '{\\noopsort{a}}1999',
    edition: '2',
    pages: '1-2',
    doi: 'https://doi.org/10.5555/a\\_b',
    url: 'http://a.org; http://b.org',
    crossref: 'b'
  }
  const typed = Object.entries(fields).map(([name, value]) => `${name} = {${value}}`)
  expect(adapt(`@inbook{a, ${typed}, price = 1}`, extended('doi url'))).toEqual({
    '@': 'inbook',
    ...fields
  })
})

test('a classic parent lends no booktitle that it does not have', () => {
  const bib = '@inproceedings{a, crossref = {p}} @proceedings{p, title = {P}, year = 2001}'
  expect(adapt(bib)).toEqual({'@': 'inproceedings', crossref: 'p'})
})

test('the style’s macros fill in for the file’s, also inside a definition', () => {
  const bib =
    '@string{aug = "Harvest"} @string{day = sep # "~1"} @misc{a, journal = jacm, month = aug, note = day}'
  expect(adapt(bib)).toMatchObject({journal: 'J.~ACM', month: 'Harvest', note: 'Sept.~1'})
})

test('a month that the file defines is as the file words it', () => {
  expect(adapt('@string{sep = "09"} @misc{a, month = sep}').month).toBe('09')
})

test('faults are reported only in fields that the style reads', () => {
  const bib =
    '@string{s = t}\n@string{b = "x" ???}\n@misc{a, note = s, title = b, year = 1, year = 2, year = 3, x = u, x = u}'
  const {messages} = adaptEntry(toDatabase(bib).get('a'), classic)
  expect(brief(messages)).toEqual([
    'undefined-macro 3:17',
    'broken-macro 3:28',
    'duplicate-field 3:41'
  ])
})

test.each([
  'sep',
  'SEP',
  'sept',
  'september',
  '9',
  '{09}',
  '{sep}',
  '"Sept."',
  '{SEPTEMBER}',
  '{{Sep}}',
  '{#sep#}',
  'septembre'
])('month = %s is the style’s September', (month) =>
  expect(withFields(`month = ${month}`).month).toBe('Sept.')
)

test.each(['Spring', 'septembre', '13', 'May/June'])('the month %s stays as typed', (month) => {
  expect(withFields(`month = {${month}}`).month).toBe(month)
})

test.each([
  ['2021', {year: '2021'}],
  ['2021-09-04T10:00:00Z', {year: '2021', month: 'Sept.', day: '4'}],
  ['2021-06/2021-08', {year: '2021', month: 'June--Aug.'}],
  ['2021-06-14/2021-06-16', {year: '2021', month: 'June', day: '14--16'}],
  ['2019-12/2021-01', {year: '2019--2021'}],
  ['1997/', {year: '1997--'}],
  ['../1997', {year: '--1997'}],
  ['1850~', {year: '1850'}],
  ['199X', {year: '1990--1999'}],
  ['2004-22', {year: '2004', month: 'Summer'}],
  ['-0043', {year: '44~BC'}],
  ['14 June 2021', {year: '2021', month: 'June'}],
  ['2021/9/4', {year: '2021', month: 'Sept.'}],
  ['01/02/2021', {year: '2021'}],
  ['forthcoming', {year: 'forthcoming'}]
])('the date %s', (date, fields) => {
  expect(withFields(`date = {${date}}`, extended('day'))).toEqual({'@': 'misc', ...fields})
})

describe('BibLaTeX', () => {
  test.each([
    ['@online{a,}', 'misc'],
    ['@software{a,}', 'misc'],
    ['@report{a,}', 'techreport'],
    ['@mvcollection{a,}', 'book'],
    ['@inreference{a,}', 'incollection'],
    ['@inbook{a, title = {T}, booktitle = {B}}', 'incollection'],
    ['@thesis{a, type = {Doctoral dissertation}}', 'phdthesis'],
    ['@thesis{a, type = {mathesis}}', 'mastersthesis'],
    ['@set{a, entryset = {b, c}} @book{b,}', 'book'],
    ['@oddity{a,}', 'oddity']
  ])('%s is a %s', (bib, type) => expect(adapt(bib)['@']).toBe(type))

  test('a style’s own types and fields are preferred', () => {
    const bib =
      '@online{a, title = {T}, subtitle = {S}, location = {L}, url = {u}, urldate = {2020}}'
    expect(adapt(bib, extended('subtitle location url lastchecked', 'webpage'))).toEqual({
      '@': 'webpage',
      title: 'T',
      subtitle: 'S',
      location: 'L',
      url: 'u',
      lastchecked: '2020'
    })
    expect(adapt(bib)).toEqual({'@': 'misc', title: 'T: S', address: 'L', howpublished: '\\url{u}'})
  })

  test('a classic field wins over its counterpart, unless it is empty', () => {
    expect(
      withFields(
        'year = 1999, date = {2021-06}, journal = {}, journaltitle = {J}, address = {A}, location = {L}'
      )
    ).toEqual({'@': 'misc', year: '1999', journal: 'J', address: 'A'})
  })

  test('a thesis claims only the degree that it has', () => {
    expect(adapt('@thesis{a, type = {phdthesis}, institution = {U}}')).toEqual({
      '@': 'phdthesis',
      institution: 'U',
      school: 'U'
    })
    expect(adapt('@thesis{a, type = {bathesis}}').type).toBe("Bachelor's thesis")
    expect(adapt('@thesis{a,}').type).toBe('Thesis')
  })

  test('xdata is mapped too, and a parent’s title is the booktitle', () => {
    const bib = `@incollection{a, xdata = {x}, crossref = {alias}} @xdata{x, location = {L}, publisher = {P}}
      @collection{p, ids = {alias}, title = {T}, subtitle = {S}, date = 2001}`
    expect(adapt(bib)).toEqual({
      '@': 'incollection',
      crossref: 'p',
      address: 'L',
      publisher: 'P',
      booktitle: 'T: S'
    })
  })

  test.each([
    ['2', 'Second'],
    ['11', '11th'],
    ['22', '22nd'],
    ['Revised', 'Revised']
  ])('edition %s is %s', (edition, text) => {
    expect(withFields(`date = 2001, edition = {${edition}}`).edition).toBe(text)
  })
})

test.each([
  ['A <i>b <B>c</B></i>', 'A \\textit{b \\textbf{c}}'],
  ['H<inf>2</inf>O &lt;sup&gt;1&lt;/sup&gt;', 'H\\textsubscript{2}O \\textsuperscript{1}'],
  [
    '<span class="nocase">pH</span> <span style="font-variant:small-caps;">x</span>',
    '{pH} \\textsc{x}'
  ],
  ['<jats:p>One.</jats:p><jats:p>Two.</jats:p>', 'One. Two.'],
  [
    '<math><mfrac><mi>a</mi><msub><mi>b</mi><mn>1</mn></msub></mfrac></math>',
    '{$\\frac{a}{{b}_{1}}$}'
  ],
  [
    'R&amp;D \\&amp; {\\&}amp; &amp;amp; &eacute; &#x2013; &#37; &lt;',
    'R\\&D \\& \\& \\& é – \\% {\\textless}'
  ],
  ['&#123; &#92;input', '{\\textbraceleft} {\\textbackslash}input']
])('the markup %s', (html, tex) => expect(htmlToTex(html)).toBe(tex))

test.each([
  'a <b and c> d',
  'The <p> element',
  '<script>x</script>',
  'AT&T; Q&A;',
  '{<i>a}</i>',
  '&#0; &#xD800;'
])('%s is no markup', (text) => expect(htmlToTex(text)).toBe(text))

test.each([
  ['book_section', 'incollection'],
  ['conference_proceedings', 'inproceedings'],
  ['encyclopedia_article', 'incollection']
])('Mendeley’s @%s is an @%s in its `journal`', (type, standIn) => {
  expect(adapt(`@${type}{a, journal = {Pots}}`)).toMatchObject({'@': standIn, booktitle: 'Pots'})
})

test.each([
  ['newspaper_article', 'article'],
  ['working_paper', 'techreport'],
  ['computer_program', 'misc'],
  ['statute', 'misc']
])('Mendeley’s @%s is an @%s', (type, standIn) => {
  expect(adapt(`@${type}{a,}`)['@']).toBe(standIn)
})

test('Mendeley’s @web_page keeps its address', () => {
  expect(adapt('@web_page{a, url = {http://a.org}}').howpublished).toBe('\\url{http://a.org}')
})

test.each([
  ['location = {Lyon and Metz}', {address: 'Lyon and Metz'}],
  ['location = {Lyon and {Metz and Toul} and Nice}', {address: 'Lyon, {Metz and Toul} and Nice'}],
  ['location = {Troy, NY and Lyon and Metz}', {address: 'Troy, NY; Lyon; Metz'}],
  ['location = {Lyon and others}', {address: 'Lyon et~al.'}],
  ['location = {countryde and countryuk}', {address: 'Germany and United Kingdom'}],
  ['date = 2001, publisher = {Ash and Elm and Oak}', {publisher: 'Ash, Elm and Oak'}],
  ['year = 2001, publisher = {Ash and Elm and Oak}', {publisher: 'Ash and Elm and Oak'}],
  ['type = {patrequs}', {type: '{U.S.} patent request'}],
  ['series = {newseries}', {series: 'New series'}],
  ['pages = {pp.~7 - 9, 12 -- 14}', {pages: '7--9, 12--14'}],
  ['pages = {p. xii}', {pages: 'xii'}],
  ['pages = {P12-P19}', {pages: 'P12-P19'}],
  ['pages = {Paper 4}', {pages: 'Paper 4'}]
])('%s reaches a style as %j', (fields, result) => {
  expect(adapt(`@book{a, ${fields}}`)).toMatchObject(result)
})

test('a style written for BibLaTeX words a patent request itself', () => {
  const {type} = adapt('@misc{a, type = {patrequs}}', extended('pubstate', 'thesis'))
  expect(type).toBe('patrequs')
})

test('every entity of HTML is known', () => {
  expect(htmlToTex('&zdot;&CounterClockwiseContourIntegral;&constructor;&#xD800;')).toBe(
    'ż∳&constructor;&#xD800;'
  )
})
