import {toString as textOf} from 'mdast-util-to-string'
import rehypeAutolinkHeadings from 'rehype-autolink-headings'
import rehypeSlug from 'rehype-slug'
import remarkToc from 'remark-toc'
import {visit} from 'unist-util-visit'
import {expect, test} from 'vitest'
import {brokenLinks, render} from './helpers.js'

test('the headings of lists are nodes of the Markdown tree, inside their section', () => {
  const seen = []
  const name = () => (tree) =>
    visit(tree, 'heading', (node) => {
      seen.push(`${node.depth} ${textOf(node)}`)
      node.data = {...node.data, hProperties: {...node.data?.hProperties, id: `h${seen.length}`}}
    })
  const markdown = '## On \\citet{lind}\n\n```bibliography\nyear: 1998\ngroup: year\n```'
  const page = render(markdown, {bibliographyHeading: 'Works'}, {after: [name]})
  expect(seen).toEqual(['2 On Lindqvist [1]', '3 1998', '2 Works'])
  expect(page.all('section > h3#h2.bib-group, section#refs > h2#h3.bib-heading')).toHaveLength(2)
})

test.each(['before', 'after'])('a heading that cites is sound with remark-toc %s', (order) => {
  const markdown = '## Contents\n\n## A\n\n[@oka]\n\n## B [@lind]\n\n## B [@okb] \\cite{oka}'
  const rehype = [rehypeSlug, [rehypeAutolinkHeadings, {behavior: 'wrap'}]]
  const page = render(markdown, {}, {[order]: [remarkToc], rehype})
  expect(page.texts('ul a')).toEqual(['A', 'B [2]', 'B [3] [1]'])
  expect(page.all('a a')).toEqual([])
  expect(brokenLinks(page)).toEqual([])
})
