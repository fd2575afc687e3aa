import type {Element, ElementContent, Properties, Text} from 'hast'

export function text(value: string): Text {
  return {type: 'text', value}
}

export function element(
  tagName: string,
  properties: Properties,
  children: ElementContent[]
): Element {
  return {type: 'element', tagName, properties, children}
}

/** Copies nodes, so that a label can stand in many places of a tree that others will change. */
export function copy(nodes: readonly ElementContent[]): ElementContent[] {
  return nodes.map((node) =>
    node.type === 'element'
      ? element(node.tagName, {...node.properties}, copy(node.children))
      : {...node}
  )
}

/** What a reader sees of some nodes. MathML's `annotation` repeats the formula as TeX. */
export function plainText(nodes: readonly ElementContent[]): string {
  let result = ''
  for (const node of nodes) {
    if (node.type === 'text') result += node.value
    else if (node.type === 'element' && node.tagName !== 'annotation') {
      result += plainText(node.children)
    }
  }
  return result
}
