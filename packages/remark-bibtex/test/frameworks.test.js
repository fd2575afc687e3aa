// Each framework's side is played here by hand. test/examples builds the real ones.
import {EventEmitter} from 'node:events'
import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import remarkBibtex from 'remark-bibtex'
import nuxtBibtex from 'remark-bibtex/nuxt'
import {watchBibtex} from 'remark-bibtex/vite'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {folderWith, render, withKeys} from './helpers.js'

const BOOK = {
  'refs.bib': '@misc{a, title = {Invented}} @misc{b, title = {Also invented}}',
  'book/one.md': '[@a]',
  'book/part/two.md': '[@b]',
  'book/list.md': ''
}
const options = {bibliography: 'refs.bib', site: {folder: 'book', list: 'list.md'}}

test('markdown-it is told that it is not served', () => {
  const use = (plugin) => plugin.apply(plugin, [{}])
  expect(() => use(remarkBibtex)).toThrow(/plugin for remark.*markdown-it.*VitePress/)
})

test('a list of rehype plugins is told that it is the wrong one', () => {
  expect(() => render('[@oka]', {}, {rehype: [() => remarkBibtex.call(unified())]})).toThrow(
    /in `remarkPlugins`, not `rehypePlugins`/
  )
})

test('for mdsvex, what the database says cannot be a tag or an expression', () => {
  const bibliographyText = String.raw`@misc{a, author = {{A \{x\} \& <b>}}, title = {T}, year = 2000}`
  const contents = '{count} @a [at {page}]\n\n```bibliography\nsource: true\n```'
  const run = (file) => {
    const processor = unified().use(remarkParse).use(remarkBibtex, {bibliographyText})
    return processor.runSync(processor.parse(contents), file)
  }
  const strings = (value) =>
    typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(strings)
  const shown = (node) => [
    ...strings(node.data),
    ...(node.type === 'text' ? [node.value] : []),
    ...(node.children ?? []).flatMap(shown)
  ]
  const file = Object.assign(new VFile(), {contents, filename: '/site/page.svx'})
  const texts = shown(run(file))
  expect(texts.filter((text) => /[{}<>]|&(?!#)/.test(text))).toEqual(['{count} ', 'at {page}'])
  expect(texts.join('')).toContain('@misc&#123;a,')
  expect(file.path).toBe('/site/page.svx')
  expect(shown(run(new VFile(contents))).join('')).not.toContain('&#')
})

describe('Fumadocs', () => {
  function compile(_compiler) {
    const cwd = folderWith(BOOK)
    render({cwd, path: join(cwd, 'book/one.md'), value: 'See [@a].', data: {_compiler}}, options)
    return cwd
  }

  test('is told of a site’s folder where it takes one, and else of its pages', () => {
    const whole = {addDependency: vi.fn(), addContextDependency: vi.fn()}
    const cwd = compile(whole)
    expect(whole.addContextDependency.mock.calls).toEqual([[join(cwd, 'book')]])
    const addDependency = vi.fn()
    const other = compile({addDependency})
    const names = ['refs.bib', 'numeric.bst', 'book/part/two.md'].map((name) => join(other, name))
    expect(addDependency.mock.calls.flat()).toEqual(expect.arrayContaining(names))
    expect(addDependency).not.toHaveBeenCalledWith(join(other, 'book'))
  })

  test.runIf(process.getBuiltinModule)('gets the words of each citation for its search', () => {
    const cwd = folderWith({
      'node_modules/fumadocs-core/mdx-plugins/stringifier.js':
        'exports.replaceSource = (file, {position}, text) => file.data.edits.push([position, text])'
    })
    const value = "See [@a, p. 3] and @a--b's."
    const data = {_compiler: {addDependency() {}}, edits: []}
    render({path: join(cwd, 'page.md'), value, data}, withKeys('a', 'a--b'))
    const edits = data.edits.flatMap(([position, text]) =>
      position
        ? [[value.slice(position.start.offset, position.end.offset), text.replace(/\s/g, ' ')]]
        : []
    )
    expect(edits).toEqual([
      ['[@a, p. 3]', '[1, p. 3]'],
      ['@a--b', 'Other [2]']
    ])
  })
})

describe('Vite', () => {
  function start() {
    const cwd = folderWith(BOOK)
    const plugin = watchBibtex()
    const page = join(cwd, 'book/one.md')
    render({cwd, path: page, value: '[@a]'}, options)
    return {cwd, plugin, page}
  }

  test.each([
    ['refs.bib', true],
    ['numeric.bst', true],
    ['book/added.md', true],
    ['book/picture.png', false],
    ['other.bib', false]
  ])('a change to %s compiles a page again: %s', (name, follows) => {
    const {cwd, plugin, page} = start()
    const changed = vi.fn()
    const watcher = new EventEmitter().on('change', changed)
    plugin.configureServer({config: {root: cwd}, watcher})
    watcher.emit('all', 'add', join(cwd, name))
    expect(changed.mock.calls).toEqual(follows ? [[page]] : [])
  })

  test('a file outside the root is added to the watcher', () => {
    const {cwd, plugin, page} = start()
    const watcher = {on() {}, add: vi.fn()}
    plugin.configureServer({config: {root: join(cwd, 'book')}, watcher})
    plugin.transform('', `${page}?import`)
    expect(watcher.add).toHaveBeenCalledWith(join(cwd, 'refs.bib'))
  })
})

describe('Nuxt', {tags: ['built']}, () => {
  function start(rootDir, more = {}) {
    const hooks = new EventEmitter()
    const nuxt = {
      options: {rootDir, css: [], modules: [], bibtex: options, ...more},
      hook: (name, listener) => hooks.on(name, listener),
      callHook: (name, context) => hooks.emit(name, context)
    }
    nuxtBibtex(undefined, nuxt)
    onTestFinished(() => void nuxt.callHook('close'))
    const markdown = {remarkPlugins: {}}
    nuxt.callHook('content:file:beforeParse', {parserOptions: {markdown}})
    const processor = unified()
      .use(remarkParse)
      .use(markdown.remarkPlugins['unified-bibtex'].instance)
    const parse = (value) => {
      const file = new VFile({path: join(rootDir, 'book/one.md'), value})
      processor.runSync(processor.parse(file), file)
      return file
    }
    return {nuxt, parse, cacheKey: JSON.stringify(nuxt.options.content)}
  }

  test('keeps its cache until a database or another page changes', () => {
    const folder = folderWith(BOOK)
    const first = start(folder)
    expect(first.parse('[@a]').data).toEqual({})
    const keys = [first.cacheKey, start(folder).cacheKey]
    for (const [name, text] of [
      ['refs.bib', `${BOOK['refs.bib']} `],
      ['book/part/two.md', '[@a]']
    ]) {
      writeFileSync(join(folder, name), text)
      keys.push(start(folder).cacheKey)
    }
    expect(keys.map((key) => keys.indexOf(key))).toEqual([0, 0, 2, 3])
  })

  test('fails the build for a page that Nuxt Content would leave out', () => {
    const {nuxt, parse} = start(folderWith(BOOK), {bibtex: {...options, strict: true}})
    expect(() => parse('[@typo]')).toThrow()
    expect(() => nuxt.callHook('build:before')).toThrow(/one\.md:1:2.*`typo`/)
  })

  test('says where the module belongs', () => {
    const modules = ['@nuxt/content', 'unified-bibtex/nuxt']
    expect(() => start(folderWith(BOOK), {modules})).toThrow("before '@nuxt/content'")
  })
})
