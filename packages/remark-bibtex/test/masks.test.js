// A unified parser without our syntax stands for the parser that takes no extensions.
import rehypeStringify from 'rehype-stringify'
import remarkBibtex, {applyCitations} from 'remark-bibtex'
import {maskCitations, shieldBraces} from 'remark-bibtex/masks'
import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'

const keys = ['a', 'b', 'doe:tex', 'doe.com', 'a*b', 'c*d', '2019A&A...6']
const options = {
  bibliographyText: keys
    .map((key) => `@misc{${key}, author = {Invented Name}, title = {T}, year = 2000}`)
    .join('\n')
}

function pipeline(syntax) {
  return unified()
    .use(remarkParse)
    .use([remarkGfm, remarkMath, remarkDirective, ...syntax])
}

function finish(tree, file) {
  const html = unified().use(remarkRehype).use(rehypeStringify)
  return {html: html.stringify(html.runSync(tree)), messages: file.messages.map(String)}
}

function native(source, syntax = []) {
  const processor = pipeline(syntax).use(remarkBibtex, options)
  const file = new VFile(source)
  return finish(processor.runSync(processor.parse(file), file), file)
}

function masked(source, syntax = []) {
  const parser = pipeline(syntax)
  const page = maskCitations(source, parser.parse(source))
  const tree = parser.parse(page.markdown)
  const file = new VFile(page.source)
  page.unmask(tree)
  applyCitations(tree, file, options)
  return {...finish(tree, file), tree}
}

test.each([
  '[see *also* @a, p. 3; -@b] and @a [p. 4]',
  '[@doe:tex] [-@doe.com] [@{a*b}; @{c*d}] [@a*b; @c*d]',
  'see~\\cite{a} and \\citep[p.~3]{a,b} \\nocite{doe.com}',
  '> - [@a,\n>   p. 3] **strong.**[@b] _x_[@a]',
  '`@a` $@b$ x@a.org \\@a [@a](https://example.org) @types/node [@b]',
  '    @a\n\n<div>\n@a\n</div>\n\n$$\n@a\n$$\n\n@b',
  '@a[^n] [x; y]\n\n[^n]: @b\n\n    More [@doe.com].',
  '| x | y |\n| - | - |\n| [@a | @b] |\n\n- [x] @a; done',
  '![A figure [@a]](x.png) [@b][r]\n\n[r]: /url',
  '[@a] <b title="@b">@b</b>\n\n[^ref]\n\nAfter.',
  'é😀 [@a; @lost]\r\n\r\n# @b',
  'Nothing [to; see].'
])('gives the HTML and messages of the plugin for %j', (source) => {
  expect(masked(source)).toMatchObject(native(source))
})

test('leaves MDX its JavaScript, and takes the braces of citations', () => {
  const source = [
    "import x from '@a/b';",
    '<X y="@{a}" z={["@a"]}>\n    [@{2019A&A...6}] {1 + 1} \\cite{doe:tex} `\\cite{b}`\n</X>',
    '::: {#refs}\n:::',
    'End.'
  ].join('\n\n')
  const {html, tree} = masked(shieldBraces(source), [remarkMdx])
  expect(html).toBe(native(source, [remarkMdx]).html)
  expect(html).toContain('data-cites="2019A&#x26;A...6"')
  expect(tree.children[1].attributes).toMatchObject([{value: '@{a}'}, {value: {value: '["@a"]'}}])
})
