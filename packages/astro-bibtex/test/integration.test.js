// @module-tag built
import * as exported from 'astro-bibtex'
import {expect, test, vi} from 'vitest'
import {createProject} from './helpers.js'

test('exports only the integration', () => {
  expect(Object.keys(exported)).toEqual(['default'])
})

test.each([
  ['Astro 5', undefined],
  ['a unified processor', {name: 'unified', options: {remarkPlugins: []}}]
])('renders under %s, with paths relative to the project', (_, processor) => {
  const run = createProject({'page.md': '[@a]'}).start({}, {processor})
  expect(run.render('page.md')).toContain('Invented a')
})

test.each([
  ['an edited database', 'refs.bib'],
  ['a database that is now found first', 'notes/refs.bib'],
  ['a style that is now found first', 'numeric.bst']
])('the configuration changes with %s, and not without', (_, name) => {
  const project = createProject({'notes/page.md': '---\nbibliography: refs.bib\n---\n[@a]'})
  const first = project.start()
  const digest = first.digest()
  first.render('notes/page.md')
  expect(project.start().digest()).toBe(digest)
  project.write(name, '% Changed')
  expect(project.start().digest()).not.toBe(digest)
})

test('the configuration changes with the options, and when the record of files is damaged', () => {
  const project = createProject()
  const digest = project.start().digest()
  expect(project.start({style: 'plain'}).digest()).not.toBe(digest)
  project.write('cache/bibtex-files.json', '{"vers')
  expect(project.start().digest()).not.toBe(digest)
})

test('the dev server renders its pages again when a file that they read changes', async () => {
  const project = createProject({'page.md': '[@a]', 'module.mdx': '[@a]'})
  const {render, dev} = project.start({}, {command: 'dev'})
  render('page.md')
  render('module.mdx')
  expect(project.watcher.add.mock.calls).toEqual([[project.path('refs.bib')]])
  project.write('refs.bib', '@misc{a, title = {Edited}}')
  const changed = vi.fn()
  project.watcher.on('change', changed)
  // Astro ignores the first request.
  dev.refreshContent.mockImplementationOnce(() => {})
  await vi.waitFor(() => expect(dev.refreshContent).toHaveBeenCalledTimes(2), 10_000)
  expect(changed.mock.calls).toEqual([[project.path('module.mdx')]])
})

test('a failed page fails the build, with its place, and is not kept', () => {
  const project = createProject({'page.md': '[@lost]'})
  const run = project.start({strict: true})
  expect(() => run.render('page.md')).toThrow(/page\.md:1:2.*`lost`/)
  expect(run.hooks['astro:build:start']).toThrow('`lost`')
  expect(project.start({strict: true}).digest()).not.toBe(run.digest())
})

test("an entry's BibTeX is no code block for a highlighter, but the page's own code is", () => {
  const page = '```bibliography\nsource: true\nkeys: [a]\n```\n\n```js\nrun()\n```'
  const html = createProject({'page.md': page}).start().render('page.md')
  expect(html).toMatch(/<pre[^>]*>@misc\{a,.*<pre><code class="language-js">/s)
})

test('adds the stylesheet unless told not to, and the script when told to', () => {
  const {start} = createProject()
  expect(start().scripts).toEqual([['page-ssr', expect.stringMatching(/^import ".*style\.css"$/)]])
  expect(start({stylesheet: false, client: true}).scripts).toEqual([
    ['page', expect.stringMatching(/^import ".*client\.js"$/)]
  ])
})

test('warns once of a citation in a title, and not of a handle', () => {
  const page = '---\ntitle: On [@a]\ndescription: By @octocat\n---'
  const {render, logger} = createProject({'page.md': page}).start()
  render('page.md')
  render('page.md')
  expect(logger.warn.mock.calls).toEqual([[expect.stringMatching(/^page\.md: .*`title`/)]])
})

test('names a processor that it cannot extend', () => {
  const processor = {name: 'other', options: {}}
  expect(() => createProject().start({}, {processor})).toThrow('`other`')
})
