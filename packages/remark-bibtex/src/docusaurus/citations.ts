import type {RootContent} from 'mdast'

/** The worded citations in a node, without those inside them. */
export function citationsIn(node: RootContent): RootContent[] {
  if (node.data?.hProperties?.dataCites !== undefined) return [node]
  return 'children' in node ? node.children.flatMap(citationsIn) : []
}
