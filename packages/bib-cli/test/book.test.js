// @module-tag built
// All entries are invented.
import {existsSync, readdirSync, readFileSync, symlinkSync} from 'node:fs'
import {pathToFileURL} from 'node:url'
import {expect, test} from 'vitest'
import {inProject} from './in-project.js'

const FILES = {
  'refs.bib':
    '@misc{reed, title = {Gutters}} @misc{zhou, title = {Folds}} @misc{idle, title = {Idle}}',
  'docs/index.md':
    '# Roofs & rain\n\nFirst [@zhou]. See [slopes](part%201/2-slopes.md#the-pitch).\n',
  'docs/part 1/2-slopes.md':
    '---\ntitle: Slopes\n---\n\n## The pitch\n\n[@reed; @zhou] ![](pitch.svg) ![](../../art/logo.svg) [home](../) [again](../../docs/index.md)\n',
  'docs/part 1/10-eaves.md': '# Eaves\n',
  'docs/part 1/pitch.svg': '<svg/>',
  'docs/unused.svg': '<svg/>',
  'docs/references.md': '# References\n',
  'art/logo.svg': '<svg></svg>'
}
const RENDER = 'render docs -b refs.bib --list references.md -o out'
const addressesIn = (html) =>
  Array.from(html.matchAll(/(?:href|src)="([^"]*)"/g), (match) => match[1])

test.concurrent('a folder becomes a book in which every address leads somewhere, from disk', () =>
  inProject(FILES, async ({bib, path, read}) => {
    const {status, stderr} = await bib(`${RENDER} --client`)
    expect([status, stderr]).toEqual([0, ''])
    const pages = readdirSync(path('out'), {recursive: true}).filter((name) =>
      name.endsWith('.html')
    )
    expect(pages).toHaveLength(4)
    for (const name of pages) {
      for (const address of addressesIn(read(`out/${name}`))) {
        const url = new URL(address, pathToFileURL(path(`out/${name}`)))
        expect(readFileSync(url, 'utf8'), address).toContain(
          url.hash && `id="${url.hash.slice(1)}"`
        )
      }
    }
    const slopes = read('out/part 1/2-slopes.html')
    expect(slopes).toMatch(/<title>Slopes<.*"..\/references.html#ref-reed"[^>]*>2</s)
    expect(slopes).toMatch(
      /"..\/index.html" rel="prev">Roofs &#x26;.*"10-eaves.html" rel="next">Eaves/
    )
    expect(read('out/index.html')).toMatch(/<nav.*Slopes.*Eaves.*References/s)
    expect(read('out/references.html')).not.toContain('Idle')
    expect(existsSync(path('out/unused.svg'))).toBe(false)
  }))

test.concurrent('--pages sets the order, and a book with no index gets a front page', () =>
  inProject(FILES, async ({bib, read}) => {
    const pages = ['--pages', 'references.md', '--pages', '*/*.md']
    await bib([...RENDER.split(' ').with(5, 'docs/references.md'), ...pages])
    expect(read('out/index.html')).toMatch(/<h1>docs<.*<nav.*References.*Slopes/s)
    expect(read('out/references.html')).toMatch(/Gutters.*Folds/s)
  }))

test.concurrent('a link to nothing, or to what is private, gets a warning and no copy', () => {
  const page = '[a](lost.md) [b](.env) ![c](../art/logo.svg) ![d](link.svg) [e](draft.md)\n'
  const files = {
    ...FILES,
    'docs/index.md': page,
    'docs/.env': '',
    'docs/draft.md': '---\ndraft: true\n---\n'
  }
  return inProject(files, async ({bib, path}) => {
    symlinkSync(path('art/logo.svg'), path('docs/link.svg'))
    const {status, stderr} = await bib(
      `${RENDER} --root docs --pages index.md --pages references.md`
    )
    expect([status, stderr.match(/broken-link/g).length]).toEqual([0, 5])
    expect(readdirSync(path('out')).sort()).toEqual(['_book', 'index.html', 'references.html'])
  })
})

test.concurrent('a page that fails does not stop the rest, in the book’s own folder too', () =>
  inProject({...FILES, 'docs/a.md': '[@lost]'}, async ({bib, path, read}) => {
    const {status, stderr} = await bib(`${RENDER.replace('out', 'docs')} --strict`)
    expect([status, stderr]).toEqual([1, expect.stringContaining('lost')])
    expect(existsSync(path('docs/a.html'))).toBe(false)
    expect(read('docs/references.html')).toContain('Gutters')
  }))

test.concurrent.each([
  [RENDER.replace('references', 'sources'), 'sources.md', 2],
  [RENDER.replace('refs.bib', 'lost.bib'), 'lost.bib', 1]
])('bib %s says once what is missing', (line, name, code) =>
  inProject(FILES, async ({bib, path}) => {
    const {status, stderr} = await bib(line)
    expect([status, stderr.split('\n').filter((each) => each.includes(name)).length]).toEqual([
      code,
      1
    ])
    expect(existsSync(path('out'))).toBe(false)
  })
)
