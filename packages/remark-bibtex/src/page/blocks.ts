import type {Parent, RootContent} from 'mdast'

/** The blocks of a tree in order, at any depth, without the cost of walking its running text. */
export function* blocksOf(parent: Parent): Generator<RootContent> {
  for (const node of parent.children) {
    yield node
    if ('children' in node && node.type !== 'paragraph' && node.type !== 'table') {
      yield* blocksOf(node)
    }
  }
}
