import type {ElementContent} from 'hast'
import {element, text, textOf} from '../nodes.js'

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
    const start = node.value.indexOf(link.text)
    if (start < 0) return false
    const [before, after] = [node.value.slice(0, start), node.value.slice(start + link.text.length)]
    const anchor = element('a', {href: link.href}, [text(link.text)])
    nodes.splice(
      index,
      1,
      ...(before ? [text(before)] : []),
      anchor,
      ...(after ? [text(after)] : [])
    )
    return true
  })
}
