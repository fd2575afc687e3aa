// The list as plain paragraphs, from which the formats other than HTML are written.
import type {Element, ElementContent} from 'hast'
import {hasClass, text, textOf} from '../nodes.js'

/** A paragraph of the output. */
export interface Block {
  /** With its brackets. */
  label: ElementContent[] | undefined
  content: ElementContent[]
}

function elements(parent: Element): Element[] {
  return parent.children.filter((node) => node.type === 'element')
}

/** The paragraphs and entries of a `section.bibliography`. */
export function toBlocks(section: Element): Block[] {
  return elements(section).flatMap((node) => {
    if (node.tagName !== 'ol') return {label: undefined, content: simplify(node.children)}
    return elements(node).map((item) => {
      const part = (name: string): Element | undefined =>
        elements(item).find((span) => hasClass(span, name))
      const label = part('bib-label')
      const content = simplify(part('bib-entry')?.children ?? [])
      return {label: label && simplify(label.children), content}
    })
  })
}

/** Takes out what only a web page has: drawn rules, links between entries, and mere spans. */
function simplify(nodes: readonly ElementContent[]): ElementContent[] {
  return nodes.flatMap((node) => {
    if (node.type === 'text') return text(node.value.replace(/\n/g, ''))
    if (node.type !== 'element' || node.tagName === 'math') return node
    if (hasClass(node, 'bib-rule')) return text(textOf([node]))
    const children = simplify(node.children)
    const isPlain = node.tagName === 'span' || node.properties.role === 'doc-biblioref'
    return isPlain ? children : {...node, children}
  })
}

export function withLabel({label, content}: Block): ElementContent[] {
  return label ? [...label, text(' '), ...content] : content
}

export function joinParagraphs(paragraphs: readonly string[]): string {
  return paragraphs.map((paragraph) => `${paragraph}\n`).join('\n')
}
