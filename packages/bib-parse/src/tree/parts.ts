// Gets at the fields of an item and the parts of a value.
import type {Point} from 'unist'
import type {Field, Item, Part, Preamble, Unparsed} from './nodes.js'

/** The parts of a field's value, however many. For a simple field the one part is a copy. */
export function partsOf(field: Field): Part[] {
  if (field.kind === 'joined') return field.children
  const {kind: type, value, position, name, equals = ''} = field
  if (!position) return [{type, value}]
  return [
    {type, value, position: {start: advance(position.start, name + equals), end: position.end}}
  ]
}

export function fieldsIn(node: Item | Unparsed): Field[] {
  return node.type === 'entry' || node.type === 'macroDefinition'
    ? node.children.filter((child) => child.type === 'field')
    : []
}

export function partsIn({children}: Preamble): Part[] {
  return children.filter((child) => child.type !== 'lineComment' && child.type !== 'unparsed')
}

/** The point that lies `text` further on. */
export function advance({line, column, offset}: Point, text: string): Point {
  const lines = /[\r\n]/.test(text) ? text.split(/\r\n?|\n/) : [text]
  return {
    line: line + lines.length - 1,
    column: (lines.length > 1 ? 1 : column) + (lines.at(-1) ?? '').length,
    offset: offset === undefined ? undefined : offset + text.length
  }
}
