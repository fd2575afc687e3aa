import type {Point} from 'unist'
import type {Field, Part} from './nodes.js'

/** The parts of a field's value, however many. For a simple field the one part is a copy. */
export function partsOf(field: Field): Part[] {
  if (field.kind === 'joined') return field.children
  const {kind: type, value, position, name, equals = ''} = field
  if (!position) return [{type, value}]
  return [
    {type, value, position: {start: advance(position.start, name + equals), end: position.end}}
  ]
}

/** The point that lies `text` further on. */
function advance({line, column, offset}: Point, text: string): Point {
  const lines = /[\r\n]/.test(text) ? text.split(/\r\n?|\n/) : [text]
  return {
    line: line + lines.length - 1,
    column: (lines.length > 1 ? 1 : column) + (lines.at(-1) ?? '').length,
    offset: offset === undefined ? undefined : offset + text.length
  }
}
