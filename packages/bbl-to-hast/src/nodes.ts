// Small helpers for making, reading and copying hast.
import type {Element, ElementContent, Properties, Text} from 'hast'
import type {Spelling} from './options.js'

/** By index, how the characters that commands made were written. Kept only for a hook. */
export const spellings = new WeakMap<Text, Array<Spelling | undefined>>()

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

export function sliceText(node: Text, start: number, end?: number): Text {
  const slice = text(node.value.slice(start, end))
  const spelt = spellings.get(node)
  if (spelt) spellings.set(slice, spelt.slice(start, end))
  return slice
}

/** The text of some nodes. A drawn rule, such as stands for a repeated author, gives dashes. */
export function textOf(nodes: readonly ElementContent[]): string {
  let result = ''
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as ElementContent
    if (node.type === 'text') result += node.value
    else if (node.type === 'element')
      result += hasClass(node, 'bib-rule') ? '———' : textOf(node.children)
  }
  return result
}

export function hasClass(node: Element, name: string): boolean {
  const {className} = node.properties
  return Array.isArray(className) && className.includes(name)
}

/** A copy that shares nothing which a later plugin could change. */
export function cloneNode(node: ElementContent): ElementContent {
  if (node.type === 'element') return cloneElement(node)
  return node.type === 'text' ? sliceText(node, 0) : {...node}
}

export function cloneElement(node: Element): Element {
  const properties: Properties = {}
  for (const name in node.properties) {
    const value = node.properties[name]
    properties[name] = Array.isArray(value) ? value.slice() : value
  }
  const copy = element(node.tagName, properties, node.children.map(cloneNode))
  if (node.data) copy.data = {...node.data}
  return copy
}
