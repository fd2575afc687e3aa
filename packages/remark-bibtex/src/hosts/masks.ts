// For a Markdown parser that takes no syntax extensions. Its tree is mended by recover.ts, but an
// MDX parser would not get that far with the braces of a citation.
import type {Node, Parent, Root} from 'mdast'
import {parsePage} from './parse-page.js'
import {recoverCitations} from './recover.js'

export interface MaskedPage {
  /** The page as it was typed. */
  source: string
  /** The Markdown to parse. */
  markdown: string
  /** Turns the tree of `markdown`, in place, into one with citation nodes. */
  unmask(tree: Root): undefined
}

// Unicode keeps these noncharacters for a program's own use, so no text has them.
const [OPEN_BRACE, CLOSE_BRACE] = ['\ufdd0', '\ufdd1']

const unshield = (text: string): string =>
  text.replaceAll(OPEN_BRACE, '{').replaceAll(CLOSE_BRACE, '}')

/**
 * Keeps an MDX parser from reading the braces of `@{key}`, `\cite{key}` and `::: {#refs}` as
 * JavaScript. `unshieldBraces` brings them back.
 */
export function shieldBraces(mdx: string): string {
  let result = ''
  for (const position of placesOfSyntax(parsePage(mdx, {mdx: true}))) {
    const [start = 0, end = 0] = [position?.start.offset, position?.end.offset]
    result += mdx.slice(result.length, start)
    result += mdx.slice(result.length, end).replaceAll('{', OPEN_BRACE).replaceAll('}', CLOSE_BRACE)
  }
  return result + mdx.slice(result.length)
}

/** Undoes `shieldBraces` throughout the tree of `source`, in place. Gives the page as it was typed. */
export function unshieldBraces(source: string, tree: Root): string {
  if (source.includes(OPEN_BRACE)) unshieldStrings(tree)
  return unshield(source)
}

/**
 * Finds the citations in another parser's tree. `applyCitations` does so unaided, so this is needed
 * only by a caller that wants the citation nodes before they are worded.
 */
export function maskCitations(source: string, _tree?: Root): MaskedPage {
  return {
    source: unshield(source),
    markdown: source,
    unmask(tree) {
      recoverCitations(tree, unshieldBraces(source, tree))
    }
  }
}

function placesOfSyntax(parent: Parent): Array<Node['position']> {
  const places = parent.children.flatMap((node) => {
    if (node.type === 'citationCommand' || node.type === 'bibliographyMarker') return node.position
    const children = 'children' in node ? node.children : (node.data?.citationCaption ?? [])
    const keys = node.type === 'citation' ? node.cites.map(({position}) => position) : []
    return [...keys, ...placesOfSyntax({type: node.type, children})]
  })
  return places.sort((left, right) => (left?.start.offset ?? 0) - (right?.start.offset ?? 0))
}

function unshieldStrings(record: object): void {
  for (const [name, value] of Object.entries(record)) {
    if (typeof value === 'string') Reflect.set(record, name, unshield(value))
    else if (typeof value === 'object' && value !== null) unshieldStrings(value)
  }
}
