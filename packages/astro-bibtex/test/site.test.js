// @module-tag built
import {mkdirSync, symlinkSync} from 'node:fs'
import {describe, expect, test, vi} from 'vitest'
import {createProject, starlight} from './helpers.js'

const DOCS = 'src/content/docs'
const site = {list: 'references.md'}

const page = (key, matter = '') => `---\ntitle: Page ${key}\n${matter}\n---\n[@${key}]`
const keysIn = (html) => [...html.matchAll(/data-key="(\w)"/g)].map(([, key]) => key).join('')
const linksIn = (html) => [...html.matchAll(/href="([^"#]*)#(?:cite|ref)-/g)].map(([, url]) => url)

function createBook(pages, folder = DOCS) {
  const files = Object.entries({'references.md': '', ...pages})
  return createProject(Object.fromEntries(files.map(([name, text]) => [`${folder}/${name}`, text])))
}

describe('the order in Starlight', () => {
  const pages = {
    'index.md': page('a'),
    'about.md': page('b'),
    'guide/zebra.md': page('c', 'sidebar: {order: 1}'),
    'guide/apple.mdx': page('d'),
    'guide/more/first.md': page('e', 'sidebar: {order: 2}'),
    'guide/hidden.md': page('f', 'sidebar: {hidden: true, order: 0}'),
    'Last Words.md': page('g', 'slug: end'),
    '_partial.md': page('h')
  }
  const guide = {autogenerate: {directory: 'guide'}}

  test.each([
    ['no sidebar', undefined, 'cedabgf'],
    ['slugs and a folder', [{slug: 'end'}, {items: [guide]}, {slug: 'index'}], 'gcedafb'],
    ['links', [{link: '/end/'}, {link: 'https://example.org'}, {link: 'about#x'}], 'agbfced']
  ])('follows %s', (_, sidebar, keys) => {
    const {render} = createBook(pages).start({site}, starlight({sidebar}))
    expect(keysIn(render(`${DOCS}/references.md`))).toBe(keys)
  })

  test('gives way to `pages`', () => {
    const options = {site: {...site, pages: ['about.md', 'index.md', 'references.md']}}
    const {render} = createBook(pages).start(options, starlight())
    expect(keysIn(render(`${DOCS}/references.md`))).toBe('ba')
  })

  test('is by name, with a warning, when the sidebar cannot be read', () => {
    const run = createBook(pages).start({site}, {...starlight(), vite: {}})
    expect(keysIn(run.render(`${DOCS}/references.md`))).toBe('abdfecg')
    expect(run.logger.warn).toHaveBeenCalledWith(expect.stringContaining('`site.pages`'))
  })
})

describe('addresses', () => {
  const pages = {
    'index.md': page('a'),
    'Guide/index.md': page('b'),
    'Guide/Über v1.2.md': page('c'),
    'z.md': page('d', 'slug: the/end')
  }
  const backLinks = (folder, config, options) =>
    linksIn(
      createBook(pages, folder)
        .start({site: {...site, ...options}}, config)
        .render(`${folder}/references.md`)
    ).join(' ')

  test.each([
    [{}, '/ /guide/ /guide/%C3%BCber-v12/ /the/end/'],
    [{base: '/b/', trailingSlash: 'never'}, '/b /b/guide /b/guide/%C3%BCber-v12 /b/the/end'],
    [{build: {format: 'file'}}, '/ /guide.html /guide/%C3%BCber-v12.html /the/end.html']
  ])('in Starlight, with %j', (config, links) => {
    expect(backLinks(DOCS, {...starlight(), ...config})).toBe(links)
  })

  test.each([
    [{base: '/b'}, '/b/ /b/Guide/ /b/Guide/%C3%9Cber%20v1.2/ /b/z/'],
    [{build: {format: 'preserve'}}, '/ /Guide/ /Guide/%C3%9Cber%20v1.2.html /z.html']
  ])('in src/pages, with %j', (config, links) => {
    expect(backLinks('src/pages', config)).toBe(links)
  })

  test('in a collection', () => {
    expect(backLinks('src/content/notes')).toBe(
      '/notes/ /notes/guide/ /notes/guide/%C3%BCber-v12/ /notes/the/end/'
    )
    expect(backLinks('text', {}, {folder: 'text', url: '/n/{path}/'})).toBe(
      '/n/ /n/guide/ /n/guide/%C3%BCber-v12/ /n/the/end/'
    )
  })

  test('that Astro did not build are warned of', () => {
    const {hooks, logger} = createBook({'é.md': page('a')}, 'src/content/notes').start({site})
    const build = (...paths) =>
      hooks['astro:build:done']({pages: paths.map((pathname) => ({pathname}))})
    build('notes/é/', 'notes/references')
    expect(logger.warn).not.toHaveBeenCalled()
    build('posts/é/', 'notes/references/')
    expect(logger.warn).toHaveBeenCalledWith(expect.stringMatching(/`é\.md`.*`site\.url`/))
  })
})

test.each([
  [DOCS, 'build', 'b'],
  [DOCS, 'dev', 'ab'],
  ['src/pages', 'build', 'ab'],
  ['src/content/notes', 'dev', 'b']
])('a draft in %s, under %s, leaves the list with %s', (folder, command, keys) => {
  const project = createBook({'a.md': page('a', 'draft: true'), 'b.md': page('b')}, folder)
  const config = {command, ...(folder === DOCS && starlight())}
  const {render} = project.start({site, strict: true}, config)
  expect(keysIn(render(`${folder}/references.md`))).toBe(keys)
  expect(render(`${folder}/a.md`)).toContain('>1</a>')
})

test('each locale has its own list, and one without that page has a list on each', () => {
  const project = createBook({
    'a.md': page('a'),
    'b.md': page('b'),
    'fr/a.md': page('c'),
    'fr/b.md': page('d'),
    'fr/references.md': '',
    'de/a.md': page('e')
  })
  const i18n = {locales: [{path: 'en'}, {path: 'fr'}, 'de']}
  const config = {...starlight({sidebar: [{slug: 'b'}, {slug: 'a'}]}), i18n}
  const {render, logger} = project.start({site, strict: true}, config)
  expect(keysIn(render(`${DOCS}/references.md`))).toBe('ba')
  expect(keysIn(render(`${DOCS}/fr/references.md`))).toBe('dc')
  expect(linksIn(render(`${DOCS}/fr/references.md`))).toEqual(['/fr/b/', '/fr/a/'])
  expect(linksIn(render(`${DOCS}/fr/a.md`))).toEqual(['/fr/references/'])
  expect(keysIn(render(`${DOCS}/de/a.md`))).toBe('e')
  expect(logger.warn.mock.calls).toEqual([[expect.stringContaining('`de/references.md`')]])
})

test('a page elsewhere in the project keeps its own list', () => {
  const project = createBook({'a.md': page('a')})
  project.write('src/pages/about.md', page('b'))
  const {render} = project.start({site, strict: true}, starlight())
  expect(keysIn(render('src/pages/about.md'))).toBe('b')
})

test('a folder that is a link is known by its real path too', () => {
  const project = createBook({'a.md': page('a'), 'b.md': page('b')}, 'elsewhere')
  mkdirSync(project.path('src/content'), {recursive: true})
  symlinkSync(project.path('elsewhere'), project.path(DOCS), 'junction')
  const {render} = project.start({site}, starlight())
  for (const folder of [DOCS, 'elsewhere']) expect(render(`${folder}/b.md`)).toContain('>2</a>')
})

test('the dev server follows a partial outside the folder, though no page has shown it', async () => {
  const project = createBook({'a.mdx': "import Part from '../../_part.mdx'\n\n<Part />"})
  project.write('src/_part.mdx', '[@a]')
  const {dev} = project.start({site}, {...starlight(), command: 'dev'})
  project.write('src/_part.mdx', '[@b]')
  await vi.waitFor(() => expect(dev.refreshContent).toHaveBeenCalled(), 10_000)
})

test('a list page that is missing is named', () => {
  const {render} = createBook({'a.md': page('a')}).start(
    {site: {list: 'lost.md'}, strict: true},
    starlight()
  )
  expect(() => render(`${DOCS}/a.md`)).toThrow('lost.md')
})

test('the configuration changes with what pages cite, and not with their prose', () => {
  const project = createBook({'a.md': page('a'), 'b.md': page('b')})
  const digest = () => project.start({site}, starlight()).digest()
  const before = digest()
  project.write(`${DOCS}/a.md`, `${page('a')} More words.`)
  expect(digest()).toBe(before)
  project.write(`${DOCS}/b.md`, page('b', 'sidebar: {order: 1}'))
  expect(digest()).not.toBe(before)
})

test('the dev server renumbers when a page is added, and when it is removed', async () => {
  const project = createBook({'b.md': page('b')})
  const {render, dev} = project.start({site}, {...starlight(), command: 'dev'})
  project.write(`${DOCS}/a.md`, page('a'))
  await vi.waitFor(() => expect(dev.refreshContent).toHaveBeenCalledTimes(1), 10_000)
  expect(render(`${DOCS}/b.md`)).toContain('>2</a>')
  project.remove(`${DOCS}/a.md`)
  await vi.waitFor(() => expect(dev.refreshContent).toHaveBeenCalledTimes(2), 10_000)
  expect(render(`${DOCS}/b.md`)).toContain('>1</a>')
})
