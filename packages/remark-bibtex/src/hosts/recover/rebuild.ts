// Makes the children of a block again from its pieces, with citations where the tokens are.
import type {Lines} from 'bib-util'
import type {Node, Parent, PhrasingContent} from 'mdast'
import {groupCitations} from '../../mdast/group.js'
import type {Sibling} from '../../mdast/siblings.js'
import {tokenNode} from '../../mdast/tokens.js'
import {identity} from './alignment.js'
import type {Piece} from './pieces.js'
import type {Findings} from './search.js'

/** A bracket or a semicolon, or what hides one. */
const MARK = /\\[\s\S]|&#?\w{1,31};|[[\];]/g

export function rebuild(
  pieces: readonly Piece[],
  {tokens, undone}: Findings,
  lines: Lines
): PhrasingContent[] {
  const stack: Sibling[][] = [[]]
  let start = 0
  let next = 0
  for (const piece of pieces) {
    const {role, node, typed} = piece
    const siblings = stack.at(-1) as Sibling[]
    const end = start + typed.length
    if (role === 'text' || undone.has(node)) {
      const cutter = new Cutter(piece, siblings, lines)
      for (let token = tokens[next]; token && token.start < end; token = tokens[++next]) {
        const [from, to] = [token.start - start, token.end - start]
        cutter.cut(Math.max(from, 0), to, from < 0 ? undefined : token.typed)
        if (token.end > end) break
      }
      cutter.finish()
    } else if (role === 'open') stack.push([])
    else {
      if (role === 'close') (node as Parent).children = groupCitations(stack.pop() as Sibling[])
      stack.at(-1)?.push(node as Sibling)
    }
    start = end
  }
  return groupCitations(stack[0] as Sibling[])
}

/** Cuts one piece into text, marks and tokens. Offsets are in what was typed. */
class Cutter {
  private done = 0
  private doneInValue = 0

  constructor(
    private readonly piece: Piece,
    private readonly siblings: Sibling[],
    private readonly lines: Lines
  ) {}

  /** A token has no `typed` here when it began in an earlier piece. */
  cut(start: number, end: number, typed: string | undefined): void {
    this.addMarks(start)
    const token = typed === undefined ? undefined : tokenNode(typed, this.place(start, end))
    this.replace(start, end, token)
  }

  finish(): void {
    const {typed, value = typed} = this.piece
    this.addMarks(typed.length)
    this.addText(typed.length, value.length)
  }

  private addMarks(end: number): void {
    const from = this.done
    for (const {0: value, index} of this.piece.typed.slice(from, end).matchAll(MARK)) {
      if (value.length > 1) continue
      const at = from + index
      this.replace(at, at + 1, {type: 'citationMark', value, position: this.place(at, at + 1)})
    }
  }

  private replace(start: number, end: number, node: Sibling | undefined): void {
    const {typed, value = typed, alignment = identity} = this.piece
    if (start > 0) this.addText(start, alignment.startOf(start))
    if (node) this.siblings.push(node)
    this.done = end
    this.doneInValue = end < typed.length ? alignment.endOf(end) : value.length
  }

  private addText(end: number, endInValue: number): void {
    const {typed, value: whole = typed} = this.piece
    const value = whole.slice(this.doneInValue, endInValue)
    if (value) this.siblings.push({type: 'text', value, position: this.place(this.done, end)})
  }

  /** Without the source, the text as a whole is the nearest place that is known. */
  private place(start: number, end: number): Node['position'] {
    const {offset, node} = this.piece
    return offset === undefined ? node.position : this.lines.position(offset + start, offset + end)
  }
}
