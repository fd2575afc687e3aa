// What the plugin does differently when the page is compiled to JavaScript, as by MDX.
import type {Element, ElementContent} from 'hast'
import type {Parent} from 'mdast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {blocksOf} from '../page/blocks.js'
import {attributeName} from '../partials/jsx.js'

/**
 * Themes put large components of their own in the place of these: a box that needs a script to
 * open, a highlighted block with buttons. They leave alone an element that was written as JSX.
 */
const KEPT_NATIVE = new Set(['details', 'summary', 'pre', 'code'])

/** A router would take such a file for a route, and `next/image` throws on most addresses. */
const NAMES_A_FILE = /\bbib-(?:button|thumbnail)\b/

export function compilesToJavaScript({attachers = []}: Processor): boolean {
  return attachers.some(([plugin]) => /^(?:rehypeRecma|recma)/.test(plugin.name))
}

/** rehype-sanitize drops JSX, and rehype-raw fails on it unless it is told to let it through. */
export function keepsJsx({attachers}: Processor): boolean {
  return attachers.every(([{name}, options]) =>
    name === 'rehypeRaw'
      ? Object(options).passThrough?.includes('mdxJsxFlowElement')
      : name !== 'rehypeSanitize'
  )
}

/** Keeps a theme's components out of the lists. */
export function keepElementsNative(tree: Parent, file: VFile): void {
  const {baseUrl = '/'} = file.data.bibtexPiece ?? {}
  const keep = (node: ElementContent): ElementContent => {
    if (node.type !== 'element') return node
    const element = {...node, children: node.children.map(keep)}
    if (NAMES_A_FILE.test(String(node.properties.className))) return asJsx(based(element, baseUrl))
    return KEPT_NATIVE.has(node.tagName) ? asJsx(element) : element
  }
  for (const {type, data} of blocksOf(tree)) {
    if (type === 'bibtexOutput' && data?.hChildren) data.hChildren = data.hChildren.map(keep)
  }
}

/** The theme's components would have added the base. */
function based(element: Element, baseUrl: string): Element {
  const name = element.tagName === 'img' ? 'src' : 'href'
  const url = String(element.properties[name])
  if (!/^\/(?!\/)/.test(url) || url.startsWith(baseUrl)) return element
  return {...element, properties: {...element.properties, [name]: baseUrl + url.slice(1)}}
}

/** MDX takes such a node in the HTML tree too. */
function asJsx({tagName: name, properties: all, children}: Element): ElementContent {
  // React throws on a `style` that is text, and the stylesheet says the same.
  const {style: _style, ...properties} = all
  const attributes = Object.entries(properties)
    .filter(([, value]) => value !== undefined && value !== null && value !== false)
    .map(([property, value]) => ({
      type: 'mdxJsxAttribute',
      name: attributeName(property),
      value: value === true ? null : [value].flat().join(' ')
    }))
  const data = {_mdxExplicitJsx: true}
  return {type: 'mdxJsxFlowElement', name, attributes, children, data} as unknown as ElementContent
}
