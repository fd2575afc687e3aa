import type {Html, Node} from 'mdast'

/** Where a node stands: in running text, in a link, an image or a heading, or where nothing is a citation. */
export type Context = 'text' | 'link' | 'image' | 'heading' | 'literal'

const CONTEXT_OF_TAG = new Map<string, Context>([
  ['a', 'link'],
  ['code', 'literal'],
  ['kbd', 'literal'],
  ['pre', 'literal'],
  ['samp', 'literal']
])

/** The context of a node's children. Elements of MDX have a `name`. */
export function contextInside(node: Node, context: Context): Context {
  if (context === 'literal') return context
  if (node.type === 'heading') return 'heading'
  if (node.type === 'link' || node.type === 'linkReference') return 'link'
  const isElement = node.type.startsWith('mdxJsx') && 'name' in node
  return (isElement && CONTEXT_OF_TAG.get(String(node.name))) || context
}

/** A raw HTML tag is a sibling of what it holds, so it sets the context of the nodes after it. */
export function contextAfter({value}: Html, context: Context, outer: Context): Context {
  const [, slash, name = ''] = /^<(\/?)([a-z]+)(?:\s[^<>]*)?(?<!\/)>$/i.exec(value) ?? []
  const inside = CONTEXT_OF_TAG.get(name.toLowerCase())
  if (!inside || outer === 'literal') return context
  return slash ? outer : inside
}
