import {
  type Entry,
  type Field,
  type Item,
  type MacroDefinition,
  type Part,
  partsOf,
  toBib
} from 'bib-parse'
import {fieldsOf, holdsComment} from '../fields.js'
import type {Layout} from './options.js'

/** A longer name stands out, so that it does not push every other value to the right. */
const LONGEST_ALIGNED_NAME = 16

/** Lays out an item that has no syntax fault. Gives nothing for one that is best left as typed. */
export function printItem(item: Item, layout: Layout, eol: string): string | undefined {
  if (item.type === 'comment' || item.type === 'preamble' || hasStrayComment(item)) return undefined
  return item.type === 'entry' ? printEntry(item, layout, eol) : printDefinition(item)
}

/** A comment somewhere else than between fields has no line of its own to go to. */
function hasStrayComment(item: Entry | MacroDefinition): boolean {
  return Boolean(item.open?.includes('%')) || fieldsOf(item).some(holdsComment)
}

function delimitersOf({open = ''}: Item): [string, string] {
  return open.includes('(') ? ['(', ')'] : ['{', '}']
}

function printDefinition(item: MacroDefinition): string | undefined {
  const [field, second] = item.children
  if (field?.type !== 'field' || second) return undefined
  const [open, close] = delimitersOf(item)
  const head = `@string${open}${field.name} = `
  return head + printValue(partsOf(field), ' '.repeat(head.length + 1)) + close
}

function printEntry(entry: Entry, layout: Layout, eol: string): string {
  const [open, close] = delimitersOf(entry)
  const fields = fieldsOf(entry)
  const lengths = fields
    .map(({name}) => name.length)
    .filter((length) => length <= LONGEST_ALIGNED_NAME)
  const width = layout.align ? lengths.reduce((most, length) => Math.max(most, length), 0) : 0
  // A comment may be about its neighbours, and BibTeX reads only the fields before it.
  const children = fields.length < entry.children.length ? entry.children : inOrder(fields, layout)
  const last = children.findLast((child) => child.type === 'field')
  let text = `@${lowerAscii(entry.entryType)}${open}${entry.key},`
  for (const child of children) {
    if (child.type === 'field') {
      const comma = child !== last || layout.trailingComma ? ',' : ''
      text += eol + printField(child, layout.indent, width) + comma
    } else {
      const hasOwnLine = /[\r\n]/.test(child.before ?? '\n')
      text += (hasOwnLine ? eol + layout.indent : ' ') + toBib(child).trimEnd()
    }
  }
  return text + eol + close
}

function inOrder(fields: Field[], {ranks}: Layout): Field[] {
  const rank = (field: Field) => ranks.get(field.name.toLowerCase()) ?? Number.MAX_SAFE_INTEGER
  return fields.toSorted((a, b) => rank(a) - rank(b))
}

function printField(field: Field, indent: string, width: number): string {
  const head = `${lowerAscii(field.name).padEnd(width)} = `
  const hang = Math.min(head.length, LONGEST_ALIGNED_NAME + 3) + 1
  return indent + head + printValue(partsOf(field), indent + ' '.repeat(hang))
}

/** Lines up a value's later lines under its first. BibTeX reads any white space as one space. */
function printValue(parts: Part[], hang: string): string {
  const source = parts.map((part) => toBib(part)).join(' # ')
  return source.replace(/(?<=[\r\n])[ \t]*(?=[^ \t\r\n])/g, hang)
}

/** BibTeX knows the case of these letters only. */
function lowerAscii(name: string): string {
  return name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase())
}
