import rehypeStringify from 'rehype-stringify'
import remarkBibtex from 'remark-bibtex'
import {parseCitations} from 'remark-bibtex/parse'
import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {brokenLinks, render, withKeys} from './helpers.js'

const tex = String.raw
const gfm = {before: [remarkGfm]}

test('a citation is a node with its keys, notes and places', () => {
  const [citation] = parseCitations('[see @a, *p. 3*; -@{b.}]').children[0].children
  expect(citation).toMatchObject({
    type: 'citation',
    inText: false,
    cites: [
      {key: 'a', position: {start: {column: 6}, end: {column: 8}}},
      {key: 'b.', braced: true, suppressAuthor: true}
    ],
    children: [
      {type: 'citationNote', cite: 0, side: 'prefix', children: [{value: 'see'}]},
      {type: 'text', value: ' '},
      {type: 'citationNote', cite: 0, side: 'suffix', children: [{type: 'emphasis'}]}
    ],
    position: {start: {offset: 0}, end: {offset: 24}}
  })
})

test.each([
  'a [b; c] d; e] ![f; g] [[h;]] [i; j](k) ![l; m](n)',
  '[a;b] and [x][a;b]\n\n[a;b]: /url',
  '- [x] done; [ ] not\n\n| [a; b] | c |\n| - | - |'
])('Markdown with no citation parses as it does without the plugin: %j', (markdown) => {
  const plain = unified().use(remarkParse).use(remarkGfm)
  expect(plain().use(remarkBibtex).parse(markdown)).toEqual(plain.parse(markdown))
})

describe.each([
  ['before', {before: [remarkGfm, remarkDirective, remarkMath, remarkMdx]}],
  ['after', {after: [remarkGfm, remarkDirective, remarkMath, remarkMdx]}]
])('with GFM, directives, math and MDX %s the plugin', (_, plugins) => {
  const keys = [
    'doe:tex',
    'doe.com',
    'a*b',
    'c*d',
    'a$b',
    'c$d',
    'a_b_c',
    'a--b',
    'x<y',
    '2019A&A...625A.13L',
    'www.x.org',
    'end_'
  ]
  test.each([
    ['[@doe:tex]', '[1]', ['doe:tex']],
    ['@doe:tex.', 'Other [1].', ['doe:tex']],
    ['[-@doe.com]', '[1]', ['doe.com']],
    ['[@a*b; @c*d]', '[1, 2]', ['a*b', 'c*d']],
    ['[@{a*b}] and @{c*d}', '[1] and Other [2]', ['a*b', 'c*d']],
    ['[@a$b; @c$d]', '[1, 2]', ['a$b', 'c$d']],
    ['[@a_b_c; @x<y; @www.x.org]', '[1–3]', ['a_b_c', 'x<y', 'www.x.org']],
    ['[@a--b, p. 3]', '[1, p. 3]', ['a--b']],
    ['[@end_]', '[1]', ['end_']],
    ['@2019A&A...625A.13L, too', 'Other [1], too', ['2019A&A...625A.13L']],
    [tex`\citep[p.~3]{doe:tex,a_b_c}`, '[1, 2, p. 3]', ['doe:tex', 'a_b_c']]
  ])('%s keeps its keys whole', (markdown, text, cited) => {
    expect(render(markdown, withKeys(...keys), plugins)).toMatchObject({
      text,
      keys: cited,
      rules: []
    })
  })
})

test('a key stays whole after smart punctuation', () => {
  const smarten = (node) => {
    if (node.type === 'text') node.value = node.value.replaceAll('--', '—')
    node.children?.forEach(smarten)
  }
  const page = render('[@a--b] and @a--so', withKeys('a', 'a--b'), {before: [() => smarten]})
  expect(page).toMatchObject({text: '[1] and Other [2]—so', keys: ['a--b', 'a']})
})

test.each([
  'Install @types/node, or ask @some_one_.',
  '_ask @handle_ and *@other*',
  '@handle [p. 3] and @handle [*x*]',
  '[@oka](https://example.org) and [by @oka][r]\n\n[r]: /r',
  '`[@oka]` and $[@oka]$ and <code>[@oka]</code> and <a href="/">@oka</a>',
  'me@oka and me@oka.org and @oka@example.org',
  'https://example.org/@oka and www.example.org/?q=@oka',
  tex`\@oka and [\@oka] and \\cite{oka} and \sight{oka} and \cite{}`
])('%j is not a citation', (markdown) => {
  for (const before of [[remarkMath], [remarkMath, remarkGfm]]) {
    const raw = {allowDangerousHtml: true}
    const plain = unified().use(remarkParse).use(before).use(remarkRehype, raw)
    const html = String(plain.use(rehypeStringify, raw).processSync(markdown))
    expect(render(markdown, {}, {before})).toMatchObject({html, rules: [], keys: []})
  }
})

test.each([
  ['@handle [@oka]', '@handle [1]'],
  ['@types/node [see @oka, p. 3; @lind]', '@types/node [see 1, p. 3; 2]'],
  ['@handle [x; see @oka]', '@handle [x; see 1]'],
  ['[@oka, via @handle]', '[1, via @handle]'],
  ['https://example.org/[@oka]', 'https://example.org/[1]'],
  ['_see @lind_', 'see Lindqvist [1]']
])('%s keeps its citation', (markdown, text) => {
  expect(render(markdown)).toMatchObject({text, rules: []})
})

describe('reading order', () => {
  test('runs through headings, tables, lists and notes', () => {
    const page = render(
      '# [@vries]\n\n| [@okb, after @haddad; @lind] |\n| - |\n\n- *[@oka]*',
      {},
      gfm
    )
    expect(page.keys).toEqual(['vries', 'okb', 'haddad', 'lind', 'oka'])
  })

  test('reads a footnote at its reference, and an unused one never', () => {
    const page = render(
      '[^b]: [@okb]\n\n[^c]: [@nothing]\n\nA[^a] [@lind] B[^b][^a]\n\n[^a]: [@oka][^a]',
      {},
      gfm
    )
    expect(page).toMatchObject({keys: ['oka', 'lind', 'okb'], rules: []})
    expect(brokenLinks(page)).toEqual([])
  })

  test('takes in captions', () => {
    const page = render(
      '![After *@lind* [p. 2], @me](a.png)\n\n<figcaption>\n\n[@oka]\n\n</figcaption>\n\n![From [@okb]](b.png)'
    )
    expect(page.all('img').map(({properties}) => properties.alt)).toEqual([
      'After Lindqvist [1] [p. 2], @me',
      'From [3]'
    ])
    expect(page.keys).toEqual(['lind', 'oka', 'okb'])
    expect(brokenLinks(page)).toEqual([])
  })
})

test('a citation inside a link is not a link itself', () => {
  const page = render('[the paper [@oka]](https://example.org)')
  expect(page.text).toBe('the paper [1]')
  expect(page.all('a a')).toEqual([])
  expect(brokenLinks(page)).toEqual([])
})

describe('LaTeX commands', () => {
  test.each([
    [tex`shown~\cite{oka}`, 'shown [1]'],
    [tex`\cite[\S~2--3]{oka}`, '[1, § 2–3]'],
    [tex`\citep[{[sic]}][]{oka}`, '[[sic] 1]'],
    ['> \\citep[see]\n> [p.\n> 3]{oka,\n>   lind} on', '[see 1, 2, p. 3] on'],
    [tex`\textcite{lind} \parencite{oka} \autocite{okb}`, 'Lindqvist [1] [2] [3]'],
    [
      tex`\citeauthor{vries}; \citeauthor*{vries}; \citeyear{vries}`,
      'van der Vries et al.; van der Vries, Okafor, and Okafor; 2021'
    ]
  ])('%s', (markdown, text) => {
    expect(render(markdown)).toMatchObject({text, rules: []})
  })

  test('nocite lists in its turn and prints nothing', () => {
    const page = render('\\nocite{lind}\n\nA\\nocite{okb} [@oka]')
    expect(page.texts('p')).toEqual(['A [3]'])
    expect(page.keys).toEqual(['lind', 'okb', 'oka'])
    expect(render('\\nocite{*}').keys).toHaveLength(5)
  })
})

test('a plugin that reads the text nodes in a row sees a space between notes', () => {
  let seen = ''
  const read = (node) =>
    node.type === 'text' ? node.value : (node.children ?? []).map(read).join('')
  const reader = () => (tree) => {
    seen = read(tree)
  }
  render('[see @a, "One"; "Two" @b]', withKeys('a', 'b'), {before: [reader]})
  expect(seen).toBe('see "One" "Two"')
})
