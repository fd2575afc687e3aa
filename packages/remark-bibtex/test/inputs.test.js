import {symlinkSync, utimesSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import remarkFrontmatter from 'remark-frontmatter'
import {afterEach, describe, expect, test, vi} from 'vitest'
import {folderWith, render, styleOf, thrownBy} from './helpers.js'

const entry = (title, key = 'a') => `@misc{${key}, title = {${title}}}`
const yaml = {before: [remarkFrontmatter]}

/** Renders docs/page.md of a site. */
function page(cwd, matter, options = {}) {
  const file = {cwd, path: 'docs/page.md', value: `---\n${matter}\n---\n\n[@a]`}
  return render(file, {bibliography: undefined, ...options}, yaml)
}

const shown = (result) => result.texts('.bib-entry')[0].replace(/\.$/, '')

afterEach(() => vi.unstubAllEnvs())

describe('a database', () => {
  test('is beside the page, then in cwd, then on BIBINPUTS; in options, never beside the page', () => {
    const library = folderWith({
      'x.bib': entry('Library'),
      'y.bib': entry('Library'),
      'z.bib': entry('Library')
    })
    const site = folderWith({
      'docs/x.bib': entry('Page'),
      'x.bib': entry('Site'),
      'y.bib': entry('Site')
    })
    vi.stubEnv('BIBINPUTS', library)
    const found = ['x.bib', 'y', 'z.bib'].map((name) => shown(page(site, `bibliography: ${name}`)))
    expect(found).toEqual(['Page', 'Site', 'Library'])
    expect(shown(page(site, 'title: T', {bibliography: 'x.bib'}))).toBe('Site')
  })

  test('can be several, sharing macros', () => {
    const site = folderWith({'m.bib': '@string{t = "Shared"}', 'x.bib': '@misc{a, title = t}'})
    const result = page(site, 'bibliography: [m.bib, x.bib]')
    expect(shown(result)).toBe('Shared')
    expect(result.file.data.bibtex.files).toEqual([join(site, 'm.bib'), join(site, 'x.bib')])
  })

  test('can be text that a page asks for by its path', () => {
    const bibliographyText = [
      {path: 'x.bib', value: entry('X')},
      {path: 'y.bib', value: entry('Y')}
    ]
    expect(shown(page('/', 'bibliography: y', {bibliographyText}))).toBe('Y')
  })

  test('that is missing stops the page, and the message says where it was looked for', () => {
    const site = folderWith({})
    const error = thrownBy(() => page(site, 'title: T\nbibliography: x.bib'))
    expect(error).toMatchObject({
      ruleId: 'missing-bibliography',
      fatal: true,
      line: 3,
      source: 'remark-bibtex'
    })
    for (const place of [join(site, 'docs/x.bib'), join(site, 'x.bib'), 'BIBINPUTS'])
      expect(error.reason).toContain(place)
  })

  test('that is too large is not read', () => {
    const site = folderWith({'x.bib': entry('Long')})
    expect(thrownBy(() => page(site, 'bibliography: x', {limits: {fileSize: 9}})).ruleId).toBe(
      'limit-file-size'
    )
  })
})

describe('a style', () => {
  const bibliographyText = entry('T')

  test('is beside the page, in cwd, on BSTINPUTS, then built in', () => {
    const [inPage, inSite, inLibrary] = ['Page', 'Site', 'Library'].map((word) =>
      styleOf(`"${word}"`)
    )
    const site = folderWith({'docs/x.bst': inPage, 'x.bst': inSite, 'y.bst': inSite})
    vi.stubEnv('BSTINPUTS', folderWith({'y.bst': inLibrary, 'plain.bst': inLibrary}))
    const found = ['x', './x.bst', 'y.bst', 'plain', 'unsrt'].map((style) =>
      shown(page(site, 'title: T', {bibliographyText, style}))
    )
    expect(found).toEqual(['Page', 'Site', 'Site', 'Library', 'T'])
  })

  test('that is missing names the places and the built-in styles', () => {
    const site = folderWith({})
    const {ruleId, reason} = thrownBy(() => page(site, 'style: no-such-style', {bibliographyText}))
    expect(ruleId).toBe('missing-style')
    for (const place of [join(site, 'no-such-style.bst'), 'BSTINPUTS', 'plainnat'])
      expect(reason).toContain(place)
  })

  test('is not looked for on a page that cites nothing', () => {
    expect(render('---\nstyle: dark\n---\n\nAsk @handle', {}, yaml).rules).toEqual([])
  })
})

describe('a page cannot leave the root', () => {
  function siteWithNeighbour() {
    const top = folderWith({
      'secret.bib': entry('Secret'),
      'secret.bst': styleOf('"Secret"'),
      'site/docs/page.md': '',
      'site/ok.bib': entry('Fine'),
      'site-2/x.bib': entry('Secret')
    })
    const site = join(top, 'site')
    symlinkSync(top, join(site, 'up'))
    for (const extension of ['bib', 'bst'])
      symlinkSync(join(top, `secret.${extension}`), join(site, `link.${extension}`))
    return {top, site}
  }

  test.each(['bibliography', 'style'])('for its %s', (name) => {
    const {top, site} = siteWithNeighbour()
    vi.stubEnv(name === 'style' ? 'BSTINPUTS' : 'BIBINPUTS', `${site}//`)
    for (const path of [
      '../secret',
      '../../secret',
      join(top, 'secret'),
      'up/secret',
      'link',
      '../site-2/x',
      '../../absent'
    ]) {
      const error = thrownBy(() =>
        page(site, `${name}: ${path}\nroot: /`, {bibliography: 'ok.bib'})
      )
      expect(error.ruleId, path).toBe('outside-root')
    }
  })

  test.each([
    '```bibliography\nbibliography: ../secret.bib\n```',
    '[@a]\n\n\\bibliography{../secret}'
  ])('by %j', (value) => {
    const {site} = siteWithNeighbour()
    expect(thrownBy(() => render({cwd: site, value}, {bibliography: undefined})).ruleId).toBe(
      'outside-root'
    )
  })

  test('but may go up within it, and the site may go anywhere', () => {
    const {top, site} = siteWithNeighbour()
    expect(shown(page(site, 'bibliography: ../ok.bib'))).toBe('Fine')
    expect(shown(page(site, 'bibliography: link.bib', {root: top}))).toBe('Secret')
    expect(shown(page(site, 'title: T', {bibliography: '../secret.bib'}))).toBe('Secret')
    expect(thrownBy(() => page(site, 'bibliography: ok.bib', {root: 'docs'})).ruleId).toBe(
      'outside-root'
    )
  })
})

describe('the cache', () => {
  test('notices at once an edit that keeps the size and the modification time', () => {
    const site = folderWith({})
    for (const word of ['One', 'Two', 'Six', 'Ten']) {
      for (const [name, content] of [
        ['x.bib', entry(word)],
        ['x.bst', styleOf(`title "${word}" *`)]
      ]) {
        writeFileSync(join(site, name), content)
        utimesSync(join(site, name), 1000, 1000)
      }
      expect(shown(page(site, 'bibliography: x\nstyle: x'))).toBe(word + word)
    }
  })
})

describe('front matter', () => {
  const matter = {style: 'author-year', nocite: ['oka']}

  test.each([[{astro: {frontmatter: matter}}], [{frontMatter: matter}], [{matter}]])(
    'is found in %j, and wins',
    (data) => {
      expect(render({value: '[@lind]', data}, {style: 'plain'})).toMatchObject({
        text: '(Lindqvist, 1998)',
        keys: ['lind', 'oka']
      })
    }
  )

  test.each(['\r\n', '\r'])(
    'and the rest of a page read the same with the line ending %j',
    (end) => {
      const value =
        '---\nstyle: plain\nnocite: oka\n---\n\n::: {#refs}\n:::\n\n\\cite\n{lind} [@okb,\np. 3]'
      expect(render(value.replaceAll('\n', end), {}, yaml).html).toBe(render(value, {}, yaml).html)
    }
  )

  test('does not carry over to the next page', () => {
    expect(
      render('---\ncitations: superscript\nidPrefix: x-\n---\n[@lind]', {}, yaml).all(
        'sup #x-cite-lind-1'
      )
    ).toHaveLength(1)
    expect(render('[@lind]', {}, yaml).text).toBe('[1]')
  })

  test('cannot set what only the site may', () => {
    const value = '---\nstyle: plain\nstrict: false\nlimits: {steps: 1}\n---\n'
    expect(thrownBy(() => render(`${value}[@nothing]`, {strict: true}, yaml)).ruleId).toBe(
      'unknown-key'
    )
    expect(render(`${value}[@lind]`, {}, yaml).rules).toEqual([])
  })

  test('takes pandoc’s names, and macros', () => {
    const value = '---\nreference-section-title: Works\nmacros: \\def\\x{Y}\n---\n[@lind]'
    expect(render(value, {styleText: styleOf('"\\x"')}, yaml).texts('h2, .bib-entry')).toEqual([
      'Works',
      'Y'
    ])
    expect(render('---\nsuppress-bibliography: true\n---\n[@lind]', {}, yaml).keys).toEqual([])
  })

  test.each([
    ['title: T\ncsl: apa.csl', 'csl', 3, '`style`'],
    ['citations: footnote', 'invalid-option', 2, '`author-year`'],
    ['style: [', 'invalid-front-matter', 1, 'YAML']
  ])('%j gets a message and the page renders', (text, ruleId, line, words) => {
    const result = render(`---\n${text}\n---\n[@lind]`, {}, yaml)
    expect(result.file.messages).toMatchObject([
      {ruleId, line, reason: expect.stringContaining(words)}
    ])
    expect(result.text).toBe('[1]')
  })
})

test('an invalid option of the site stops the build', () => {
  expect(thrownBy(() => render('', {strict: 'yes'}))).toMatchObject({ruleId: 'invalid-option'})
})
