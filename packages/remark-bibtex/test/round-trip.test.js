import remarkBibtex, {citationToMarkdown} from 'remark-bibtex'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {cases} from '../../../test/conformance/pandoc/cases.mjs'
import {bibliography, render, withKeys} from './helpers.js'

const tex = String.raw

function processor(options) {
  return unified().use(remarkParse).use(remarkGfm).use(remarkBibtex, options).use(remarkStringify)
}

describe.each([
  'A [@oka] and [see @oka, *passim*; -@okb p. 3; e.g.,@{lind}: 4].',
  '@oka, @oka [p. 3], @oka[p. 3; see @okb] and [@oka, citing @okb].',
  'Ask @handle [@oka] about @types/node [p. 3] and [@unknown].',
  tex`Not \@oka, \\cite{oka} or [@oka, x\; y\]].`,
  tex`Shown~\cite{oka} by \citet*[see][p.~3]{oka, okb} \nocite{lind}.`,
  '\\nocite{lind}',
  '# A [@oka]\n\n> *B [@okb, p. 3]*',
  'A[^1]\n\n[^1]: [@oka]\n\n[^2]: [@okb]',
  '![After [@oka] and @handle](a.png "T") ![a](a) ![b][c] [@user](/u)\n\n[c]: c.png',
  '[@oka]\n\n[^ref]\n\nEnd.',
  '[@oka]\n\n\\bibliography',
  '[@oka]\n\n::: {#refs}\n:::',
  '\\[^ref]\n\n\\\\bibliography',
  '## A\n\n[@oka]\n\n## B\n\n[@okb]',
  '```bibliography\ntype: book\n```'
])('%j', (source) => {
  const markdown = `${source}\n`
  test('survives parsing', () => {
    const plain = processor({})
    expect(plain.stringify(plain.parse(markdown))).toBe(markdown)
  })

  test.each([
    {bibliography},
    {bibliography, citations: 'superscript', sectionBibliographies: 2},
    {bibliography, style: 'author-year', suppressBibliography: true},
    {}
  ])('survives the transform %#', (options) => {
    expect(String(processor(options).processSync(markdown))).toBe(markdown)
  })
})

test('every case of the pandoc comparison renders the same after a round trip', () => {
  const options = withKeys('a', 'b', 'c', 'a.', 'a--b', 'a*b')
  const html = (markdown) =>
    render(markdown, options, {before: [remarkGfm]}).html.replace(/\s+/g, ' ')
  for (const markdown of cases) {
    expect(html(String(processor(options).processSync(markdown))), markdown).toBe(html(markdown))
  }
})

test('a citation built by hand is printed, with braces where its key needs them', () => {
  const citation = {
    type: 'citation',
    inText: false,
    cites: [{key: 'a:b'}, {key: 'c,d'}],
    children: []
  }
  const tree = {type: 'root', children: [{type: 'paragraph', children: [citation]}]}
  const printer = unified()
    .data('toMarkdownExtensions', [citationToMarkdown()])
    .use(remarkStringify)
  expect(printer.stringify(tree)).toBe('[@a:b; @{c,d}]\n')
})

test('a second run over the same tree changes nothing', () => {
  const plugin = processor({bibliography, citations: 'superscript'})
  const tree = plugin.runSync(
    plugin.parse('A [see @oka; @okb] b [@lind] c~\\citet{oka}\n\n\\nocite{vries}')
  )
  expect(plugin.runSync(structuredClone(tree))).toEqual(tree)
})
