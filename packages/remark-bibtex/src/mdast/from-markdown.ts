import type {Node, Parent, PhrasingContent, Root} from 'mdast'
import type {CompileContext, Extension, Token} from 'mdast-util-from-markdown'
import {groupCitations} from './group.js'
import {findMarkers} from './markers.js'
import type {Citation, CitationCommand} from './nodes.js'
import {markParsed} from './parsed.js'
import {type Mark, type Sibling, shift} from './siblings.js'
import {commandNode, keyNode} from './tokens.js'

/** For each tree being built, the lists of children that hold keys or marks. */
const pending = new WeakMap<Node, Set<PhrasingContent[]>>()

const MARKS: Record<string, string> = {
  citationOpener: '[',
  citationCloser: ']',
  citationSeparator: ';'
}

/** The mdast-util-from-markdown extension. Put it first: other transforms expect plain text. */
export function citationFromMarkdown(): Extension {
  return {
    enter: {
      // Line endings inside a command are not text.
      citationCommand() {
        this.buffer()
      }
    },
    exit: {
      citationKey: exitKey,
      citationOpener: exitMark,
      citationCloser: exitMark,
      citationSeparator: exitMark,
      citationCommand: exitCommand
    },
    transforms: [finish]
  }
}

function positionOf({start, end}: Token): NonNullable<Node['position']> {
  return {start: shift(start, 0), end: shift(end, 0)}
}

function add(context: CompileContext, node: Sibling): void {
  const root = context.stack[0] as Root
  const children = (context.stack.at(-1) as Parent).children as PhrasingContent[]
  children.push(node as PhrasingContent)
  const lists = pending.get(root)
  if (lists) lists.add(children)
  else pending.set(root, new Set([children]))
}

function exitKey(this: CompileContext, token: Token): undefined {
  const source = this.sliceSerialize(token)
  addCitation(this, keyNode(source, positionOf(token)), source)
}

function exitCommand(this: CompileContext, token: Token): undefined {
  this.resume()
  const node = commandNode(this.sliceSerialize(token), positionOf(token))
  addCitation(this, node, node.value)
}

/**
 * A `fragment` is text that the parser flattens to a string, such as an image's `alt`. Its nodes
 * are kept on the image, and `value` keeps the citation in the string.
 */
function addCitation(
  context: CompileContext,
  node: Citation | CitationCommand,
  value: string
): void {
  const at = context.stack.findLastIndex(isFragment)
  const fragment = at > 0 ? context.stack[at] : undefined
  const owner = fragment && context.stack[at - 1]
  if (owner?.type === 'image' && fragment?.type === 'fragment') {
    owner.data = {...owner.data, citationCaption: fragment.children}
    Object.assign(node, {value})
  }
  add(context, node)
}

function isFragment({type}: {type: string}): boolean {
  return type === 'fragment'
}

function exitMark(this: CompileContext, token: Token): undefined {
  const end = shift(token.end, 0)
  const bracket = shift(end, -1)
  // `![` that did not open an image.
  if (token.end.offset - token.start.offset > 1) {
    add(this, {type: 'text', value: '!', position: {start: shift(token.start, 0), end: bracket}})
  }
  const mark: Mark = {
    type: 'citationMark',
    value: MARKS[token.type] as string,
    position: {start: bracket, end}
  }
  add(this, mark)
}

function finish(tree: Root): undefined {
  for (const children of pending.get(tree) ?? []) {
    for (const child of children)
      if (child.type === 'citation' && 'value' in child) Reflect.deleteProperty(child, 'value')
    const grouped = groupCitations(children)
    children.length = 0
    for (const child of grouped) children.push(child)
  }
  pending.delete(tree)
  findMarkers(tree)
  markParsed(tree)
}
