// pandoc's braces around a locator, as in `[@a{ii, A}]`.
import type {PhrasingContent} from 'mdast'
import {type CitationNote, verbatim} from '../mdast/nodes.js'
import {shorten} from '../mdast/siblings.js'

/** The node with those braces hidden, if it is a note that has them. */
export function withoutLocatorBraces(node: PhrasingContent): PhrasingContent {
  if (node.type !== 'citationNote' || node.side !== 'suffix') return node
  const [head, ...others] = node.children
  const [braced, value = ''] = (head?.type === 'text' && /^\{([^{}]+)\}/.exec(head.value)) || []
  if (!braced || head?.type !== 'text') return node
  const rest = {...head}
  shorten(rest, braced.length, 0)
  const locator = [verbatim('', '{'), {type: 'text' as const, value}, verbatim('', '}')]
  return {...node, children: [...locator, rest, ...others]}
}

export function isBracedLocator({children: [head]}: CitationNote): boolean {
  return head?.type === 'text' && head.data?.citationSource === '{'
}
