// Makes the nodes of MDX that hold JavaScript, from source text.
import type {ElementContent} from 'hast'
import type {RootContent} from 'mdast'
import {platform} from '#bibtex-platform'

export function esm(code: string): RootContent {
  const node = {type: 'mdxjsEsm', value: code, data: {estree: platform.parseJsx(code)}}
  return node as unknown as RootContent
}

export function attribute(name: string, expression: string): object {
  const data = {estree: platform.parseJsx(`(${expression})`)}
  const value = {type: 'mdxJsxAttributeValueExpression', value: expression, data}
  return {type: 'mdxJsxAttribute', name, value}
}

/** Every text is a string literal, so that none can be read as code. */
export function toJsx(node: ElementContent): string {
  if (node.type !== 'element') return `{${JSON.stringify(node.value)}}`
  // Frameworks disagree on what `style` takes.
  const {style: _style, ...properties} = node.properties
  const attributes = Object.entries(properties).flatMap(([property, value]) => {
    if (value === undefined || !/^[a-z]+$/i.test(property)) return []
    return ` ${attributeName(property)}={${JSON.stringify(Array.isArray(value) ? value.join(' ') : value)}}`
  })
  const {tagName, children} = node
  return `<${tagName}${attributes.join('')}>${children.map(toJsx).join('')}</${tagName}>`
}

/** JSX spells a property as hast does, but for `data-` and `aria-`. */
export function attributeName(property: string): string {
  if (property.startsWith('aria')) return `aria-${property.slice(4).toLowerCase()}`
  return /^data[A-Z]/.test(property) ? property.replace(/[A-Z]/g, '-$&').toLowerCase() : property
}
