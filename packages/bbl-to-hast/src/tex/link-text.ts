// Makes a link of text that has already been printed.
import type {ElementContent} from 'hast'
import {element, sliceText, textOf} from '../nodes.js'

/** Text that a style's own macro prints, and that should lead somewhere. */
export interface PendingLink {
  readonly text: string
  readonly href: string
}

/** Makes a link of the first place that reads `link.text`, unless that is in a link already. */
export function linkText(nodes: ElementContent[], link: PendingLink): boolean {
  return nodes.some((node, index) => {
    if (node.type === 'element') {
      if (node.tagName !== 'a') return linkText(node.children, link)
      return node.properties.href === link.href || textOf(node.children).includes(link.text)
    }
    if (node.type !== 'text') return false
    const start = node.value.indexOf(link.text)
    if (start < 0) return false
    const end = start + link.text.length
    const anchor = element('a', {href: link.href}, [sliceText(node, start, end)])
    const parts = [sliceText(node, 0, start), anchor, sliceText(node, end)]
    nodes.splice(index, 1, ...parts.filter((part) => part.type !== 'text' || part.value !== ''))
    return true
  })
}
