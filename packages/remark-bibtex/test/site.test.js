// All entries are invented.
import {mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {readSite} from 'remark-bibtex/site'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import {describe, expect, test} from 'vitest'
import {brokenLinks, folderWith, render, thrownBy} from './helpers.js'

const bib = `@misc{ash, author = {Ann Ash}, title = {Dunes}, year = 2019}
@misc{birch, author = {Bo Birch}, title = {Marshes}, year = 2020}
@misc{ash2, author = {Ann Ash}, title = {Spits}, year = 2019}
@misc{cole, author = {Cy Cole}, title = {Cliffs}, year = 2021, doi = {10.5555/cliffs}}`

const book = {
  'index.md': '# Start\n\n[@birch] [@ash]',
  'part/10-last.md': '# Last\n\n[@cole]',
  'part/2-first.md': '---\ntitle: First things\n---\n\n[@ash] [@ash2] [@ash]',
  'references.md': '# References'
}

/** A site in a new folder, with a function that builds one page of it. */
function siteWith(pages, site = {}, options = {}) {
  const files = Object.entries(pages).map(([name, text]) => [`docs/${name}`, text])
  const cwd = folderWith({'refs.bib': bib, ...Object.fromEntries(files)})
  const all = {
    bibliography: 'refs.bib',
    site: {folder: 'docs', list: 'references.md', ...site},
    ...options
  }
  const pathOf = (name) => join(cwd, 'docs', name)
  const build = (name, value = readFileSync(pathOf(name))) =>
    render({cwd, path: pathOf(name), value}, all, {before: [remarkFrontmatter, remarkGfm]})
  return {cwd, options: all, pathOf, build}
}

const hrefs = (page, selector) => page.all(selector).map(({properties}) => properties.href)

test('pages share the numbers of one list, to which they link with a preview', () => {
  const {build} = siteWith(book)
  const page = build('part/2-first.md')
  expect(page).toMatchObject({text: '[2] [3] [2]', keys: [], rules: []})
  expect(page.one('.citation a').properties).toMatchObject({
    id: 'cite-ash-1',
    href: '/references#ref-ash',
    title: expect.stringContaining('Dunes')
  })
  expect(build('part/10-last.md').text).toBe('[4]')
  expect(build('references.md').keys).toEqual(['birch', 'ash', 'ash2', 'cole'])
})

test('the letters of a year are the site’s', () => {
  expect(siteWith(book, {}, {style: 'plainnat'}).build('index.md').text).toContain('Ash, 2019a')
})

test('an entry links back to each page once, by its title', () => {
  const list = siteWith(book).build('references.md')
  expect(list.texts('#ref-ash .bib-cited-in')).toEqual(['Cited in Start, First things'])
  expect(hrefs(list, '#ref-ash .bib-backref')).toEqual(['/#cite-ash-1', '/part/2-first#cite-ash-1'])
})

test('a link back leads to a citation that has an id, or else to the page', () => {
  const {build} = siteWith({
    'a.md': '---\nidPrefix: a-\nnocite: cole\n---\n# On [@ash] and [@birch]\n\n[@ash]',
    'references.md': '[@ash]'
  })
  const list = build('references.md')
  expect(hrefs(list, '.bib-backref')).toEqual(['/a#a-cite-ash-1', '#cite-ash-1', '/a'])
  expect(list.keys).toEqual(['ash', 'birch', 'cole'])
  expect(brokenLinks(list)).toEqual([])
  expect(build('a.md').all('#a-cite-ash-1')).toHaveLength(1)
})

test('fifty pages are folded away', () => {
  const pages = Array.from({length: 50}, (_, at) => [`${at + 1}.md`, `# P${at + 1}\n\n[@ash]`])
  const list = siteWith({...Object.fromEntries(pages), 'references.md': ''}).build('references.md')
  expect(list.texts('span.bib-cited-in, summary')).toEqual(['Cited in P1, P2, P3, P4', '46 more'])
  expect(list.all('.bib-backref')).toHaveLength(50)
})

test('code, math, comments, drafts and pages with a list of their own do not count', () => {
  const {build} = siteWith({
    'a.md': '`[@ash]` $[@ash]$ <!-- [@ash] -->\n\n```\n[@ash]\n```\n\n[@birch]',
    'b.mdx': '{/* [@ash] */}\n\n<Note title="[@ash]">\n  [@doi:10.5555/cliffs]\n</Note>',
    'draft.md': '---\ndraft: true\n---\n[@ash]',
    'own.md': '---\nsite: false\n---\n[@ash]',
    'references.md': ''
  })
  expect(build('references.md').keys).toEqual(['birch', 'cole'])
  for (const name of ['draft.md', 'own.md']) {
    expect(build(name)).toMatchObject({text: '[1]', keys: ['ash'], rules: []})
  }
})

test('a marker shows the part of the list that a page cites', () => {
  const page = siteWith({...book, 'z.md': '[@cole; @ash]\n\n[^ref]'}).build('z.md')
  expect(page.texts('.bib-label')).toEqual(['[2]', '[4]'])
  expect(brokenLinks(page)).toEqual([])
  expect(siteWith(book, {pageLists: true}).build('part/10-last.md').keys).toEqual(['cole'])
})

test('a part, and a preview, name the authors where the list has a rule for them', () => {
  const {build} = siteWith({...book, 'z.md': '[@ash2]\n\n[^ref]'}, {}, {style: 'chicago17'})
  expect(build('references.md').texts('#ref-ash2 .bib-entry')[0]).toMatch(/^—+\. 2019b/)
  const page = build('z.md')
  expect(page.texts('.bib-entry')[0]).toMatch(/^Ash, Ann\. 2019b/)
  expect(page.one('.citation a').properties.title).toMatch(/^Ash, Ann\. 2019b/)
})

test('the option `nocite` comes after every page, and the heading does not repeat the title', () => {
  const pages = {'a.md': '[@birch]', 'b.md': '[@ash]', 'references.md': '# References'}
  const options = {nocite: 'cole', bibliographyHeading: 'References'}
  const list = siteWith(pages, {}, options).build('references.md')
  expect(list.keys).toEqual(['birch', 'ash', 'cole'])
  expect(list.texts('h1, h2')).toEqual(['References'])
})

test('`pages` sets the order, and leaves pages out', () => {
  const {build} = siteWith(book, {pages: ['part/*', '!part/2*', 'index.md']})
  expect(build('references.md').keys).toEqual(['cole', 'birch', 'ash'])
})

test.each([
  ['/docs/{path}/', 'index.md', '/docs/'],
  ['https://example.org/{path}/', 'a b/index.md', 'https://example.org/a%20b/'],
  ['/{path}', 'a#b?.md', '/a%23b%3F'],
  ['/{path}.html', 'a/index.md', '/a/index.html'],
  [(path, {file, from}) => `${path}|${file}|${from}`, 'a/index.md', 'a|a/index.md|references.md']
])('the address %s of %s is %s', (url, name, expected) => {
  const list = siteWith({[name]: '[@ash]', 'references.md': ''}, {url}).build('references.md')
  expect(hrefs(list, '.bib-backref')).toEqual([`${expected}#cite-ash-1`])
})

test('the pages of Next.js’s app router have their routes as addresses', () => {
  const pages = {'app/(book)/one/page.mdx': '[@ash]', 'app/refs/page.mdx': ''}
  const {build} = siteWith(pages, {folder: 'docs/app', list: 'refs/page.mdx'})
  expect(hrefs(build('app/refs/page.mdx'), '.bib-backref')).toEqual(['/one#cite-ash-1'])
})

test('a function picks the site of each page', () => {
  const pages = {'de/a.md': '[@cole]', 'de/r.md': '', 'en/a.md': '[@ash]', 'blog.md': '[@birch]'}
  const site = ({path}) => /\bde\b/.test(path) && {folder: 'docs/de', list: 'r.md'}
  const {build} = siteWith(pages, {}, {site})
  expect(build('de/r.md').keys).toEqual(['cole'])
  expect(build('blog.md')).toMatchObject({keys: ['birch'], rules: []})
})

test('a folder that is a symbolic link serves by either name', () => {
  const {cwd, build, options} = siteWith(book)
  symlinkSync(join(cwd, 'docs'), join(cwd, 'linked'), 'junction')
  options.site.folder = 'linked'
  expect(build('part/10-last.md')).toMatchObject({text: '[4]', rules: []})
})

describe.each([0, 120])('with %i more pages', (count) => {
  const filler = Array.from({length: count}, (_, at) => [`z/${at}.md`, '[@cole]'])

  test('an edit, a new page, a removed page and a new entry each renumber the others', () => {
    const {cwd, build, pathOf} = siteWith({...book, ...Object.fromEntries(filler)})
    const number = () => build('part/10-last.md').text
    expect(number()).toBe('[4]')
    writeFileSync(pathOf('index.md'), '[@cole]')
    expect(number()).toBe('[1]')
    rmSync(pathOf('index.md'))
    expect(number()).toBe('[3]')
    writeFileSync(pathOf('a.md'), '[@birch; @new]')
    expect(number()).toBe('[4]')
    writeFileSync(join(cwd, 'refs.bib'), `${bib} @misc{new, title = {Bays}}`)
    expect(number()).toBe('[5]')
  })
})

test('what one page does to its HTML does not reach the next', () => {
  const {build} = siteWith(book)
  const first = build('references.md')
  for (const node of first.all('.bib-entry')) node.children[0].value = 'changed'
  expect(build('references.md').html).toBe(first.html)
})

describe('bad input', () => {
  test('a missing list page', () => {
    const page = siteWith(book, {list: 'refs.md'}).build('index.md')
    expect(page).toMatchObject({rules: ['missing-list-page'], keys: ['birch', 'ash']})
    expect(page.file.messages[0].reason).toContain('refs.md')
  })

  test('a page outside `pages`', () => {
    expect(siteWith(book, {pages: 'part/*'}).build('index.md')).toMatchObject({
      rules: ['outside-site'],
      keys: ['birch', 'ash']
    })
  })

  test.each([
    ['style: alpha', ['site-conflict'], ['cole']],
    ['bibliographyText: "@misc{cole, title = {T}}"', ['site-conflict'], ['cole']],
    ['citations: superscript', ['site-conflict'], []],
    ['site: {list: a.md}', ['invalid-option'], []],
    ['style: numeric\nbibliography: ../refs.bib', [], []]
  ])('the front matter %j', (matter, rules, own) => {
    const {build} = siteWith({'a.md': `---\n${matter}\n---\n[@cole]`, 'references.md': ''})
    expect(build('a.md')).toMatchObject({rules, keys: own})
    expect(build('references.md').keys).toEqual(own.length > 0 ? [] : ['cole'])
  })

  test('a page that cannot be read, or whose own file is missing, does not stop the rest', () => {
    const pages = {...book, 'lost.md': '---\nbibliography: lost.bib\n---\n[@ash]'}
    const names = () => ['gone.md', ...Object.keys(pages)]
    const {build, pathOf} = siteWith(pages, {pages: names})
    mkdirSync(pathOf('gone.md'))
    const list = build('references.md')
    expect(list.keys).toHaveLength(4)
    expect(list.file.messages).toMatchObject([{ruleId: 'unreadable-page', file: pathOf('gone.md')}])
  })

  test('a citation that the saved file lacks', () => {
    const page = siteWith({'a.md': '[@ash]', 'references.md': ''}).build('a.md', '[@ash] [@cole]')
    expect(page).toMatchObject({text: '[1] [cole?]', rules: ['unlisted-key']})
  })

  test.each([[{list: undefined}], [{lists: 'a.md'}], [{url: '/docs/'}]])(
    'the option %j',
    (site) => {
      expect(thrownBy(() => siteWith(book, site).build('index.md')).ruleId).toBe('invalid-option')
    }
  )
})

test('`readSite` gives the pages, and a fingerprint that only their citations and titles change', () => {
  const {cwd, options, pathOf, build} = siteWith(book)
  const read = () => readSite(options, {cwd})
  const {pages, fingerprint, paths} = read()
  expect(pages.map(({url, title}) => `${url} ${title}`)).toEqual([
    '/ Start',
    '/part/2-first First things',
    '/part/10-last Last',
    '/references References'
  ])
  expect(build('index.md').file.data.bibtex).toMatchObject({pages: paths, folders: [pathOf('')]})
  writeFileSync(pathOf('index.md'), `${book['index.md']}\n\nMore words.`)
  expect(read().fingerprint).toBe(fingerprint)
  writeFileSync(pathOf('index.md'), '# Start\n\n[@ash] [@birch]')
  expect(read().fingerprint).not.toBe(fingerprint)
})
