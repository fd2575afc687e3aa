import type {Element, Properties} from 'hast'
import {element, text} from '../nodes.js'

const allowedElements =
  /^m(?:ath|i|n|o|s|text|space|row|frac|sqrt|root|style|padded|phantom|enclose|sub|sup|subsup|under|over|underover|multiscripts|prescripts|table|tr|td)$|^none$/

const allowedAttributes =
  /^(?:accent(?:under)?|column(?:align|span|spacing|lines)|row(?:span|spacing|lines)|depth|display(?:style)?|fence|form|height|largeop|line(?:break|thickness)|[lr]space|math(?:background|color|size|variant)|(?:max|min)size|movablelimits|notation|scriptlevel|separator|stretchy|symmetric|voffset|width)$/

/** Lengths and colours, and nothing that could fetch a resource. */
const allowedStyle = /^[\w\s#%.,:;-]*$/

const entities: Record<string, string> = {amp: '&', lt: '<', gt: '>', quot: '"', '#x27': "'"}

function decode(value: string): string {
  return value.replace(/&(amp|lt|gt|quot|#x27);/g, (_, name: string) => entities[name] as string)
}

function toProperties(attributes: string): Properties {
  const properties: Properties = {}
  for (const [, name = '', value = ''] of attributes.matchAll(/([\w-]+)="([^"]*)"/g)) {
    if (name === 'class') properties.className = decode(value).split(' ')
    else if (name === 'style' ? allowedStyle.test(value) : allowedAttributes.test(name)) {
      properties[name] = decode(value)
    }
  }
  return properties
}

/**
 * Reads Temml's markup, keeping only MathML's presentation attributes. Nothing, when it holds an
 * element of any other kind, such as the link of `\ref`.
 */
export function parseMathml(markup: string): Element | undefined {
  const root = element('root', {}, [])
  const open = [root]
  for (const [found, closing, name, attributes = ''] of markup.matchAll(
    /<(\/?)([\w-]+)([^>]*)>|[^<]+/g
  )) {
    const parent = open.at(-1)
    if (!parent || (name !== undefined && !allowedElements.test(name))) return undefined
    if (name === undefined) parent.children.push(text(decode(found)))
    else if (closing) open.pop()
    else {
      const node = element(name, toProperties(attributes), [])
      parent.children.push(node)
      if (!attributes.endsWith('/')) open.push(node)
    }
  }
  const [math] = root.children
  return math?.type === 'element' && math.tagName === 'math' ? math : undefined
}
