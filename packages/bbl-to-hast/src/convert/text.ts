import type {Element, ElementContent} from 'hast'
import {type Block, joinParagraphs, withLabel} from './blocks.js'

/** What goes between the parts of MathML's layout elements, on one line. */
const operators: ReadonlyMap<string, readonly string[]> = new Map([
  ['msup', ['^']],
  ['msub', ['_']],
  ['msubsup', ['_', '^']],
  ['munderover', ['_', '^']],
  ['mfrac', ['/']]
])

export function toText(blocks: readonly Block[]): string {
  return joinParagraphs(blocks.map((block) => plain(withLabel(block))))
}

/** For once the lines are broken, when a tie has done its work. */
export function withPlainSpaces(text: string): string {
  return text.replace(/[\u00a0\u202f]/g, ' ')
}

export function plain(nodes: readonly ElementContent[]): string {
  return nodes.map((node) => (node.type === 'element' ? fromElement(node) : node.value)).join('')
}

function fromElement({tagName, children}: Element): string {
  if (tagName === 'br') return '\n'
  if (tagName === 'msqrt') return `√${operand(children)}`
  const between = operators.get(tagName)
  if (!between) return plain(children).replace(/[\u2061-\u2064]/g, '')
  const [base, ...others] = children.map((child) => [child])
  const first = tagName === 'mfrac' ? operand(base ?? []) : plain(base ?? [])
  return first + others.map((part, index) => (between[index] ?? '') + operand(part)).join('')
}

function operand(nodes: readonly ElementContent[]): string {
  const value = plain(nodes)
  return /^(?:.?|\d+)$/u.test(value) ? value : `(${value})`
}
