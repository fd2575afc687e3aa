// Fits what the plugin wrote to the components that Docusaurus puts in the place of elements.
import type {ElementContent, Properties} from 'hast'
import type {Nodes, PhrasingContent, Root} from 'mdast'
import {toText} from '../page/to-text.js'
import {reportAnchors} from './anchors.js'

/**
 * The theme makes `details` a large box that needs a script to open, and `pre` a highlighted block
 * with buttons. It leaves alone an element that was written as JSX.
 */
const KEPT_NATIVE = new Set(['details', 'pre', 'code'])

/** The theme's components for these tell the link checker of their ids. */
const REPORTS_ITS_ID = /^(?:a|li|h[1-6])$/

export function fitToTheme(tree: Root): void {
  const anchors: string[] = []

  function noteId(tagName = '', {id}: Properties = {}): void {
    if (typeof id === 'string' && !REPORTS_ITS_ID.test(tagName)) anchors.push(id)
  }

  function fitElement(node: ElementContent): ElementContent {
    if (node.type !== 'element') return node
    const {tagName, properties} = node
    const children = node.children.map(fitElement)
    noteId(tagName, properties)
    return KEPT_NATIVE.has(tagName) ? jsx(tagName, properties, children) : {...node, children}
  }

  function fit(node: Nodes): void {
    if (node.type === 'heading') node.children = node.children.map(escapedInContents)
    else if ('children' in node) node.children.forEach(fit)
    if (!node.type.startsWith('bibtex') || !node.data) return
    noteId(node.data.hName, node.data.hProperties)
    node.data.hChildren &&= node.data.hChildren.map(fitElement)
  }

  fit(tree)
  if (anchors.length > 0) tree.children.push(...reportAnchors(anchors))
}

/** The table of contents takes the text of a node that it does not know for HTML. */
function escapedInContents(node: PhrasingContent): PhrasingContent {
  const {data} = node
  if (/^(?:citation|bibtex)/.test(node.type) && data?.hName) {
    if (data.hChildren || !('children' in node)) return {type: 'text', value: toText([node]), data}
    return jsx(data.hName, data.hProperties ?? {}, node.children.map(escapedInContents))
  }
  if ('children' in node) node.children = node.children.map(escapedInContents)
  return node
}

/** MDX has the same node in both trees. */
function jsx<Node>(name: string, properties: Properties, children: Node[]): Node {
  const attributes = Object.entries(properties)
    .filter(([, value]) => value !== undefined && value !== null && value !== false)
    .map(([property, value]) => ({
      type: 'mdxJsxAttribute',
      name: /^(?:aria|data)[A-Z]/.test(property)
        ? property.replace(/[A-Z]/g, '-$&').toLowerCase()
        : property,
      value: value === true ? null : [value].flat().join(' ')
    }))
  return {
    type: 'mdxJsxTextElement',
    name,
    attributes,
    children,
    data: {_mdxExplicitJsx: true}
  } as Node
}
