// Works on hast by offsets in its plain text.
import {plainText} from 'bbl-to-hast'
import type {Element, ElementContent} from 'hast'
import {text} from '../hast.js'

export interface Range {
  start: number
  end: number
}

/** The nodes from `start` to `end`. An element that is cut is copied; a formula is never cut. */
export function slice(
  nodes: readonly ElementContent[],
  start: number,
  end = Number.POSITIVE_INFINITY
): ElementContent[] {
  let offset = 0
  return nodes.flatMap((node) => {
    const {length} = plainText([node])
    const [from, to] = [start - offset, end - offset]
    offset += length
    const isWhole = length === 0 || (node.type === 'element' && node.tagName === 'math')
    if (isWhole) return from <= 0 && to > 0 ? node : []
    if (from >= length || to <= 0 || from >= to) return []
    if (from <= 0 && to >= length) return node
    return node.type === 'element'
      ? {...node, children: slice(node.children, from, to)}
      : text(node.value.slice(Math.max(from, 0), to))
  })
}

/** Puts a range in what `wrapper` makes, inside any element that holds only a part of the range. */
export function wrap(
  nodes: readonly ElementContent[],
  {start, end}: Range,
  wrapper: (children: ElementContent[]) => Element
): ElementContent[] {
  const parts: [ElementContent[], ElementContent[], ElementContent[]] = [[], [], []]
  const [before, inside, after] = parts
  let offset = 0
  for (const node of nodes) {
    const {length} = plainText([node])
    const [from, to] = [start - offset, end - offset]
    offset += length
    if (from >= length) before.push(node)
    else if (to <= 0) after.push(node)
    else if (from <= 0 && to >= length) inside.push(node)
    else if (node.type === 'element') {
      const children = wrap(node.children, {start: from, end: to}, wrapper)
      parts[from > 0 ? 0 : 2].push({...node, children})
    } else {
      if (from > 0) before.push(text(node.value.slice(0, from)))
      inside.push(text(node.value.slice(Math.max(from, 0), to)))
      if (to < length) after.push(text(node.value.slice(to)))
    }
  }
  return [...before, ...(inside.length > 0 ? [wrapper(inside)] : []), ...after]
}
