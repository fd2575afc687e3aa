import type {Element, ElementContent, Properties, Text} from 'hast'

export function element(
  tagName: string,
  properties: Properties,
  children: ElementContent[]
): Element {
  return {type: 'element', tagName, properties, children}
}

export function text(value: string): Text {
  return {type: 'text', value}
}

export function textOf(nodes: readonly ElementContent[]): string {
  let result = ''
  for (const node of nodes) {
    if (node.type === 'text') result += node.value
    else if (node.type === 'element') result += textOf(node.children)
  }
  return result
}

export function hasClass(node: Element, name: string): boolean {
  const {className} = node.properties
  return Array.isArray(className) && className.includes(name)
}

export function cloneNode<Node extends ElementContent>(node: Node): Node {
  if (node.type !== 'element') return {...node}
  return {...node, properties: {...node.properties}, children: node.children.map(cloneNode)}
}
