import type {Nodes, Part} from 'bib-parse'
import type {Point, Position} from 'unist'
import {isText} from './fields.js'

/** The place of a stretch of a part's `value`. */
export function placeIn(part: Part, index: number, length: number): Position | Nodes {
  if (!part.position) return part
  const before = (isText(part) ? '{' : '') + part.value.slice(0, index)
  const start = advance(part.position.start, before)
  return {start, end: advance(start, part.value.slice(index, index + length))}
}

/** The point that lies `text` further on. */
export function advance({line, column, offset}: Point, text: string): Point {
  const lines = text.split(/\r\n?|\n/)
  return {
    line: line + lines.length - 1,
    column: (lines.length > 1 ? 1 : column) + (lines.at(-1) ?? '').length,
    offset: offset === undefined ? undefined : offset + text.length
  }
}
