import rehypeSanitize from 'rehype-sanitize'
import {linkPrefix, schema} from 'remark-bibtex/sanitize'
import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import {describe, expect, test} from 'vitest'
import {bibliography, brokenLinks, render, styleOf, withKeys} from './helpers.js'

const tex = String.raw

test('the HTML of a citation and its list', () => {
  expect(render('[@lind]', {styleText: styleOf('title')}).html).toBe(
    `<p><span class="citation" data-cites="lind">[<a id="cite-lind-1" href="#ref-lind" role="doc-biblioref" title="Indexing">1</a>]</span></p>
<section id="refs" class="bibliography" role="doc-bibliography">
<ol style="list-style:none">
<li id="ref-lind" data-key="lind"><span class="bib-label">[1]</span> <span class="bib-entry">Indexing</span> <a class="bib-backref" href="#cite-lind-1" role="doc-backlink" aria-label="Back to citation 1" data-pagefind-ignore="">↩</a></li>
</ol>
</section>`
  )
})

test('an author-year list has no labels', () => {
  expect(render('[@lind]', {style: 'author-year'}).all('.bib-label')).toEqual([])
})

describe.each([[[]], [[remarkGfm, remarkDirective, remarkMdx]]])('markers %#', (before) => {
  test.each([
    '[^ref]',
    '\\bibliography',
    '\\bibliography{my-refs}',
    '\\printbibliography',
    '::: {#refs}\n:::',
    '::: {#refs}\n\n:::',
    '> :::: {#refs .wide}\n> ::::'
  ])('%j places the list, or leaves nothing', (marker) => {
    const page = render(`[@oka]\n\n${marker}\n\nEnd [@lind]`, {}, {before})
    expect(page.texts('p')).toEqual(['[1]', 'End [2]'])
    expect(page.html).toMatch(/<section.*<\/section>.*End/s)
    expect(page.keys).toEqual(['oka', 'lind'])
    expect(render(marker, {bibliographyHeading: 'R'}, {before}).all('p, div, section')).toEqual([])
  })
})

test('pandoc’s empty div is a marker, and words inside a sentence are not', () => {
  expect(render('<div id="refs"></div>\n\n[@oka]').html).toMatch(/^<section/)
  expect(render('Use [^ref] or \\bibliography\n\n[@oka]').html).toMatch(
    /^<p>Use \[\^ref] or \\bibliography/
  )
})

test('`\\bibliography{…}` names the database when nothing else does', () => {
  const file = {value: '[@oka]\n\n\\bibliography{fixtures/refs}', cwd: import.meta.dirname}
  expect(render(file, {bibliography: undefined}).keys).toEqual(['oka'])
})

test('the heading appears only with references', () => {
  expect(render('[@oka]', {bibliographyHeading: 'Works'}).texts('section > h2')).toEqual(['Works'])
  expect(
    render('[@oka]', {bibliographyHeading: 'W', bibliographyHeadingDepth: 4}).texts('h4')
  ).toEqual(['W'])
  expect(render('Text [@nothing]', {bibliographyHeading: 'Works'}).all('h2, section')).toEqual([])
})

test('each citation has a link back, also from inside a range', () => {
  const page = render('[@oka; @okb; @lind] @okb')
  expect(page.all('#ref-okb .bib-backref').map(({properties}) => properties.href)).toEqual([
    '#cite-okb-1',
    '#cite-okb-2'
  ])
  expect(brokenLinks(page)).toEqual([])
})

test('the preview is the entry as text, and both it and the links back can be turned off', () => {
  const page = render('[@vries]')
  expect(page.one('a[title]').properties.title.replaceAll('\u00a0', ' ')).toBe(
    page.texts('.bib-entry')[0]
  )
  const plain = render('[@vries]', {citationPreviews: false, citationBacklinks: false})
  expect(plain.all('[title], .bib-backref')).toEqual([])
})

test('a suppressed list leaves worded citations and no dead links', () => {
  const page = render('[@oka; @okb; @lind]\n\n[^ref]', {suppressBibliography: true})
  expect(page.texts('p')).toEqual(['[1–3]'])
  expect(page.all('a, section')).toEqual([])
  expect(page.file.data.bibtex.entries).toHaveLength(3)
})

test.each([['lind, oka'], ['@lind, @oka'], ['[@lind; @{oka}]'], [['lind', '@oka']]])(
  'nocite %j',
  (nocite) => {
    expect(render('[@okb]', {nocite}).keys).toEqual(['okb', 'lind', 'oka'])
  }
)

test.each(['*', '@*'])('nocite %s lists everything', (nocite) => {
  expect(render('[@lind]', {nocite}).keys).toEqual(['lind', 'oka', 'okb', 'vries', 'haddad'])
})

test('file.data has the entries, the files and the .bbl', () => {
  const {bibtex} = render('[@lind] @lind', {nocite: 'oka'}).file.data
  expect(bibtex).toMatchObject({
    files: [bibliography],
    bbl: [expect.stringContaining('\\bibitem{lind}')],
    entries: [
      {
        key: 'lind',
        type: 'book',
        id: 'ref-lind',
        citations: 2,
        fields: {year: '1998'},
        text: expect.stringContaining('Indexing')
      },
      {key: 'oka', citations: 0}
    ]
  })
  expect(JSON.parse(JSON.stringify(bibtex))).toEqual(bibtex)
})

describe('links to DOI, arXiv and URL', () => {
  const hrefs = (fields, style) =>
    render('[@a]', {
      bibliographyText: `@misc{a, title = {T}, ${fields}}`,
      bibliographyLinks: true,
      style
    })
      .all('li a:not(.bib-backref)')
      .map(({properties}) => properties.href)
      .sort()

  test.each([
    [tex`doi = {https://doi.org/10.5555/a\_b}`, ['https://doi.org/10.5555/a_b']],
    ['doi = {10.5555/A}, url = {http://dx.doi.org/10.5555/a}', ['https://doi.org/10.5555/A']],
    [
      'eprint = {2101.01234v2}, url = {https://arxiv.org/pdf/2101.01234}',
      ['https://arxiv.org/abs/2101.01234v2']
    ],
    ['eprint = {2101.01234}, eprinttype = {hdl}', []],
    [
      'doi = {10.5555/a#b}, url = {https://example.org/a/}',
      ['https://doi.org/10.5555/a%23b', 'https://example.org/a/']
    ],
    [
      tex`url = {https://example.org/a}, note = {\url{https://example.org/a}}`,
      ['https://example.org/a']
    ],
    ['url = {javascript:alert(1)}', []]
  ])('%s', (fields, expected) => {
    expect(hrefs(fields, 'plain')).toEqual(expected)
  })

  test('are not added to those that the style prints', () => {
    expect(
      hrefs('doi = {10.5555/a}, eprint = {2101.01234}, archiveprefix = {arXiv}', 'numeric')
    ).toEqual(['https://arxiv.org/abs/2101.01234', 'https://doi.org/10.5555/a'])
  })

  test('stay out of the entry, and are off by default', () => {
    expect(
      render('[@oka]', {style: 'plain', bibliographyLinks: true}).all('li > .bib-links > a')
    ).toHaveLength(1)
    expect(render('[@oka]', {style: 'plain'}).all('.bib-links')).toEqual([])
  })
})

test('ids are safe for any key and never collide', () => {
  const keys = [
    'a',
    'a-1',
    'a<b',
    'a_x3c_b',
    'a>b',
    'a&b',
    'a%41',
    'a#b',
    "a'b",
    'é',
    '__proto__',
    'constructor',
    '😀'
  ]
  const page = render(keys.map((key) => `[@{${key}}] [@{${key}}]`).join(' '), withKeys(...keys))
  expect(page).toMatchObject({keys, rules: []})
  expect(brokenLinks(page)).toEqual([])
  for (const {properties} of page.all('[id]')) expect(properties.id).toMatch(/^[\p{L}\w-]+$/u)
})

describe('entries that cite', () => {
  const bibliographyText = tex`@misc{a, title = {See \cite{b}}} @misc{b, title = {See \cite{C, a}}} @misc{c, title = {End}}`
  const options = {bibliographyText, styleText: styleOf('title')}

  test('bring what they cite into the list', () => {
    const page = render('[@a] [@lind]', options)
    expect(page).toMatchObject({keys: ['a', 'lind', 'b', 'c'], rules: []})
    expect(page.texts('.bib-entry')).toEqual(['See [3]', 'Indexing', 'See [4, 1]', 'End'])
  })

  test('link within their own list, with the prefix', () => {
    const page = render('[@b]\n\n[^ref]\n\n[@a]\n\n[^ref]', {...options, idPrefix: 'p-'})
    expect(page.one('#p-refs-2 .bib-entry a').properties.href).toBe('#p-ref2-b')
    expect(page.all('[id]:not([id^="p-"])')).toEqual([])
    expect(brokenLinks(page)).toEqual([])
  })
})

describe('a list for each section', () => {
  const listed = (page) =>
    page
      .all('section')
      .map(({properties}) =>
        page.all(`#${properties.id} li`).map((item) => item.properties.dataKey)
      )

  test('by markers', () => {
    const page = render('[@oka; @lind]\n\n[^ref]\n\n[@lind]\n\n[^ref]\n\n[@okb]')
    expect(listed(page)).toEqual([
      ['oka', 'lind'],
      ['lind', 'okb']
    ])
    expect(page.texts('p')).toEqual(['[1, 2]', '[1]', '[2]'])
    expect(brokenLinks(page)).toEqual([])
  })

  test('by headings', () => {
    const markdown =
      '# T\n\n## A\n\n[@oka]\n\n### A1\n\n[@okb]\n\n## B\n\n## C [@lind]\n\n[^ref]\n\n[@oka]'
    const page = render(markdown, {sectionBibliographies: 2, bibliographyHeading: 'R'})
    expect(listed(page)).toEqual([
      ['oka', 'okb'],
      ['lind', 'oka']
    ])
    expect(page.texts('h2, h3')).toEqual(['A', 'A1', 'R', 'B', 'C [1]', 'R'])
    expect(brokenLinks(page)).toEqual([])
  })
})

describe('rehype-sanitize', () => {
  const markdown =
    '[see @vries; @oka; @lind; @okb]\n\n```bibliography\ngroup: year\nhighlight: Okafor\nabstract: true\nsource: true\n```'
  const clean = (source) =>
    render(
      source,
      {linkPrefix, bibliographyHeading: 'R'},
      {before: [remarkGfm], rehype: [[rehypeSanitize, schema]]}
    )

  test('with the schema and the prefix changes nothing but the ids', () => {
    const page = clean(markdown)
    const withoutMathStyling = (html) =>
      html.replace(/<math.*?<\/math>/g, (math) => math.replace(/ (?:class|style)="[^"]*"/g, ''))
    expect(page.html).toBe(
      withoutMathStyling(render(markdown, {idPrefix: linkPrefix, bibliographyHeading: 'R'}).html)
    )
    expect(page.all('math msup')).not.toEqual([])
    expect(brokenLinks(page)).toEqual([])
  })

  test('still allows what it did', () => {
    expect(clean('A[^1]\n\n[^1]: B').all('section.footnotes a.data-footnote-backref')).toHaveLength(
      1
    )
  })
})

test('headings that the style prints between entries cut the list', () => {
  const styleText = styleOf(String.raw`title " \item[\textbf{B}]" *`)
  const {texts, all} = render('[@a; @b]', {...withKeys('a', 'b'), styleText})
  expect(texts('.bib-group')).toEqual(['B'])
  expect(all('ol')).toHaveLength(2)
})
