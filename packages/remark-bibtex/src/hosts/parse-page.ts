import {Lines} from 'bib-util'
import type {Root} from 'mdast'
import {findMarkers} from '../mdast/markers.js'
import {markParsed} from '../mdast/parsed.js'
import {readBlocks} from './markdown/blocks.js'
import {readInline} from './markdown/inline.js'
import {nestElements, ScriptReader} from './markdown/mdx.js'

const IMPORT = /^import .* from ['"]/m

/**
 * Reads a page that no host has parsed, to learn what it cites. It knows CommonMark, footnotes,
 * tables, math and MDX well enough to tell prose from what is not, and never throws on bad syntax.
 * The tree is not for rendering: it has no lists, rows, addresses or attributes.
 *
 * A site's index reads every page once more than its host does, and micromark would take longer
 * over that than a list on each page. A test holds the two parsers to the same citations.
 *
 * @param source The page, with its front matter blanked.
 * @param options.mdx Default: whether the page imports something, as `.md` can in Docusaurus.
 */
export function parsePage(source: string, {mdx}: {mdx?: boolean | undefined} = {}): Root {
  if (mdx === undefined && IMPORT.test(source)) {
    const tree = read(source, true)
    if (tree.children.some(({type}) => String(type) === 'mdxjsEsm')) return tree
  }
  return read(source, mdx === true)
}

function read(source: string, mdx: boolean): Root {
  const lines = new Lines(source)
  const scripts = mdx ? new ScriptReader() : undefined
  const {tree, texts, parents, links, footnotes} = readBlocks(source, lines, scripts)
  for (const {node, text, offset} of texts) {
    node.children = readInline(text, offset, {lines, scripts, links, footnotes})
  }
  if (mdx) for (const parent of parents) parent.children = nestElements(parent.children)
  findMarkers(tree)
  markParsed(tree)
  return tree
}
