// The settings that a lab's page uses. All entries are invented.
import rehypeSanitize from 'rehype-sanitize'
import {linkPrefix, schema} from 'remark-bibtex/sanitize'
import {describe, expect, test} from 'vitest'
import {brokenLinks, render, styleOf} from './helpers.js'

const tex = String.raw
const block = (yaml) => `\`\`\`bibliography\n${yaml}\n\`\`\`\n`
const list = (yaml, bibliographyText, options, plugins) =>
  render(block(yaml), {bibliography: undefined, bibliographyText, ...options}, plugins)
const paper = (fields, key = 'a') =>
  `@article{${key}, ${fields}, author = {Ida Elm}, title = {Tides}, journal = {Sea}, year = 2020}`
const withoutDefaults = (fields) => `@misc{a, title = {T}, ${fields}}`

describe('source', () => {
  const sourceOf = (bib, yaml = 'source: true') => list(yaml, bib).texts('.bib-source code')[0]

  test.each([
    'File = {papers/x.pdf}',
    'annote = "Weak"',
    'OPTannote = {Weak}',
    'annotation = {Weak}',
    'comment-ida = {Weak}',
    'Bdsk-File-2 = {YnBs}',
    'date-added = {2020}',
    'mendeley-tags = {todo}',
    'url = {file:///home/ida/x.pdf}',
    tex`copy = {C:\Users\ida\x.pdf}`,
    'selected = true',
    'preview = {x.png}',
    'annote = {One}, annote = {Two}'
  ])('leaves out %s, and keeps the rest as typed', (field) => {
    const kept = '@Misc{a,\n\tTitle =  "T",\n\tyear = 2020\n}'
    expect(sourceOf(kept.replace('\tyear', () => `\t${field},\n\tyear`))).toBe(kept)
    expect(sourceOf(kept.replace('2020', () => `2020,\n\t${field}`))).toBe(kept)
  })

  test('goes by the parsed name, not by what a value says', () => {
    const bib =
      '@misc{a, title = {On {file = {x}},\n annote = {y}}, profile = {p}, note = {A: b/c}}'
    expect(sourceOf(bib)).toBe(bib)
  })

  test.each([
    '@misc{a, title = {T},\n % annote = {Secret},\n year = 2020}',
    '@misc{a, title = {T}, crossref = {b}} @book{b, annote = {Secret}, year = 2020}',
    '@string{s = "Secret"} @misc{a, title = {T}, annote = s, year = 2020}',
    '@misc{a, title = {T}, year = 2020 annote = {Secret}}',
    '@misc{a, title = {T}, year = 2020, annote {Secret}}'
  ])('nothing leaks from %j', (bib) => {
    expect(sourceOf(bib)).toMatch(/title = \{T\},\s+year = \{?2020\}?,?\s*\}$/)
    expect(list('keys: a\nsource: true', bib).html).not.toContain('Secret')
  })

  test('`all` shows everything, and `hideFields` hides more', () => {
    const bib = '@misc{a, title = {T}, file = {x.pdf}, % mine\n ISSN = {1}}'
    expect(sourceOf(bib, 'source: all')).toBe(bib)
    expect(sourceOf(bib, 'source: all\nhideFields: issn')).toBe(
      '@misc{a, title = {T}, file = {x.pdf}}'
    )
    expect(sourceOf(bib, 'source: true\nhideFields: [Issn]')).toBe('@misc{a, title = {T}}')
  })

  test('leaves out the field of a button, unless it identifies the entry', () => {
    const bib = withoutDefaults('demo = {https://example.org}, doi = {10.5555/1}')
    expect(sourceOf(bib, 'source: true\nbuttons: [demo, doi]')).toBe(
      withoutDefaults('doi = {10.5555/1}')
    )
  })

  test('al-folio’s `bibtex_show` asks for it, and search indexes leave it out', () => {
    const bib = paper('bibtex_show = {true}') + paper('bibtex_show = {false}', 'b')
    expect(list('buttons: true', bib).all('#ref-a [data-pagefind-ignore] pre')).toHaveLength(1)
    expect(list('buttons: true', bib).all('pre')).toHaveLength(1)
    expect(list('buttons: true\nsource: false', bib).all('pre')).toEqual([])
  })
})

describe('filters', () => {
  const bib = tex`@article{a, author = {Ida Elm}, journaltitle = {Sea, Land and Air}, date = {2020-03-09},
      title = {A}, selected = {true}, project = {Tides; kelp}, pdf = {a.pdf}}
    @misc{b, title = {B}, date = {2020-03-21}, selected = {false}, project = {R{\'i}as}}
    @book{c, editor = {Jo Fir}, title = {C}, publisher = {P}, year = 2018, selected = true}
    @misc{d, title = {D}}`

  test.each([
    ['where: {selected: true}', 'a c'],
    ['where: {Selected: false}', 'b d'],
    ['where: {pdf: true}', 'a'],
    ['where: {project: [tides, rías]}', 'a b'],
    ['where: {project: kelp, selected: false}', ''],
    ['where: {project: tide}', ''],
    ['where: {journal: "sea, land and air"}', 'a'],
    ['where: {editor: J. Fir}', 'c'],
    ['where: {year: 2019-}', 'a b'],
    ['exclude: {type: misc, key: C}', 'a'],
    ['exclude: {hidden: true}', 'a b c d'],
    ['order: newest\nlimit: 1', 'b'],
    ['order: oldest\nlimit: 2', 'c a'],
    ['limit: 2\nwhere: {selected: false}', 'b d'],
    ['limit: 9', 'a b c d'],
    ['limit: 3\norder: newest\ngroup: type', 'c a b']
  ])('%j lists %j', (yaml, keys) => {
    const page = list(yaml, bib)
    expect(page.keys.join(' ')).toBe(keys)
    expect(page.file.messages.filter(({source}) => source === 'remark-bibtex')).toHaveLength(
      keys ? 0 : 1
    )
  })

  test('a limit follows the style’s order, and its labels know nothing of the rest', () => {
    const twins = paper('note = {}', 'b').replace('Tides', 'Waves') + paper('note = {}')
    expect(list('style: alpha', twins).texts('.bib-label')).toEqual(['[Elm20a]', '[Elm20b]'])
    const page = list('style: alpha\nlimit: 1', twins)
    expect([page.keys, page.texts('.bib-label')]).toEqual([['a'], ['[Elm20]']])
  })

  test.each([
    ['exclude: {selcted: true}', 'unknown-field', 'did you mean `selected`'],
    ['where: selected', 'invalid-publication-list', '`where` must be a map'],
    ['limit: 0', 'invalid-publication-list', '`limit` must be a whole number from 1'],
    ['source: some', 'invalid-publication-list', '`all`'],
    ['assets: "javascript:x"', 'invalid-publication-list', '`assets` must be an address'],
    ['authorLinks: {Elm: "javascript:x"}', 'invalid-publication-list', '`authorLinks` must be']
  ])('%j gets a message', (yaml, ruleId, words) => {
    expect(list(yaml, bib).file.messages).toContainEqual(
      expect.objectContaining({ruleId, line: 2, reason: expect.stringContaining(words)})
    )
  })
})

describe('buttons', () => {
  const buttonsOf = (page) =>
    page
      .all('.bib-button')
      .map(({children, properties}) => `${children[0].value} ${properties.href}`)

  test.each([
    ['a.pdf', '/p/a.pdf'],
    ['./2020/a.pdf', '/p/2020/a.pdf'],
    ['my paper (final).pdf', '/p/my%20paper%20(final).pdf'],
    ['Elm et al 2020.pdf', '/p/Elm%20et%20al%202020.pdf'],
    [tex`a\_b.pdf`, '/p/a_b.pdf'],
    ['/a.pdf', '/a.pdf'],
    [tex`\url{https://example.org/~e/a\%20b?c=1\&d}`, 'https://example.org/~e/a%20b?c=1&d'],
    ['example.org/a', 'https://example.org/a']
  ])('%s leads to %s', (value, href) => {
    expect(buttonsOf(list('buttons: pdf\nassets: /p', paper(`pdf = {${value}}`)))).toEqual([
      `PDF ${href}`
    ])
  })

  test.each(['javascript:alert(1)', 'JaVa Script:x', 'data:text/html,x', 'file:///x.pdf', 'soon'])(
    '%s is left out, with a message at its entry',
    (value) => {
      const page = list(
        'buttons: true\nthumbnails: true',
        `\n${paper(`code = {${value}}, preview = {${value}}`)}`
      )
      expect(page.all('a, img')).toEqual([])
      const message = {ruleId: 'invalid-address', line: 2, entry: 'a'}
      expect(page.file.messages).toMatchObject([message, message])
    }
  )

  test('take the fields and labels that are asked for, and folders by field', () => {
    const bib = paper('pdf = {a.pdf}, demo = {d.html}, code = {c.zip}, preview = {a.png}')
    expect(buttonsOf(list('buttons: [demo, pdf]', bib))).toEqual(['Demo d.html', 'PDF a.pdf'])
    const page = list(
      'buttons: {pdf: Paper, code: true}\nthumbnails: true\nassets: {preview: /img/, other: "https://example.org/f"}',
      bib
    )
    expect(buttonsOf(page)).toEqual([
      'Paper https://example.org/f/a.pdf',
      'Code https://example.org/f/c.zip'
    ])
    expect(page.one('img.bib-thumbnail').properties).toMatchObject({src: '/img/a.png', alt: ''})
  })

  test('link an identifier only where the style has not', () => {
    const bib = paper('doi = {10.5555/1}, arxiv = {2301.01234}, hal = {hal-01234567}')
    const others = [
      'arXiv https://arxiv.org/abs/2301.01234',
      'HAL https://hal.science/hal-01234567'
    ]
    expect(buttonsOf(list('buttons: true', bib))).toEqual(others)
    expect(buttonsOf(list('buttons: true\nstyle: plain', bib))).toEqual([
      'DOI https://doi.org/10.5555/1',
      ...others
    ])
  })
})

test.each([
  ['abbr = {S\\&P}', ['S&P']],
  ['award = {Top 5% paper}', ['Top 5% paper']],
  ['award = {true}', ['Award']],
  ['award = {false}, abbr = {}', []],
  ['award_name = {Oral}', ['Oral']],
  ['award_name = {Oral}, award = {One of nine.}', ['Oral', 'One of nine.']]
])('the badges of %s', (fields, texts) => {
  expect(list('badges: true', paper(fields)).texts('.bib-badge, .bib-award p')).toEqual(texts)
})

test.each([
  ['plain', 'The {$O(n)$} {DNA} Way', 'The O(n) DNA way.'],
  ['ieeetr', 'Why?', '“Why?,”'],
  ['apa7', '(Re)reading Elm', '(Re)reading elm.'],
  ['plain', 'Elm', 'Elm.']
])('under %s, the title %s is marked, and the text stays as it is', (style, title, marked) => {
  const bib = paper(`title = {${title}}`).replace(' title = {Tides},', '')
  const page = list(`badges: true\nstyle: ${style}`, bib)
  expect(page.texts('.bib-title')).toEqual([marked])
  expect(page.texts('.bib-entry')).toEqual(list(`style: ${style}`, bib).texts('.bib-entry'))
  expect(page.one('.bib-entry').children[0].value).toMatch(/Elm/)
})

test('al-folio’s remarks may be Markdown, with checked links', () => {
  const fields = `award_name = {N}, award = {**Gold**, see [it](https://example.org/a_b) [not](javascript:x)},
    additional_info = {. *Also* in print}`
  const page = list('badges: true', paper(fields))
  expect(page.html).toContain(
    '<p><strong>Gold</strong>, see <a href="https://example.org/a_b">it</a> not</p>'
  )
  expect(page.html).toContain('2020. <em>Also</em> in print</span>')
})

describe('names', () => {
  const six = 'Ida Elm and Jo Fir and Yu Wang and Yi Wang and Moss, Jr., Al and Eva van der Oak'
  const by = (author) =>
    `@article{a, author = {${author}}, title = {Moss}, journal = {J}, year = 2020}`

  test.each([
    ['plain', 2, '[]', 'Ida Elm, Jo Fir, et al. Moss.'],
    ['plain', 1, '[]', 'Ida Elm et al. Moss.'],
    ['plain', 2, 'Yu Wang', 'Ida Elm, Jo Fir, Yu Wang, et al. Moss.'],
    ['plain', 1, 'Oak', 'Ida Elm, …, and Eva van der Oak. Moss.'],
    ['plain', 1, '[Yu Wang, Moss]', 'Ida Elm, …, Yu Wang, …, Al Moss, Jr., et al. Moss.'],
    [
      'plain',
      6,
      '[]',
      'Ida Elm, Jo Fir, Yu Wang, Yi Wang, Al Moss, Jr., and Eva van der Oak. Moss.'
    ],
    ['apa7', 2, 'Oak', 'Elm, I., Fir, J., …, & van der Oak, E. (2020). Moss.'],
    ['ieeetr', 2, '[]', 'I. Elm, J. Fir, et al., “Moss,”'],
    ['nlm', 1, 'Yi Wang', 'Elm I, …, Wang Y, et al. Moss.'],
    // These two cut the list themselves, and would hide the person.
    ['nature', 9, 'Yi Wang', 'Elm, I., …, Wang, Y., et al. Moss.'],
    ['mla9', 2, 'Oak', 'Elm, Ida, …, Eva van der Oak. “Moss.”'],
    ['nature', 2, '[]', 'Elm, I. et al. Moss.']
  ])('%s cuts to %i and keeps %s', (style, max, highlight, text) => {
    const page = list(`style: ${style}\nmaxAuthors: ${max}\nhighlight: ${highlight}`, by(six))
    expect(page.texts('.bib-entry')[0].slice(0, text.length)).toBe(text)
    expect(page.texts('.bib-highlight')).toHaveLength(
      highlight.match(/Wang|Oak|Moss/g)?.length ?? 0
    )
    expect(page.rules).toEqual([])
  })

  test('the names that were cut are in a title', () => {
    const page = list('maxAuthors: 1\nhighlight: Yi Wang', by(`${six} and others`))
    expect(page.all('.bib-more').map(({properties}) => properties.title)).toEqual([
      'Jo Fir, Yu Wang',
      'Al Moss, Jr., Eva van der Oak'
    ])
  })

  test('a list of three thousand is cut', () => {
    const letters = (number) => String(number).replace(/\d/g, (digit) => 'bcdfghjklm'[digit])
    const names = Array.from({length: 3000}, (_, index) => `A. N${letters(index)}`)
    const page = list(`maxAuthors: 1\nhighlight: ${names[2500]}`, by(names.join(' and ')))
    expect(page.texts('.bib-entry')[0]).toMatch(`A. Nb, …, ${names[2500]}, et al. Moss.`)
  })

  test('a link or bold goes to the right one of two people who print alike', () => {
    const page = list(
      'style: abbrv\nhighlight: Yi Wang\nauthorLinks: {Yu Wang: /yu, Yi Wang: /yi}',
      by(six)
    )
    expect(page.all('.bib-person').map(({properties}) => properties.href)).toEqual(['/yu', '/yi'])
    expect(page.one('.bib-highlight a').properties.href).toBe('/yi')
  })

  test('a person whom the style left out does not make a word of the title bold', () => {
    expect(list('style: nature\nhighlight: Moss', by(six)).all('.bib-highlight')).toEqual([])
  })

  test.each([
    ['Ida Elm* and Jo Fir$^\\dagger$ and Al Moss', 'Fir', /^Ida Elm\*, Jo Fir†, et al\./],
    ['山田 太郎 and 佐藤 花子 and 鈴木 一郎', '鈴木', /^山田 太郎, …, and 鈴木 一郎\./],
    ['{Sea Trust, Inc.} and Jo Fir and Al Moss', '[]', /^Sea Trust, Inc\. et al\./]
  ])('%s', (author, highlight, text) => {
    expect(
      list(`maxAuthors: 1\nhighlight: ${highlight}`, by(author)).texts('.bib-entry')[0]
    ).toMatch(text)
  })

  test('names that cannot be found stay as they are, with a message', () => {
    const page = list('maxAuthors: 1', by(six), {styleText: styleOf('"Elm with her friends"')})
    expect([page.texts('.bib-entry'), page.rules]).toEqual([
      ['Elm with her friends'],
      ['uncut-authors']
    ])
  })
})

const ALL = `buttons: true\nbadges: true\nthumbnails: true\nabstract: true\nsource: true\nsearch: true
group: type\nmaxAuthors: 1\nauthorLinks: {Elm: /elm}`
const FULL = paper(
  'author = {Ida Elm and Jo Fir}, slides = {s.pdf}, preview = {a.png}, abbr = {S}, award = {A}, award_name = {N}, abstract = {Text}'
).replace(' author = {Ida Elm},', '')

test('the words follow `citationLanguage`', () => {
  const page = list(ALL, FULL, {citationLanguage: 'de'})
  expect(page.texts('h2, .bib-button, .bib-abstract summary').join()).not.toMatch(/Journal|Slides/)
  expect(page.one('.bib-source').properties.dataCopy).toBe('Kopieren')
  expect(page.one('.bib-search[hidden] [role=status]').properties.dataCount).toBe('# von 1')
})

test('rehype-sanitize keeps it all, but disables the search box, which the script undoes', () => {
  const options = {citationLanguage: 'de'}
  const page = list(ALL, FULL, {...options, linkPrefix}, {rehype: [[rehypeSanitize, schema]]})
  expect(page.html.replace(' disabled', '')).toBe(
    list(ALL, FULL, {...options, idPrefix: linkPrefix}).html
  )
  expect(brokenLinks(page)).toEqual([])
})
