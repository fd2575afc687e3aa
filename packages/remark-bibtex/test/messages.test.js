import {join} from 'node:path'
import {VFile} from 'vfile'
import {afterEach, describe, expect, test, vi} from 'vitest'
import {folderWith, render, styleOf, thrownBy, withKeys} from './helpers.js'

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

describe('an unknown key', () => {
  test('shows, gets a message at its place, and leaves its group working', () => {
    const page = render({path: 'page.md', value: 'A\n\nB [@oka; see @hadad, p. 3; @lind]'})
    expect(page.texts('p')[1]).toBe('B [1; see hadad?, p. 3; 2]')
    expect(page.texts('.citation-unknown')).toEqual(['hadad?'])
    expect(page.file.messages).toMatchObject([
      {
        source: 'remark-bibtex',
        ruleId: 'unknown-key',
        file: 'page.md',
        line: 3,
        column: 14,
        fatal: false
      }
    ])
  })

  test.each([
    ['okafor2091', 'okafor2019'],
    ['Okafor19', 'okafor2019'],
    ['okafor2019c', 'okafor2019'],
    ['lindkvist98', 'lindqvist1998'],
    ['zebra', undefined]
  ])('%s is nearest to %s', (typed, key) => {
    const [{reason}] = render(`[@${typed}]`, withKeys('okafor2019', 'okafor2020', 'lindqvist1998'))
      .file.messages
    expect(/did you mean `(.*)`/.exec(reason)?.[1]).toBe(key)
  })

  test.each([
    ['\\cite{nothing}', {}],
    ['\\nocite{nothing}', {}],
    ['Text', {nocite: 'nothing'}],
    ['@oka [@nothing]', {}]
  ])('in %s %j is reported', (markdown, options) => {
    expect(render(markdown, options).rules).toEqual(['unknown-key'])
  })
})

test('a page with no bibliography keeps its text, and is warned once if it has brackets', () => {
  const page = render('[see @a, *p. 3*] \\cite{b} @c', {bibliography: undefined})
  expect(page).toMatchObject({
    html: '<p>[see @a, <em>p. 3</em>] \\cite{b} @c</p>',
    rules: ['no-bibliography']
  })
  expect(render('Ask @c', {bibliography: undefined}).rules).toEqual([])
})

describe('a broken entry', () => {
  const bib = '@misc{good, title = {G}}\n@misc{bad, title = {B} note }\n@misc{later, title = {L}}'
  const run = (value, options) =>
    render({value, cwd: folderWith({'x.bib': bib})}, {bibliography: 'x.bib', ...options})

  test('costs nothing when it is not cited', () => {
    expect(run('[@good; @later]', {strict: true})).toMatchObject({
      keys: ['good', 'later'],
      rules: []
    })
  })

  test('is a warning that names its file and line', () => {
    const {file, keys} = run('[@bad; @later]')
    expect(keys).toEqual(['bad', 'later'])
    expect(file.messages[0]).toMatchObject({
      file: join(file.cwd, 'x.bib'),
      line: 2,
      entry: 'bad',
      fatal: false
    })
    expect(file.messages[0].reason).toContain('x.bib')
  })

  test('fails a strict build', () => {
    expect(thrownBy(() => run('[@bad]', {strict: true}))).toMatchObject({entry: 'bad', fatal: true})
  })
})

test('strict reports every unknown key before it fails, and passes a handle', () => {
  const file = new VFile('[@x1] [@x2]')
  expect(thrownBy(() => render(file, {strict: true}))).toBe(file.messages[0])
  expect(file.messages.map(({fatal}) => fatal)).toEqual([true, true])
  expect(render('@handle [@oka]', {strict: true}).rules).toEqual([])
})

test('a style that never ends stops the page with a message', () => {
  const error = thrownBy(() =>
    render('[@oka]', {styleText: styleOf('{#1} {} while$ ""'), limits: {steps: 1000}})
  )
  expect(error).toMatchObject({
    source: 'bst-vm',
    fatal: true,
    reason: expect.stringContaining('steps')
  })
})

test('a style that prints no items is named as the cause', () => {
  expect(
    render('[@oka]', {styleText: 'ENTRY {} {} {} FUNCTION {article} {} READ'}).rules
  ).toContain('unlisted-key')
})

test('the messages of a page are bounded', () => {
  const {file} = render(`\\nocite{${Array.from({length: 1200}, (_, index) => `x${index}`)}}`)
  expect(file.messages).toHaveLength(1001)
  expect(file.messages.at(-1).reason).toContain('200 more')
})

describe('printing', () => {
  let pages = 0
  function printed(data, options) {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const path = `page-${++pages}.md`
    for (let run = 0; run < 2; run++) render({path, value: '[@okx]', data: {...data}}, options)
    return warn.mock.calls.map(([line]) => line.replace(path, 'page.md'))
  }

  test.each([
    ['Astro', {astro: {frontmatter: {}}}, {}],
    ['Docusaurus', {frontMatter: {}}, {}],
    ['anywhere on request', {}, {printMessages: true}]
  ])('happens once in %s', (_, data, options) => {
    expect(printed(data, options)).toEqual([
      expect.stringMatching(/^page\.md:1:2.*warning: .*`okx`.*unknown-key/)
    ])
  })

  test('happens once in Next.js', () => {
    vi.stubEnv('NEXT_RUNTIME', 'nodejs')
    expect(printed({})).toHaveLength(1)
  })

  test('does not happen where the caller reports, or when turned off', () => {
    expect(printed({matter: {}})).toEqual([])
    expect(printed({astro: {}}, {printMessages: false})).toEqual([])
  })
})

test('lines count the front matter that Astro took off', () => {
  const cwd = folderWith({'page.md': '---\ntitle: T\n---\n\nA\n[@nothing]\n'})
  const {file} = render(
    {cwd, path: 'page.md', value: 'A\n[@nothing]', data: {astro: {}}},
    {printMessages: false}
  )
  expect(file.messages[0].line).toBe(6)
})

test('a fault in an entry’s TeX is placed at the entry', () => {
  const bibliographyText = {path: 'x.bib', value: '\n\n@misc{a, title = {\\nosuch{T}}}'}
  expect(
    render('[@a]', {bibliographyText, styleText: styleOf('title')}).file.messages
  ).toMatchObject([{source: 'bbl-to-hast', file: 'x.bib', line: 3, entry: 'a'}])
})

test('progress is reported for both phases of a long list', () => {
  const phases = new Set()
  const keys = Array.from({length: 600}, (_, index) => `k${index}`)
  const onProgress = (phase) => phases.add(phase)
  render('', {...withKeys(...keys), nocite: '*', suppressBibliography: true, onProgress})
  expect([...phases]).toEqual(['style', 'tex'])
})

test('a style’s banner is no warning', () => {
  const styleText = styleOf('"A style, version 1" top$ title')
  expect(render('[@a]', {...withKeys('a'), styleText}).rules).toEqual([])
})

test.each([
  [{lang: 'de-DE'}, 'foreign-option', '`citationLanguage`'],
  [{path: 'content'}, 'foreign-option', '`bibliography`'],
  [{csl: 'styles/apa.csl'}, 'csl', 'did you mean `apa7`']
])('rehype-citation’s option %j is not ignored in silence', (options, ruleId, words) => {
  expect(render('[@oka]', options).file.messages).toMatchObject([
    {ruleId, reason: expect.stringContaining(words)}
  ])
})
