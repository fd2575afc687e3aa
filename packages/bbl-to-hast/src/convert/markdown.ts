import type {Element, ElementContent} from 'hast'
import type {Html, Paragraph, PhrasingContent} from 'mdast'
import {toMarkdown as serialize, type Unsafe} from 'mdast-util-to-markdown'
import {type Block, withLabel} from './blocks.js'
import {plain} from './text.js'

/** Special to the usual extensions: math and strike-through. */
const unsafe: Unsafe[] = [
  {character: '$', inConstruct: 'phrasing', notInConstruct: ['autolink', 'destinationRaw']},
  {character: '~', inConstruct: 'phrasing', notInConstruct: ['autolink', 'destinationRaw']}
]

export function toMarkdown(blocks: readonly Block[]): string {
  const children = blocks.map(
    (block): Paragraph => ({type: 'paragraph', children: convert(withLabel(block))})
  )
  return serialize({type: 'root', children}, {unsafe})
}

function html(value: string): Html {
  return {type: 'html', value}
}

function convert(nodes: readonly ElementContent[]): PhrasingContent[] {
  return nodes.flatMap((node) => {
    if (node.type === 'element') return fromElement(node)
    return node.type === 'text' ? {type: 'text', value: node.value} : html(node.value)
  })
}

function fromElement(node: Element): PhrasingContent | PhrasingContent[] {
  const {tagName, children} = node
  switch (tagName) {
    case 'em':
    case 'i':
      return {type: 'emphasis', children: convert(children)}
    case 'strong':
    case 'b':
      return {type: 'strong', children: convert(children)}
    case 'code':
      return children.every(({type}) => type === 'text')
        ? {type: 'inlineCode', value: plain(children)}
        : asHtml(node)
    case 'a':
      return {type: 'link', url: String(node.properties.href), children: convert(children)}
    case 'br':
      return {type: 'break'}
    case 'math':
      return html(`$${inert(node.data?.tex ?? '')}$`)
    default:
      return asHtml(node)
  }
}

function asHtml({tagName, children}: Element): PhrasingContent[] {
  return [html(`<${tagName}>`), ...convert(children), html(`</${tagName}>`)]
}

/** The same formula, but one in which a reader with no math extension finds no HTML or link. */
function inert(formula: string): string {
  return formula
    .replace(/</g, '{\\lt}')
    .replace(/\](?=[([:])/g, '] ')
    .replace(/`/g, '‘')
}
