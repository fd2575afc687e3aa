// Remembers which text has been searched for citations. A `@key` that is still text there was
// escaped; anywhere else it came from a parser that does not know the syntax.
import type {Node, Parent} from 'mdast'

const parsed = new WeakSet<Node>()

const TEXT_BLOCKS = new Set(['paragraph', 'heading', 'tableCell', 'leafDirective'])

/** Whether the children of a node are running text, not blocks. */
export function holdsText({type, children}: Parent): boolean {
  return TEXT_BLOCKS.has(type) || children.some((child) => child.type === 'text')
}

/** Calls `visit` on each outermost node that holds running text, in order. */
export function eachTextBlock(parent: Parent, visit: (block: Parent) => void): void {
  if (holdsText(parent)) visit(parent)
  else for (const child of parent.children) if ('children' in child) eachTextBlock(child, visit)
}

export function markParsed(tree: Parent): void {
  eachTextBlock(tree, (block) => parsed.add(block))
}

export function isParsed(block: Parent): boolean {
  return parsed.has(block)
}
