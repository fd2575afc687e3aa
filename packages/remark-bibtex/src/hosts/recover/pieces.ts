// Lays a block of running text out flat, as it was typed, so that it can be searched as one string.
import type {Node, Parent, Text} from 'mdast'
import {type Alignment, align, identity} from './alignment.js'

/** Some text, a node with no children, or the delimiter on one side of a node's children. */
export interface Piece {
  role: 'text' | 'leaf' | 'open' | 'close'
  node: Node
  typed: string
  /** Where `typed` stands in the source, if that is known. */
  offset?: number | undefined
  /** For text: what the host made of it. */
  value?: string
  alignment?: Alignment
}

export interface Page {
  source: string
  /** Whether a link or a footnote of this name is defined. */
  defines(identifier: string): boolean
}

/** The fields by which other syntaxes' nodes can be spelt without the source. */
interface Foreign extends Node {
  children?: Node[]
  value?: string
  name?: string | null | undefined
  label?: string | null | undefined
  identifier?: string
  referenceType?: string
  attributes?: object
}

/** Stands for what no citation can run through. It is neither a space nor part of a word. */
const OPAQUE = '\ufffc'

const OWN = new Set(['citation', 'citationCommand', 'bibtexOutput'])

export function toPieces(block: Parent, page: Page): Piece[] {
  const pieces: Piece[] = []
  // A node that another plugin brought in can have its position in another file.
  let source: string | undefined = page.source
  const visit = (node: Foreign): void => {
    if (OWN.has(node.type) || (node as Text).data?.citationSource !== undefined) {
      pieces.push({role: 'leaf', node, typed: OPAQUE})
    } else if (node.type === 'text') {
      const piece = textPiece(node as Text, page.source)
      if (node.position && piece.offset === undefined) source = undefined
      pieces.push(piece)
    } else if (node.children?.length) {
      pieces.push({role: 'open', node, typed: ''})
      node.children.forEach(visit)
      pieces.push({role: 'close', node, typed: ''})
    } else pieces.push({role: 'leaf', node, typed: ''})
  }
  for (const child of block.children) visit(child as Foreign)
  for (const piece of pieces) if (piece.role !== 'text' && !piece.typed) spell(piece, source)
  return pieces
}

/** Whether a node is only a pair of brackets: a span of Nuxt's, or an old remark's lost link. */
export function isBrackets(node: Foreign, page: Page): boolean {
  if (node.type === 'linkReference') return !page.defines(node.identifier ?? '')
  const isSpan =
    node.name === 'span' && !node.type.startsWith('mdx') && !/Directive$/.test(node.type)
  return isSpan && Object.keys(node.attributes ?? {}).length === 0
}

function textPiece(node: Text, source: string): Piece {
  const offset = node.position?.start.offset
  const typed = between(source, offset, node.position?.end.offset)
  // An old remark does not know that `@` can be escaped.
  const value =
    typed?.includes('\\@') && !typed.includes('\\\\@')
      ? node.value.replaceAll('\\@', '@')
      : node.value
  const alignment = typed === undefined ? undefined : align(typed, value)
  return typed === undefined || !alignment
    ? {role: 'text', node, typed: node.value, value: node.value, alignment: identity}
    : {role: 'text', node, typed, offset, value, alignment}
}

function spell(piece: Piece, source: string | undefined): void {
  const {position, children}: Foreign = piece.node
  const start = (piece.role === 'close' ? children?.at(-1)?.position?.end : position?.start)?.offset
  const end = (piece.role === 'open' ? children?.[0]?.position?.start : position?.end)?.offset
  const typed = between(source, start, end)
  if (typed !== undefined) piece.offset = start
  const [open, close] = delimitersOf(piece.node)
  const {value = ''}: Foreign = piece.node
  piece.typed = typed ?? {open, close, leaf: open + value + close, text: value}[piece.role]
}

/** The markers of a quote become spaces, so that a command can run over its lines. */
function between(source = '', start = -1, end = -1): string | undefined {
  if (start < 0 || end < start || end > source.length || source === '') return
  return source
    .slice(start, end)
    .replace(/(?<=[\r\n])[ \t>]+/g, (prefix) => ' '.repeat(prefix.length))
}

function delimitersOf(node: Foreign): [open: string, close: string] {
  const {children = [], name, label} = node
  switch (node.type) {
    case 'emphasis':
      return ['*', '*']
    case 'delete':
      return ['~', '~']
    case 'inlineMath':
      return ['$', '$']
    case 'mdxTextExpression':
      return ['{', '}']
    case 'textDirective':
      return children.length > 0 ? [`:${name}[`, ']'] : [`:${name}`, '']
    case 'link':
      return isLiteralLink(node) ? ['', ''] : [OPAQUE, OPAQUE]
    case 'linkReference':
      return ['[', {full: `][${label}]`, collapsed: '][]'}[node.referenceType as string] ?? ']']
    default:
      return name === 'span' ? ['[', ']'] : [OPAQUE, OPAQUE]
  }
}

/** One that GFM made of a bare address. */
function isLiteralLink({url, children = []}: Foreign & {url?: string}): boolean {
  const {value}: Partial<Foreign> = children[0] ?? {}
  return children.length === 1 && value !== undefined && url?.endsWith(value) === true
}
