// Cuts and joins neighbouring text nodes, and keeps their positions true.
import type {Node, PhrasingContent, Text} from 'mdast'

/** A bracket or semicolon that may be part of a citation. None is left when parsing ends. */
export interface Mark extends Node {
  type: 'citationMark'
  value: string
}

export type Sibling = PhrasingContent | Mark

export function span(first: Node | undefined, last: Node | undefined): Node['position'] {
  return first?.position && last?.position
    ? {start: first.position.start, end: last.position.end}
    : undefined
}

/** Turns marks back into text, and joins neighbouring text as the parser would have. */
export function toPhrasing(siblings: readonly Sibling[]): PhrasingContent[] {
  const result: PhrasingContent[] = []
  let text: Text | undefined
  for (let index = 0; index < siblings.length; index++) {
    const sibling = siblings[index] as Sibling
    if (sibling.type !== 'citationMark' && sibling.type !== 'text') {
      result.push(sibling)
      text = undefined
    } else if (text) {
      text.value += sibling.value
      text.position = span(text, sibling)
    } else {
      text = {type: 'text', value: sibling.value, position: sibling.position}
      if (sibling.data) text.data = sibling.data
      result.push(text)
    }
  }
  return result
}

/** Takes `length` characters off the start of the first node, which is text. */
export function cutStart(nodes: PhrasingContent[], length: number): void {
  const [first] = nodes
  if (first?.type !== 'text') return
  if (length < first.value.length) shorten(first, length, 0)
  else nodes.shift()
}

/** Takes `length` characters off the end of the last node, which is text. */
export function cutEnd(nodes: PhrasingContent[], length: number): void {
  const last = nodes.at(-1)
  if (last?.type !== 'text') return
  if (length < last.value.length) shorten(last, 0, length)
  else nodes.pop()
}

export function shorten(node: Text, head: number, tail: number): void {
  const end = node.value.length - tail
  const crossesLine = /[\r\n]/.test(node.value.slice(0, head) + node.value.slice(end))
  node.value = node.value.slice(head, end)
  // Across a line ending, the text no longer tells how many columns were passed.
  node.position =
    node.position && !crossesLine
      ? {start: shift(node.position.start, head), end: shift(node.position.end, -tail)}
      : undefined
}

type Point = NonNullable<Node['position']>['start']

export function shift({line, column, offset}: Point, by: number): Point {
  return {line, column: column + by, offset: offset === undefined ? undefined : offset + by}
}

/** The text that some nodes begin with. */
export function leadingText(nodes: readonly PhrasingContent[]): string {
  return nodes[0]?.type === 'text' ? nodes[0].value : ''
}

/** The text that some nodes end with. */
export function trailingText(nodes: readonly PhrasingContent[]): string {
  const last = nodes.at(-1)
  return last?.type === 'text' ? last.value : ''
}

/** Counts the spaces and line endings at the end of a text. A no-break space is not one. */
export function trailingSpaces(value: string): number {
  let end = value.length
  while (end > 0 && ' \t\r\n'.includes(value.charAt(end - 1))) end--
  return value.length - end
}
