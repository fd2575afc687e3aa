// Fits what the plugin wrote to the components that Docusaurus puts in the place of elements.
import type {Element, ElementContent, Properties} from 'hast'
import type {Heading, Nodes, Root} from 'mdast'
import {asJsx} from '../hosts/mdx.js'
import {toText} from '../page/to-text.js'
import {reportAnchors} from './anchors.js'
import {citationsIn} from './citations.js'

/** The theme's components for these tell the link checker of their ids. */
const REPORTS_ITS_ID = /^(?:a|li|h[1-6])$/

export function fitToTheme(tree: Root, isPartial: boolean, baseUrl: string): void {
  const anchors: string[] = []

  function noteId(tagName = '', {id}: Properties = {}): void {
    if (typeof id === 'string' && !REPORTS_ITS_ID.test(tagName)) anchors.push(id)
  }

  function fitElement(node: ElementContent): ElementContent {
    if (node.type !== 'element') return node
    noteId(node.tagName, node.properties)
    const element = {...node, children: node.children.map(fitElement)}
    const address = staticAddress(element, baseUrl)
    if (!address) return element
    // JSX takes no text for `style`, and the stylesheet says the same.
    return asJsx({...element, properties: {...element.properties, ...address, style: undefined}})
  }

  function fit(node: Nodes): void {
    if (node.type === 'heading') nameInContents(node, isPartial)
    if ('children' in node) node.children.forEach(fit)
    if (!node.type.startsWith('bibtex') || !node.data) return
    noteId(node.data.hName, node.data.hProperties)
    node.data.hChildren &&= node.data.hChildren.map(fitElement)
  }

  fit(tree)
  if (anchors.length > 0) tree.children.push(...reportAnchors(anchors))
}

/**
 * A button or a thumbnail on this site leads to a file in `static`. The theme's link would take it
 * for a route, and its image adds no `baseUrl`.
 */
function staticAddress({tagName, properties}: Element, baseUrl: string): Properties | undefined {
  if (!/\bbib-(?:button|thumbnail)\b/.test(String(properties.className))) return undefined
  const name = tagName === 'img' ? 'src' : 'href'
  const url = String(properties[name])
  if (URL.canParse(url) || url.startsWith('//')) return undefined
  return {[name]: url.startsWith('/') && !url.startsWith(baseUrl) ? baseUrl + url.slice(1) : url}
}

/**
 * Gives each citation in a heading the `value` that the table of contents shows, which it takes for
 * HTML. A partial has one such table for all the pages that import it, so its numbers are left out.
 */
function nameInContents(heading: Heading, isPartial: boolean): void {
  for (const citation of heading.children.flatMap(citationsIn)) {
    const text = toText([citation])
    const shown = isPartial ? text.replace(/\s*[[(\d].*/s, '') : text
    Object.assign(citation, {value: shown.replaceAll('<', '&lt;')})
  }
}
