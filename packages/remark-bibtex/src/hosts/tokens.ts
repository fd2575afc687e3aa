import type {Nodes} from 'mdast'
import {fromMarkdown} from 'mdast-util-from-markdown'
import type {Extension} from 'micromark-util-types'
import {citationFromMarkdown} from '../mdast/from-markdown.js'
import type {Sibling} from '../mdast/siblings.js'
import {citationSyntax} from '../syntax/index.js'

/** A key, a LaTeX command, or a bracket or semicolon near one, with its offsets in the source. */
export interface Token {
  node: Sibling
  start: number
  end: number
}

const TOKEN_TYPES = new Set(['citation', 'citationCommand', 'citationMark'])

/** In MDX and in footnotes, what is indented or follows a tag is still Markdown. */
export const anyDialect: Extension = {disable: {null: ['codeIndented', 'htmlFlow']}}

/** The pieces of citation syntax in some Markdown, in order, not yet grouped. */
export function findTokens(markdown: string): Token[] {
  if (!/@|\\[A-Za-z]*[Cc]ite/.test(markdown)) return []
  const tree = fromMarkdown(markdown, {
    extensions: [anyDialect, citationSyntax()],
    mdastExtensions: [{...citationFromMarkdown(), transforms: []}]
  })
  return tokensIn(tree, markdown)
}

function tokensIn(parent: Nodes, markdown: string): Token[] {
  const children = parent.data?.citationCaption ?? ('children' in parent ? parent.children : [])
  return children.flatMap((node, index): Token[] => {
    const [start = 0, end = 0] = [node.position?.start.offset, node.position?.end.offset]
    if (TOKEN_TYPES.has(node.type)) return [{node: node as Sibling, start, end}]
    // The star of `@a*b` is text, and another parser must not make it emphasis.
    const isStar =
      node.type === 'text' && markdown[start] === '*' && children[index - 1]?.type === 'citation'
    return isStar
      ? [{node: {type: 'text', value: '*'}, start, end: start + 1}]
      : tokensIn(node, markdown)
  })
}

/** Puts what `replace` gives in the place of each token. */
export function replaceTokens(
  source: string,
  tokens: readonly Token[],
  replace: (typed: string, index: number) => string
): string {
  const parts = tokens.map(
    ({start, end}, index) =>
      source.slice(tokens[index - 1]?.end ?? 0, start) + replace(source.slice(start, end), index)
  )
  return parts.join('') + source.slice(tokens.at(-1)?.end ?? 0)
}
