// Pieces of a page that a host compiles apart: excerpts and partials.
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {compileSync} from '@mdx-js/mdx'
import {build} from 'esbuild'
import remarkBibtex from 'remark-bibtex'
import remarkFrontmatter from 'remark-frontmatter'
import {describe, expect, test} from 'vitest'
import {bibliography, brokenLinks, folderWith, render} from './helpers.js'

describe('an excerpt', () => {
  const start = '---\nstyle: plain\n---\n\nFirst [@vries] [@nothing]'
  function excerpt(rest, bibtexPiece) {
    const cwd = folderWith({'post.md': `${start}\n\n${rest}`})
    const file = {cwd, path: 'post.md', value: start, data: {bibtexPiece}}
    return render(file, {}, {before: [remarkFrontmatter]})
  }

  test.each(['<!-- truncate -->', '<!--more-->', '{/* truncate */}'])(
    'that ends at %s has the post’s numbers, and no list, id or message',
    (marker) => {
      const page = excerpt(`${marker}\n\n[@lind] [@oka]`)
      expect(page).toMatchObject({text: 'First [3] [nothing?]', keys: [], rules: []})
      expect(page.all('[id], a')).toEqual([])
    }
  )

  test('leads to the post where the host gives its address', () => {
    const page = excerpt('[@lind]', {excerpt: true, url: '/blog/post'})
    expect(page.one('.citation a').properties).toEqual({
      href: '/blog/post#ref-vries',
      role: 'doc-biblioref',
      title: expect.stringContaining('Vries')
    })
  })

  test.each([
    'First [@vries]\n\n<!-- truncate -->\n\nThen [@lind]',
    '[@vries] [@lind]\n\n<!-- truncate -->\n',
    '[@vries]\n\n***\n\n<!-- truncate -->\n\n[@lind]\n\n***'
  ])('is not the whole post %j, with its marker or without', (post) => {
    const cwd = folderWith({'post.md': post})
    for (const value of [post, post.replace('<!-- truncate -->', '')]) {
      expect(render({cwd, path: 'post.md', value}).keys).toEqual(['vries', 'lind'])
    }
  })
})

test('`{path}` in `idPrefix` gives each of several posts its own ids', () => {
  const page = render({path: 'posts/a b.md', value: '[@oka]'}, {idPrefix: '{path}-'})
  expect(page.one('li').properties.id).toBe('posts-a-b-ref-oka')
  expect(brokenLinks(page)).toEqual([])
})

/** Bundles and renders `page.mdx` as a host would, with each file compiled by itself. */
async function renderMdx(files, options = {}, entry = 'page.mdx') {
  const cwd = folderWith(files)
  const rules = []
  const load = ({path}) => {
    const file = compileSync(
      {cwd, path, value: readFileSync(path), data: {bibtexPiece: {compiled: true}}},
      {
        jsxImportSource: 'preact',
        remarkPlugins: [
          remarkFrontmatter,
          [remarkBibtex, {bibliography, printMessages: false, ...options}]
        ]
      }
    )
    rules.push(...file.messages.map(({ruleId}) => ruleId))
    return {contents: String(file)}
  }
  const contents = `import Page from ${JSON.stringify(join(cwd, entry))}
    import {h} from 'preact'
    import {render} from 'preact-render-to-string'
    result.html = render(h(Page))`
  const {outputFiles} = await build({
    stdin: {contents, resolveDir: import.meta.dirname},
    nodePaths: [join(import.meta.dirname, '../../../node_modules')],
    plugins: [{name: 'mdx', setup: ({onLoad}) => onLoad({filter: /\.mdx$/}, load)}],
    bundle: true,
    write: false
  })
  const result = {}
  new Function('result', outputFiles[0].text)(result)
  const {html} = result
  const all = (pattern) => Array.from(html.matchAll(pattern), (match) => match[1])
  const ids = all(/ id="([^"]*)"/g)
  return {
    html,
    rules,
    paragraphs: all(/<p>(.*?)<\/p>/gs).map((each) => each.replace(/<[^>]*>/g, '')),
    keys: all(/data-key="([^"]*)"/g),
    broken: [
      ...ids.filter((id, at) => ids.indexOf(id) !== at),
      ...all(/href="#([^"]*)"/g).filter((id) => !ids.includes(id))
    ]
  }
}

describe('a partial', () => {
  const files = {
    'page.mdx': "import Part from './_part.mdx'\n\nHost [@oka].\n\n<Part />\n\nEnd [@haddad].",
    '_part.mdx':
      "import Inner from './_inner.mdx'\n\n[@lind] [see <b>also</b> @oka; @okb, p. 3] \\citet{lind}\n\n<Inner />",
    '_inner.mdx': 'Inner [@vries].'
  }

  test('is numbered by the page that imports it, which has the one list', async () => {
    const page = await renderMdx(files)
    expect(page).toMatchObject({
      paragraphs: [
        'Host [1].',
        '[2] [see also 1, 3, p. 3] Lindqvist [2]',
        'Inner [4].',
        'End [5].'
      ],
      keys: ['oka', 'lind', 'okb', 'vries', 'haddad'],
      broken: [],
      rules: []
    })
    expect(page.html).toContain('<b>also</b>')
  })

  test('can stand twice on a page', async () => {
    const page = "import Part from './_inner.mdx'\n\n<Part />\n\n<Part />"
    expect(await renderMdx({...files, 'page.mdx': page})).toMatchObject({
      keys: ['vries'],
      broken: []
    })
  })

  test('has a list of its own where no page imports it', async () => {
    expect(await renderMdx(files, {}, '_part.mdx')).toMatchObject({
      keys: ['lind', 'oka', 'okb', 'vries'],
      broken: []
    })
  })

  test('takes the numbers of a site', async () => {
    const site = {list: 'references.mdx'}
    const pages = {...files, 'a.mdx': '[@haddad]', 'references.mdx': ''}
    expect(await renderMdx(pages, {site})).toMatchObject({
      paragraphs: [
        'Host [2].',
        '[3] [see also 2, 4, p. 3] Lindqvist [3]',
        'Inner [5].',
        'End [1].'
      ],
      keys: [],
      broken: [],
      rules: []
    })
  })

  test.each([
    ['part.mdx', '[@lind]', ['partial-apart']],
    ['_part.mdx', '---\nbibliographyText: "@misc{x, title = {T}}"\n---\n\n[@x]', ['partial-apart']],
    ['part.mdx', 'No citation.', []]
  ])('%s with %j gives the messages %j', async (name, text, rules) => {
    const page = `import Part from './${name}'\n\n[@oka]\n\n<Part />`
    expect((await renderMdx({'page.mdx': page, [name]: text})).rules).toEqual(rules)
  })

  test('cannot make an entry’s text into code', async () => {
    const bibliographyText = '@misc{x, author = {"`+a+` </>\\{b\\}"}, title = {"}, year = 2000}'
    const pages = {'page.mdx': "import P from './_p.mdx'\n\n<P />", '_p.mdx': '@x'}
    const {paragraphs} = await renderMdx(pages, {bibliography: undefined, bibliographyText})
    expect(paragraphs[0]).toContain('&lt;/>{b}')
  })
})
