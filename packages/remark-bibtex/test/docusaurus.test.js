// @module-tag built
// Drives the plugin as Docusaurus and its bundler do. test/examples runs Docusaurus itself.
import {mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {compileSync} from '@mdx-js/mdx'
import {toString as textOf} from 'mdast-util-to-string'
import rehypeStringify from 'rehype-stringify'
import {readFrontMatter} from 'remark-bibtex/collect'
import {docusaurusBibtex} from 'remark-bibtex/docusaurus'
import remarkFrontmatter from 'remark-frontmatter'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {describe, expect, onTestFinished, test, vi} from 'vitest'

// Invented entries.
const BIB = ['Ash', 'Birch', 'Cole', 'Dunn', 'Eng']
  .map((name) => `@misc{${name[0].toLowerCase()}, author = {Al ${name}}, title = {T}, year = 2001}`)
  .join('\n')
const site = {list: 'references.md'}

const isHeading = (node) => node.type === 'heading'
const keysIn = (html) => [...html.matchAll(/data-key="(\w)"/g)].map(([, key]) => key).join('')
const linksIn = (html) => [...html.matchAll(/href="([^"#]*)#(?:cite|ref)-/g)].map(([, url]) => url)

function createSite(files, options = {}) {
  const siteDir = realpathSync(mkdtempSync(join(tmpdir(), 'docusaurus-')))
  onTestFinished(() => rmSync(siteDir, {recursive: true}))
  const path = (name) => join(siteDir, name)
  function write(name, text) {
    mkdirSync(dirname(path(name)), {recursive: true})
    writeFileSync(path(name), text)
    return path(name)
  }
  for (const file of Object.entries({'refs.bib': BIB, ...files})) write(...file)

  const markdown = {
    async parseFrontMatter({filePath}) {
      const {values, body} = readFrontMatter(readFileSync(filePath, 'utf8'))
      return {frontMatter: values, content: body.trim()}
    }
  }
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(siteDir)
  onTestFinished(() => cwd.mockRestore())
  const bibtex = docusaurusBibtex({bibliography: 'refs.bib', ...options})
  const plugin = bibtex.plugin(
    {siteDir, baseUrl: '/base/', siteConfig: {markdown}},
    {id: 'default'}
  )

  const {rules} = plugin.configureWebpack().module

  function runLoader(enforce, name, source, resourceQuery) {
    const [use] = rules.find((rule) => rule.enforce === enforce).use
    const seen = {dependencies: [], missing: [], cacheable: true}
    const context = {
      resourcePath: path(name),
      resourceQuery,
      getOptions: () => use.options,
      addDependency: (file) => seen.dependencies.push(file),
      addMissingDependency: (file) => seen.missing.push(file),
      cacheable: (flag) => Object.assign(seen, {cacheable: flag})
    }
    return {value: createRequire(import.meta.url)(use.loader).call(context, source), ...seen}
  }
  const load = (name, query) => runLoader('pre', name, readFileSync(path(name), 'utf8'), query)
  function fileOf(name, query) {
    const {value} = load(name, query)
    return {path: path(name), value: query ? value.split('CUT')[0] : value}
  }
  const plugins = [bibtex.remarkPlugin, remarkFrontmatter]

  return {
    path,
    write,
    plugin,
    load,
    plugins,
    afterCompiling: (name, code) => runLoader('post', name, code),
    parse: (name) => markdown.parseFrontMatter({filePath: path(name)}),
    compile: (name) => String(compileSync(fileOf(name), {remarkPlugins: plugins})),
    render: (name, query) =>
      String(
        unified()
          .use([remarkParse, ...plugins, remarkRehype, rehypeStringify])
          .processSync(fileOf(name, query))
      ),
    /** A doc is its file, or that and what else Docusaurus says of it. */
    version: (folder, docs, rest) => ({
      versionName: folder,
      contentPath: path(folder),
      sidebars: {},
      docs: docs.map((doc) => {
        const [file, more] = [doc].flat()
        const id = /(\w+)\.mdx?$/.exec(file)[1]
        const source = `@site/${file.includes('/') ? file : `${folder}/${file}`}`
        return {id, source, slug: `/${id}`, permalink: `/${folder}/${id}`, ...more}
      }),
      ...rest
    }),
    loadContent: (loadedVersions, blogPosts = []) =>
      plugin.allContentLoaded({
        allContent: {
          'docusaurus-plugin-content-docs': {default: {loadedVersions}},
          'docusaurus-plugin-content-blog': {default: {blogPosts}},
          'docusaurus-plugin-content-pages': {default: null}
        },
        actions: {createData: async (name, text) => write(`.docusaurus/${name}`, text)}
      })
  }
}

test('adds the stylesheet unless told not to, and the script when told to', () => {
  const modules = (options) => docusaurusBibtex(options).plugin().getClientModules()
  expect(modules()).toEqual([
    expect.stringMatching(/style\.css$/),
    expect.stringMatching(/highlight\.js$/)
  ])
  expect(modules({stylesheet: false, client: true})).toEqual([expect.stringMatching(/client\.js$/)])
})

describe('the bundler', () => {
  test('learns what a page reads, and what would be read in its place', () => {
    const page = '---\nbibliography: ../own.bib\n---\n[@a]'
    const {load, path} = createSite({'own.bib': BIB, 'docs/a.md': page})
    expect(load('docs/a.md')).toEqual({
      value: page,
      dependencies: [path('own.bib')],
      missing: expect.arrayContaining([path('docs/numeric.bst')]),
      cacheable: true
    })
  })

  test('does not keep a page that fails', () => {
    const {load} = createSite({'a.md': '---\nbibliography: lost.bib\n---\n[@a]'})
    expect(load('a.md').cacheable).toBe(false)
  })

  test('gives the plugin to a partial that only the rule of last resort would compile', () => {
    const {plugin} = createSite({})
    const options = {isMDXPartialFrontMatterWarningDisabled: true, processors: {}}
    const rules = [undefined, {include: ['docs'], use: [{options: {}}]}, {use: [{options}]}]
    plugin.configureWebpack().plugins[0].apply({options: {module: {rules}}})
    const [, , fallback, added] = rules
    expect(['src/_a.mdx', 'README.md', ''].map(added.include)).toEqual([true, false, false])
    expect(fallback.exclude).toEqual([added.include])
    expect(added.use[0].options).toMatchObject({
      processors: undefined,
      beforeDefaultRemarkPlugins: [[expect.any(Function), expect.any(Object)]]
    })
  })

  test('warns once of a file that cites and was compiled without the plugin', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const files = {'_read.mdx': '[@a]', '_unread.mdx': '[@a]', 'thanks.mdx': 'Thanks, @octocat'}
    files['host.mdx'] = "import Read from './_read.mdx'\n\n<Read />"
    const {load, compile, afterCompiling} = createSite(files)
    for (const name of ['_read.mdx', 'host.mdx']) afterCompiling(name, compile(name))
    for (const name of ['thanks.mdx', '_unread.mdx', '_unread.mdx']) {
      afterCompiling(name, String(compileSync(load(name).value)))
    }
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/_unread\.mdx.*remarkPlugin/)]])
  })
})

test.each([
  ['a marker of any kind', '---\nstyle: plain\n---\n[@c] CUT [@a]', '2'],
  ['no marker', '[@c]', '1']
])('an excerpt of a post with %s has no list, and leads to the post', async (_, post, number) => {
  const {render, loadContent} = createSite({'blog/post.md': post})
  await loadContent([], [{metadata: {source: '@site/blog/post.md', permalink: '/blog/é'}}])
  const html = render('blog/post.md', '?truncated=true')
  expect(html).toMatch(new RegExp(`href="/blog/%C3%A9#ref-c"[^>]*>${number}</a>`))
  expect(html).not.toMatch(/ id=|bibliography|excerpt/)
  expect(keysIn(render('blog/post.md'))).toContain('c')
})

describe('titles and descriptions', () => {
  const parse = (text) => createSite({'a.md': text}, {site}).parse('a.md')

  test('in front matter give authors and years', async () => {
    const matter = 'title: On @a\ndescription: "*Tides* [see @b, p. 3]"\ncitations: superscript'
    expect((await parse(`---\n${matter}\n---`)).frontMatter).toEqual({
      title: 'On Ash (2001)',
      description: '*Tides* (see Birch, 2001, p. 3)',
      citations: 'superscript'
    })
  })

  test.each([
    [
      '# On [@a]\n\nSee \\citet{b}.\n\nLater [@c].',
      '# On (Ash, 2001)\n\nSee Birch (2001).\n\nLater [@c].'
    ],
    [
      "import A from '@site/a'\n\n```\nx\n\n[@a]\n```\n\n[@b]",
      "import A from '@site/a'\n\n```\nx\n\n[@a]\n```\n\n(Birch, 2001)"
    ],
    ['`[@a]` in [@scope/name], by @octocat', '`[@a]` in [@scope/name], by @octocat']
  ])('are taken from %j with its opening worded', async (typed, worded) => {
    expect((await parse(typed)).content).toBe(worded)
  })

  test('leave a missing database for the page to report', async () => {
    expect((await parse('---\nbibliography: lost.bib\n---\n[@a]')).content).toBe('[@a]')
  })
})

describe('the theme', () => {
  test("puts no component in the place of our details, but does in the page's code", () => {
    const page = '`code`\n\n```bibliography\nsource: true\nkeys: [a]\n```'
    const code = createSite({'a.mdx': page}).compile('a.mdx')
    expect(code).toMatch(/_jsxs?\("details"/)
    expect(code.match(/_components\.(?:details|pre|code)/g)).toEqual(['_components.code'])
  })

  test("takes no file of a lab's page for a route, and puts the base before it", () => {
    const bib =
      '@misc{a, title = {T}, pdf = {a.pdf}, preview = {a.png}, code = {https://example.org}}'
    const page = '```bibliography\nbuttons: true\nthumbnails: true\nassets: /files/\n```'
    const code = createSite({'refs.bib': bib, 'a.mdx': page}).compile('a.mdx')
    expect(code).toMatch(/_jsx\("a", \{[^}]*href: "\/base\/files\/a\.pdf"/)
    expect(code).toMatch(/_jsx\("img", \{[^}]*src: "\/base\/files\/a\.png"/)
    expect(code).toMatch(/_jsx\("a", \{[^}]*href: "https:\/\/example\.org"/)
  })

  test('tells the link checker of the id of a list', () => {
    const {compile} = createSite({'a.mdx': '[@a]', 'b.mdx': 'No citation.'})
    expect(compile('a.mdx')).toContain('["refs"].forEach(_bibtexUseBrokenLinks().collectAnchor)')
    expect(compile('b.mdx')).not.toContain('BrokenLinks')
  })

  test.each([
    ['page.mdx', 'Ash [1] and [&lt;b> 2]'],
    ['_partial.mdx', 'Ash and ']
  ])('gets from a heading of %s the HTML %j for its contents', (name, html) => {
    const {plugins, path} = createSite({})
    const file = {path: path(name), value: '## *@a* and [\\<b> @b]'}
    const processor = unified().use([remarkParse, ...plugins])
    expect(textOf(processor.runSync(processor.parse(file), file).children.find(isHeading))).toBe(
      html
    )
  })
})

describe('one list for the docs', () => {
  const docs = {'docs/references.md': ''}
  for (const key of 'abcde') docs[`docs/${key}.md`] = `[@${key}]`

  test('follows the sidebars, and leaves out what Docusaurus does not list', async () => {
    const {version, loadContent, render} = createSite(docs, {site, strict: true})
    const category = {
      type: 'category',
      link: {type: 'doc', id: 'c'},
      items: [{type: 'doc', id: 'b'}]
    }
    const sidebars = {one: [{type: 'ref', id: 'a'}, category, {type: 'link'}]}
    const files = ['a.md', 'b.md', 'c.md', ['d.md', {slug: '/'}], ['e.md', {unlisted: true}]]
    await loadContent([version('docs', [...files, 'references.md'], {sidebars})])
    expect(keysIn(render('docs/references.md'))).toBe('dcba')
    expect(linksIn(render('docs/references.md'))).toEqual([
      '/docs/d',
      '/docs/c',
      '/docs/b',
      '/docs/a'
    ])
    expect(linksIn(render('docs/a.md'))).toEqual(['/docs/references'])
    expect(keysIn(render('docs/e.md'))).toBe('e')
  })

  test('is one for each version that has the page, and none for the blog', async () => {
    const more = {'v2/a.md': '[@b]', 'v2/references.md': '', 'v1/a.md': '[@c]', 'blog/a.md': '[@d]'}
    const {version, loadContent, render} = createSite({...docs, ...more}, {site, strict: true})
    const pages = ['a.md', 'references.md']
    await loadContent([version('docs', pages), version('v2', pages), version('v1', ['a.md'])])
    const lists = ['docs/references.md', 'v2/references.md', 'v1/a.md', 'blog/a.md']
    expect(lists.map((name) => keysIn(render(name)))).toEqual(['a', 'b', 'c', 'd'])
    expect(linksIn(render('v2/a.md'))).toEqual(['/v2/references'])
  })

  test.each(['fr/references.md', 'docs/references.md'])(
    'takes translated and untranslated pages together, with the list in %s',
    async (list) => {
      const files = {...docs, 'fr/a.md': '[@e]', [list]: ''}
      const {version, loadContent, render, path} = createSite(files, {site, strict: true})
      await loadContent([
        version('docs', ['fr/a.md', 'b.md', list], {contentPathLocalized: path('fr')})
      ])
      expect(keysIn(render(list))).toBe('eb')
      expect(render('docs/b.md')).toContain('>2</a>')
    }
  )

  test('has the bundler rebuild a page when what another cites changes, and only then', async () => {
    const {version, loadContent, load, write} = createSite(docs, {site})
    async function inputsAfter(text) {
      write('docs/a.md', text)
      await loadContent([version('docs', ['a.md', 'b.md', 'references.md'])])
      return load('docs/b.md').dependencies.map((file) => readFileSync(file, 'utf8'))
    }
    const before = await inputsAfter('[@a]')
    expect(await inputsAfter('More words [@a].')).toEqual(before)
    expect(await inputsAfter('[@a; @c]')).not.toEqual(before)
  })

  test('names a list page that is missing', async () => {
    const {version, loadContent, render} = createSite(docs, {site: {list: 'lost.md'}, strict: true})
    await loadContent([version('docs', ['a.md'])])
    expect(() => render('docs/a.md')).toThrow('lost.md')
  })

  test('leaves a `site` with no list for the plugin to report', async () => {
    const {loadContent, render} = createSite(docs, {site: {folder: 'docs'}})
    await loadContent([])
    expect(() => render('docs/a.md')).toThrow('`list` must name')
  })

  test('says that it needs both halves', () => {
    const {remarkPlugin} = docusaurusBibtex({site})
    const processor = unified().use([remarkParse, remarkPlugin])
    expect(() => processor.runSync(processor.parse('[@a]'))).toThrow('bibtex.plugin')
  })
})
