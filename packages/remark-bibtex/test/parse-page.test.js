// The light parser must show the plugin what a host's parser would.
import fc from 'fast-check'
import remarkBibtex from 'remark-bibtex'
import {parsePage} from 'remark-bibtex/parse'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {expect, test} from 'vitest'

const markdown = unified().use(remarkParse).use([remarkGfm, remarkMath, remarkBibtex])
const mdx = markdown().use(remarkMdx)
const settings = {seed: 14, numRuns: Number(process.env.FUZZ_RUNS ?? 300)}

/** What the plugin reads, in order: each thing with its place and the nodes that it stands in. */
function outline(parent, path = '') {
  return (parent.children ?? parent.data?.citationCaption ?? []).flatMap((node) => {
    const {type, name, position} = node
    const facts = {
      citation: () => [node.inText, node.cites.map(({key}) => key), position.start],
      citationCommand: () => [node.value, position.start],
      bibliographyMarker: () => [],
      footnoteReference: () => [node.identifier],
      mdxjsEsm: () => [node.value],
      heading: () => [node.depth],
      code: () => node.lang === 'bibliography' && [node.value]
    }[type]?.()
    const context = /^(?:link|image|footnoteDefinition)/.exec(type)?.[0] ?? name
    const inside = outline(node, context ? `${path}/${context}` : path)
    return facts || name ? [`${path} ${name ?? type} ${JSON.stringify(facts)}`, ...inside] : inside
  })
}

function expectSame(source, parser) {
  expect(outline(parsePage(source, {mdx: parser === mdx}))).toEqual(outline(parser.parse(source)))
}

const shared = [
  '[see *also* @a, p. 3; -@b] and @c [p. 4], [*@d*] _@e_ [@f*g; @h*i] @{j,k}',
  'me@a @b@c.org \\@d &#64;e https://example.org/@f www.example.org/?q=@g (@h)',
  '`@a` ``x ` @b`` ` @c\n\n$@d$ $$@e$$\n\n$$\n@f\n\n@g\n$$\n\n@h',
  '[@a](u) [x [@b]](u "@c") ![y [@d]](@e) [@f][r] [@g][none] [r]\n\n[r]: /@h "@i"',
  '[@a]: not a definition\n\n[@b]: /url\n[@b] [@c]',
  '> q \\citep[see]\n> [p. 3]{a,\n>   b} [@c,\nlazy; @d]\n> ```\n> @e\n\n@f',
  '- @a\n\n  ```js\n  @b\n  ```\n\n  1. @c\n\n     ~~~\n     @d\n- @e',
  '````md\n```\n@a\n```\n````\n\n```bibliography\nkeys: [b]\n  year: 2\n```\n```\n@c',
  'A[^1] [^none] B[^Two]\n\n[^two]: @a\n\n    more @b\n\n[^1]: @c\nlazy @d\n\n@e',
  'text @a\n| [@b | @c] | `x | @d` |\n| - | :-: | - | - |\n| @e \\| x | [@f] |\n\n[@g | @h]',
  '# One [@a] #\n\nTwo @b\n===\n\nThree\n--\n\n***\n\n#no @c',
  '[^ref]\n\n::: {#refs}\n:::\n\n\\bibliography{x}\n\n\\[^ref]',
  '\ufeff\r\né😀 [@a;\r\n@b]\r\n\r\n```\r\n@c\r\n```\r\n\\cite{d,\r\ne}'
]

test.each([
  ...shared.map((source) => source.replace('\ufeff', '')),
  '    @a\n\n\t@b\n\ntext\n    @c\n\n- x\n\n      @d\n\n    @e\n\n-     @f',
  '<!--\n@a\n\n@b\n--> @c\n\n@d <!-- @e --> <b title="@f">@g</b> <https://x.org/@h> <i@j.org>',
  '<div>\n@a\n\n@b\n<span>\n@c\n\n<span>\n@d\n\n<pre>\n\n@e\n</pre>\n@f\n\n<div id="refs"></div>',
  'import @a\n\n{@c}\n\n```js\nimport a from "b"\n```'
])('Markdown: %j', (source) => expectSame(source, markdown))

test.each([
  ...shared.map((source) => source.replace('\ufeff', '')),
  "import A from '@a/b'\nexport const x = {\n  y: '@c}',\n\n  z: `@d`\n}\n\n@e\nimport @f",
  "{/* don't @a\n\n} @b */}\n\n@c {'@d}'} {[1].map(() => <i>don't @e</i>)} \\cite{f} @{g}",
  '<A b="@a>" c={{d: "@b"}}\n\n  e>\n    @c\n\n    <Part />\n    <code>@d</code> <B.C>[@e]</B.C>\n</A>',
  '<pre>\n\n@a\n\n</pre>\n\n<>@b</> 1 < 2 @c\n\n    ```\n    @d\n    ```'
])('MDX: %j', (source) => expectSame(source, mdx))

test('a page that imports something is MDX, whatever its name', () => {
  const {children} = parsePage("import Part from './_part.md'\n\n<Part />")
  expect(children).toMatchObject([{type: 'mdxjsEsm'}, {name: 'Part'}])
})

test('prices are not math, since a host may have no math at all', () => {
  expect(outline(parsePage('From $5 [@a] to $6.'))).toHaveLength(1)
})

test('a heading keeps its words, for the title of the page', () => {
  const words = (node) => node.value ?? node.children.map(words).join('')
  expect(words(parsePage('# The *real* `x` &eacute; \\* [link](u) ##'))).toBe('The real x é * link')
})

const inline = fc
  .array(
    fc.constantFrom(
      ...'@a|@b:c|@d_e|@{f}|\\cite{g}|[|]|[@h]|; |, | |x|.|-|\\|`|(u)|!| *y* |&amp;|[^n]'.split('|')
    ),
    {maxLength: 8}
  )
  .map((parts) => parts.join(''))
const line = fc
  .tuple(
    fc.array(fc.constantFrom('> ', '- ', '1. ', '  ', '    ', '\t'), {maxLength: 2}),
    fc.oneof(
      inline,
      inline,
      fc.constantFrom('', '', '```', '~~~', '# @z', '---', '[^n]: @y', '<div>')
    )
  )
  .map(([prefixes, text]) => prefixes.join('') + text)

test('random pages cite the same keys', () => {
  const keys = (tree) => outline(tree).filter((fact) => fact.includes('citation'))
  const property = fc.property(fc.array(line, {maxLength: 6, size: 'max'}), (lines) => {
    const source = lines.join('\n')
    expect(keys(parsePage(source))).toEqual(keys(markdown.parse(source)))
  })
  fc.assert(property, settings)
})
