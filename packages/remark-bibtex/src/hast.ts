import type {Element, ElementContent, Properties, Text} from 'hast'

/** Makes an element; a string among its children becomes text. */
export function h(
  tagName: string,
  properties: Properties,
  children: ReadonlyArray<ElementContent | string> = []
): Element {
  const nodes = children.map(
    (child): ElementContent => (typeof child === 'string' ? text(child) : child)
  )
  return {type: 'element', tagName, properties, children: nodes}
}

export function text(value: string): Text {
  return {type: 'text', value}
}

/** Calls `visit` on every element, parents first. */
export function eachElement(
  nodes: readonly ElementContent[],
  visit: (node: Element) => void
): void {
  for (const node of nodes) {
    if (node.type !== 'element') continue
    visit(node)
    eachElement(node.children, visit)
  }
}
