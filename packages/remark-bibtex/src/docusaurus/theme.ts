// Fits what the plugin wrote to the components that Docusaurus puts in the place of elements.
import type {Properties} from 'hast'
import type {Heading, Nodes, Root} from 'mdast'
import {eachElement} from '../hast.js'
import {toText} from '../page/to-text.js'
import {reportAnchors} from './anchors.js'
import {citationsIn} from './citations.js'

/** The theme's components for these tell the link checker of their ids. */
const REPORTS_ITS_ID = /^(?:a|li|h[1-6])$/

export function fitToTheme(tree: Root, isPartial: boolean): void {
  const anchors: string[] = []

  function noteId(tagName = '', {id}: Properties = {}): void {
    if (typeof id === 'string' && !REPORTS_ITS_ID.test(tagName)) anchors.push(id)
  }

  function fit(node: Nodes): void {
    if (node.type === 'heading') nameInContents(node, isPartial)
    if ('children' in node) node.children.forEach(fit)
    if (!node.type.startsWith('bibtex') || !node.data) return
    noteId(node.data.hName, node.data.hProperties)
    eachElement(node.data.hChildren ?? [], ({tagName, properties}) => noteId(tagName, properties))
  }

  fit(tree)
  if (anchors.length > 0) tree.children.push(...reportAnchors(anchors))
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
