import {type Entry, type Field, type Item, type MacroDefinition, type Part, toBib} from 'bib-parse'
import {fieldsOf, holdsComment} from '../fields.js'
import type {Layout} from './options.js'

/** A longer name stands out, so that it does not push every other value to the right. */
const LONGEST_ALIGNED_NAME = 16

const UNRANKED = 2 ** 29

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
  return head + printValue(field, '', head.length + 1) + close
}

function printEntry(entry: Entry, layout: Layout, eol: string): string {
  const [open, close] = delimitersOf(entry)
  const fields = fieldsOf(entry)
  let width = 0
  for (const {name} of layout.align ? fields : []) {
    if (name.length <= LONGEST_ALIGNED_NAME) width = Math.max(width, name.length)
  }
  // A comment may be about its neighbours, and BibTeX reads only the fields before it.
  const children = fields.length < entry.children.length ? entry.children : inOrder(fields, layout)
  const last = children.findLast((child) => child.type === 'field')
  const lines = [`@${lowerAscii(entry.entryType)}${open}${entry.key},`]
  for (const child of children) {
    if (child.type === 'field') {
      const comma = child !== last || layout.trailingComma ? ',' : ''
      lines.push(printField(child, layout.indent, width) + comma)
    } else {
      const hasOwnLine = /[\r\n]/.test(child.before ?? '\n')
      lines.push((hasOwnLine ? layout.indent : `${lines.pop()} `) + toBib(child).trimEnd())
    }
  }
  lines.push(close)
  return lines.join(eol)
}

function inOrder(fields: Field[], {ranks}: Layout): Field[] {
  return fields
    .map((field) => ({field, rank: ranks.get(field.name.toLowerCase()) ?? UNRANKED}))
    .sort((a, b) => a.rank - b.rank)
    .map(({field}) => field)
}

function printField(field: Field, indent: string, width: number): string {
  const head = `${lowerAscii(field.name).padEnd(width)} = `
  const hang = Math.min(head.length, LONGEST_ALIGNED_NAME + 3) + 1
  return indent + head + printValue(field, indent, hang)
}

/** Lines up a value's later lines under its first. BibTeX reads any white space as one space. */
function printValue(field: Field, indent: string, hang: number): string {
  const align = ({type, value}: Part) => {
    if (!value.includes('\n') && !value.includes('\r')) return toBib({type, value})
    const source = toBib({type, value})
    return source.replace(/([\r\n])[ \t]*(?=[^ \t\r\n])/g, `$1${indent}${' '.repeat(hang)}`)
  }
  return field.kind === 'joined'
    ? field.children.map(align).join(' # ')
    : align({type: field.kind, value: field.value})
}

/** BibTeX knows the case of these letters only. */
function lowerAscii(name: string): string {
  const lower = name.toLowerCase()
  return lower === name ? name : name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase())
}
