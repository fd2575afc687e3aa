// Trees from parsers that did not run the citation syntax, or ran another over it.
import rehypeStringify from 'rehype-stringify'
import remarkBibtex, {applyCitations} from 'remark-bibtex'
import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {bibliography, render, withKeys} from './helpers.js'

const tex = String.raw
const options = withKeys('a', 'b', 'doe:tex', 'doe.com', 'a--b', 'a*b', 'c*d', 'a$b', 'c$d')
const syntax = [remarkGfm, remarkMath, remarkDirective]
const parser = unified().use(remarkParse).use(syntax)
const html = unified().use(remarkRehype).use(rehypeStringify)

function finish(tree, source, settings = options) {
  const file = new VFile(source)
  applyCitations(tree, file, settings)
  return {html: html.stringify(html.runSync(tree)), messages: file.messages.map(String)}
}

const native = (source) => finish(parser().use(remarkBibtex).parse(source), source)
const words = ({html}) =>
  html
    .replace(/<section.*|<[^>]*>/gs, '')
    .replaceAll('\u00a0', ' ')
    .trim()

function changeText(tree, change) {
  visit(tree, 'text', (node) => {
    node.value = change(node.value)
  })
  return tree
}

const PAGES = [
  '[see *also* @a, p. 3; -@b] and @a [p. 4] in [0, 1) @b [p. 5]',
  '[@doe:tex] [-@doe.com] [@{a*b}; @{c*d}] [@a*b; @c*d] [@a$b; @c$d] @doe:tex[p. 3]',
  tex`see~\cite{a} and \citep[p.~3]{a,b} or \citep[p.~4]{doe:tex} \nocite{*} \nocite{*}`,
  '`@a` $@b$ x@a.org [@a](https://example.org) https://example.org/@a @types/node [@b]',
  '| x | y |\n| - | - |\n| [@a | @b] |\n\n![A figure [@a]](x.png)\n\n[^ref]\n\nAfter.',
  ':::note[One [@a]]\n@b\n:::'
]

test.each([
  ...PAGES,
  '> - \\citep[see]\n>   [p. 3]{a} &amp; [@a,\n>   p. 3 \\] &#59; x] **strong.**[@b]',
  tex`\@a and [\@a] and &#64;a and \\cite{a} and \[@b\] and [@lost]`,
  tex`\[^ref]`
])('with its source, a tree gives the HTML and messages of the syntax: %j', (source) => {
  expect(finish(parser.parse(source), source)).toEqual(native(source))
})

test.each(PAGES)('with neither source nor positions too: %j', (source) => {
  const tree = parser.parse(source)
  visit(tree, (node) => {
    node.position = undefined
  })
  expect(finish(tree, '').html).toBe(native(source).html)
})

test('an escape holds in text that has lost its position', () => {
  const source = tex`\@a and @b at www.example.org/x_`
  const tree = parser.parse(source)
  tree.children[0].children[0].position = undefined
  expect(words(finish(tree, source))).toMatch(/^@a and Other \[1\] at/)
})

test('punctuation that the host has curled stays so, and does not get at a key', () => {
  const source = tex`"So" -- [@{a--b}, "Sky" 3--4]... \cite{a--b} and @a--b's`
  const curl = (text) =>
    text
      .replaceAll('--', '–')
      .replaceAll('...', '…')
      .replace(/"(\w+)"/g, '“$1”')
      .replace("'", '’')
  expect(words(finish(changeText(parser.parse(source), curl), source))).toBe(
    '“So” – [1, “Sky” 3–4]… [1] and Other [1]’s'
  )
})

test('MDX that was parsed without the syntax gives back its braces', () => {
  const source = tex`\cite{a} and @{b} {1 + 1}`
  const tree = parser().use(remarkMdx).parse(source)
  applyCitations(tree, new VFile(source), options)
  expect(tree.children[0].children.map(({type}) => type)).toEqual([
    ...['citationCommand', 'text', 'citation', 'text', 'mdxTextExpression']
  ])
})

test('a marker that names the database is found before the settings are read', () => {
  const source = `[@oka]\n\n\\bibliography{${bibliography}}`
  expect(words(finish(parser.parse(source), source, {}))).toBe('[1]')
})

test('blocks that a plugin brings in from elsewhere are read too', () => {
  const include = () => (tree) => {
    tree.children.push(...parser.parse('*Included* [@{a*b}; @{c*d}].').children)
  }
  const page = render('The page itself, which is long enough [@a].', options, {before: [include]})
  expect(page.texts('p')[1]).toBe('Included [2, 3].')
})

describe('brackets that another syntax has taken', () => {
  const text = (value) => ({type: 'text', value})
  const page = (...children) => ({type: 'root', children: [{type: 'paragraph', children}]})
  const span = (value, attributes = {}) => ({
    type: 'textComponent',
    name: 'span',
    attributes,
    data: {hName: 'span'},
    children: [text(value)]
  })

  test('as spans, which stay spans where they cite nothing or have attributes', () => {
    const tree = page(
      ...[span('@a, p. 3; @b'), text(' @b '), span('p. 4'), text(' and '), span('x')],
      span('@a', {class: 'c'})
    )
    const result = finish(tree, '')
    expect(words(result)).toBe('[1, p. 3; 2] Other [2, p. 4] and xOther [1]')
    expect(result.html).toContain('<span>x</span>')
  })

  test('as spans, after the citation syntax has found the keys in them', () => {
    const spans = () => (tree) => {
      const [{children}] = tree.children
      children.splice(0, Number.POSITIVE_INFINITY, {...span(''), children: [...children]})
    }
    expect(render('see @a; -@b', options, {before: [spans]}).text).toBe('[see 1, 2]')
  })

  test('as references to links that are not defined', () => {
    const reference = {type: 'linkReference', identifier: '@b', label: '@b', referenceType: 'full'}
    expect(words(finish(page({...reference, children: [text('@a')]}), ''))).toBe('[1][2]')
  })
})

describe('what cannot be mended is reported, once', () => {
  test.each(['*see @a*b* and *see @c*d*', '@doe:tex[^1]\n\n[^1]: A note.'])('%j', (source) => {
    expect(finish(parser.parse(source), source).messages).toEqual([
      expect.stringMatching(/^1:\d+.*Markdown parser took .* for its own syntax/)
    ])
  })

  test('a paragraph that was taken for HTML, but not what is HTML in any host', () => {
    const messages = (value) =>
      finish({type: 'root', children: [{type: 'html', value}]}, '').messages
    expect(messages('<Note>See [@a].</Note>')).toEqual([expect.stringContaining('for HTML')])
    expect(messages('<script>\nconst example = "[@a]"\n</script>')).toEqual([])
  })

  test('a node of an unknown syntax that holds a citation', () => {
    const source = '[[@a]]'
    const tree = parser.parse(source)
    Object.assign(tree.children[0].children[0], {type: 'wikiLink', value: '@a'})
    expect(finish(tree, source).messages).toEqual([expect.stringContaining('`wikiLink`')])
  })
})

test('an apostrophe after a citation is no opening quote, before or after the plugin', () => {
  // As remark-smartypants, this reads all the text nodes as one text.
  const curl = () => (tree) => {
    let before = ' '
    changeText(tree, (value) =>
      value.replace(/./gs, (character) => {
        const curled = /[\p{L}\p{M}]/u.test(before) ? '’' : '‘'
        before = character
        return character === "'" ? curled : character
      })
    )
  }
  for (const plugins of [{before: [curl]}, {after: [curl]}]) {
    expect(render("See @a's and @b [p. 3]'s", options, plugins).text).toBe(
      'See Other [1]’s and Other [2, p. 3]’s'
    )
  }
  expect(render("@a's", options).text).toBe("Other [1]'s")
})

test('the escapes that Prettier puts in keys are no part of them', () => {
  expect(render(tex`[@{a\*b}] \cite{c\*d}`, options)).toMatchObject({text: '[1] [2]', rules: []})
  expect(render(tex`\nocite{\*}`, withKeys('a', 'b')).keys).toEqual(['a', 'b'])
})
