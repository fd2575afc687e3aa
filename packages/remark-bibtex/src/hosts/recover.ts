// Finds the citations in a tree whose parser did not run our syntax (Sätteri, mdsvex), or gave some
// of it to another (Nuxt's spans). The source tells what was typed; the tree tells what is prose.
import {Lines, quote} from 'bib-util'
import type {Image, Node, Parent, Root, RootContent} from 'mdast'
import {findMarkers, isMarker} from '../mdast/markers.js'
import {eachTextBlock, isParsed, markParsed} from '../mdast/parsed.js'
import {span} from '../mdast/siblings.js'
import {htmlBlockEnd} from './markdown/html.js'
import {isBrackets, type Page, toPieces} from './recover/pieces.js'
import {rebuild} from './recover/rebuild.js'
import {search} from './recover/search.js'

/** A citation that the host's parser has damaged past repair. */
export interface Loss {
  reason: string
  position: Node['position']
}

/**
 * Makes `tree` what it would be had the citation syntax been run. It leaves alone a tree for which
 * it has. `source` is what was parsed, or `''` when that is not to be had.
 */
export function recoverCitations(tree: Root, source: string): Loss[] {
  let identifiers: Set<string> | undefined
  const page: Page = {
    source,
    defines(identifier) {
      identifiers ??= new Set(definitionsIn(tree))
      return identifiers.has(identifier.toUpperCase())
    }
  }
  const lines = new Lines(source)
  const losses: Loss[] = []
  let isForeign = false
  eachTextBlock(tree, (block) => {
    const parsed = isParsed(block)
    if (parsed && !hasNode(block, (node) => isBrackets(node, page))) return
    isForeign = true
    losses.push(...recoverBlock(block, page, lines, parsed))
  })
  if (isForeign) {
    findMarkers(tree)
    markParsed(tree)
  }
  return [...losses, ...tree.children.flatMap(lossInHtml)].slice(0, 1)
}

/** mdsvex takes for HTML any paragraph that starts with a tag, where CommonMark has prose. */
function lossInHtml(node: RootContent): Loss[] {
  if (node.type !== 'html' || !/\[-?@[\w{]|\\cite/.test(node.value)) return []
  const [firstLine = ''] = node.value.trimStart().split(/[\r\n]/, 1)
  if (htmlBlockEnd(firstLine, false)) return []
  const reason =
    "The site's Markdown parser took this paragraph for HTML, so its citations stay as typed; put a blank line after the tag"
  return [{reason, position: node.position}]
}

function recoverBlock(block: Parent, page: Page, lines: Lines, parsed: boolean): Loss[] {
  const pieces = toPieces(block, page)
  const typed = pieces.map((piece) => piece.typed).join('')
  if (block.type === 'paragraph' && block.children.length > 0 && isMarker(typed)) {
    const position = span(block.children[0], block.children.at(-1))
    block.children = [{type: 'text', value: typed, position}]
    return []
  }
  if (!parsed) for (const {node} of pieces) if ('alt' in node) recoverCaption(node as Image, page)
  const findings = search(pieces, page, parsed)
  const cites = findings.tokens.length > 0 || pieces.some(({node}) => node.type === 'citation')
  if (cites || typed.includes('\\@')) block.children = rebuild(pieces, findings, lines)
  return findings.lost.map(({node, typed}) => ({
    reason: `The site's Markdown parser took ${quote(typed)} in a citation for its own syntax (\`${node.type}\`), so the text here may be wrong; rename the key, or move the citation out of that syntax`,
    position: node.position
  }))
}

/** An image's description has been flattened to a string, so only that is searched. */
function recoverCaption(image: Image, page: Page): void {
  if (!image.alt || image.data?.citationCaption) return
  const source = page.source.slice(image.position?.start.offset, image.position?.end.offset)
  const pieces = toPieces({type: 'paragraph', children: [{type: 'text', value: image.alt}]}, page)
  const findings = search(pieces, {...page, source}, false)
  if (findings.tokens.length === 0) return
  image.data = {...image.data, citationCaption: rebuild(pieces, findings, new Lines(''))}
}

function hasNode({children}: Parent, test: (node: Node) => boolean): boolean {
  return children.some((child) => 'children' in child && (test(child) || hasNode(child, test)))
}

function definitionsIn({children}: Parent): string[] {
  return children.flatMap((node) => {
    if (node.type === 'definition') return node.identifier.toUpperCase()
    return 'children' in node && node.type !== 'paragraph' ? definitionsIn(node) : []
  })
}
