import {
  type Edit,
  type Entry,
  type Field,
  type MacroDefinition,
  type Nodes,
  type Part,
  partsOf,
  type SimpleField
} from 'bib-parse'

export function fieldsOf(item: Entry | MacroDefinition): Field[] {
  return item.children.filter((child) => child.type === 'field')
}

/** A field's text on one line, with a macro's name standing for its text. */
export function textOf(field: Field): string {
  const text =
    field.kind === 'joined' ? field.children.map((part) => part.value).join('') : field.value
  return text.replace(/\s{2,}|[\t\r\n]/g, ' ').trim()
}

export function isText(part: Part): boolean {
  return part.type === 'braced' || part.type === 'quoted'
}

/** The one part of a field that is a single string or number, so that all of its text is known. */
export function literalOf(field: Field | undefined): Part | undefined {
  const isLiteral = field?.kind === 'braced' || field?.kind === 'quoted' || field?.kind === 'number'
  return isLiteral ? new Literal(field) : undefined
}

/** Rules look at every value and report few, so its place is worked out only when it is asked for. */
class Literal implements Part {
  readonly type: Part['type']
  readonly value: string
  private readonly field: SimpleField

  constructor(field: SimpleField) {
    this.type = field.kind
    this.value = field.value
    this.field = field
  }

  get position(): Part['position'] {
    return partsOf(this.field)[0]?.position
  }
}

/** Whether a `%` comment stands somewhere between a field's name and its end. */
export function holdsComment(field: Field): boolean {
  if (field.equals?.includes('%')) return true
  return field.kind === 'joined' && field.children.some((part) => part.before?.includes('%'))
}

/** Replaces a whole node. */
export function replaceNode(node: Nodes, text: string): Edit {
  return {start: node.position?.start.offset ?? 0, end: node.position?.end.offset ?? 0, text}
}

/** Replaces a stretch of a part's `value`; all of it, unless one is given. */
export function replaceIn(part: Part, text: string, index = 0, length = part.value.length): Edit {
  const start = (part.position?.start.offset ?? 0) + Number(isText(part)) + index
  return {start, end: start + length, text}
}

/** Removes a field with its comma and the white space before it. */
export function removeField(field: Field): Edit {
  const {start, end} = replaceNode(field, '')
  const space = /\s*$/.exec(field.before ?? '')?.[0] ?? ''
  return {start: start - space.length, end: end + (field.after?.length ?? 0), text: ''}
}
