// Drives the hooks as Astro does. test/examples runs Astro itself.
import {mkdtempSync, realpathSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import * as exported from 'astro-bibtex'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {afterEach, beforeEach, expect, test} from 'vitest'

let root
const writeBib = (title) => writeFileSync(join(root, 'refs.bib'), `@misc{a, title = {${title}}}`)

beforeEach(() => {
  root = realpathSync(mkdtempSync(join(tmpdir(), 'astro-')))
  writeBib('Invented')
})
afterEach(() => rmSync(root, {recursive: true}))

function start(options, processor) {
  const {hooks} = exported.default({bibliography: 'refs.bib', printMessages: false, ...options})
  const run = {hooks, watched: [], scripts: [], plugins: processor?.options.remarkPlugins}
  const url = pathToFileURL(`${root}/`)
  hooks['astro:config:setup']({
    config: {root: url, cacheDir: new URL('cache/', url), markdown: {processor}},
    updateConfig: ({markdown}) => Object.assign(run, {plugins: markdown.remarkPlugins}),
    addWatchFile: (path) => run.watched.push(path),
    injectScript: (_, code) => run.scripts.push(code)
  })
  run.digest = JSON.stringify(run.plugins)
  run.render = (value) => {
    const pipeline = unified().use([remarkParse, ...run.plugins, remarkRehype, rehypeStringify])
    return String(pipeline.processSync({value, path: join(root, 'page.md'), data: {astro: {}}}))
  }
  return run
}

test('exports only the integration', () => {
  expect(Object.keys(exported)).toEqual(['default'])
})

test.each([
  ['Astro 5', undefined],
  ['a unified processor', {name: 'unified', options: {remarkPlugins: []}}]
])('renders under %s, with paths relative to the project', (_, processor) => {
  const run = start({}, processor)
  expect(run.render('[@a]')).toContain('Invented')
  expect(run.watched).toEqual([join(root, 'refs.bib')])
})

test('the configuration changes when a file that a page read does, and only then', () => {
  start().render('[@a]')
  const {digest, watched} = start()
  expect(watched).toEqual([join(root, 'refs.bib')])
  expect(start().digest).toBe(digest)
  writeBib('Edited')
  expect(start().digest).not.toBe(digest)
})

test('a failed page fails the build, with its place, and is not kept', () => {
  start({strict: true}).render('[@a]')
  const run = start({strict: true})
  expect(() => run.render('[@lost]')).toThrow(/page\.md:1:2.*`lost`/)
  expect(run.hooks['astro:build:start']).toThrow('`lost`')
  expect(start({strict: true}).digest).not.toBe(run.digest)
})

test('adds the stylesheet unless told not to', () => {
  expect(start().scripts).toEqual([expect.stringMatching(/^import ".*style\.css"$/)])
  expect(start({stylesheet: false}).scripts).toEqual([])
})

test('names a processor that it cannot extend', () => {
  expect(() => start({}, {name: 'other', options: {}})).toThrow('`other`')
})
