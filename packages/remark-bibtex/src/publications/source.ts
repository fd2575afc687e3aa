// An entry's BibTeX, as a reader can paste it into another database.
import {
  type DatabaseEntry,
  type Entry,
  type Field,
  fromBib,
  monthMacros,
  partsOf,
  toBib
} from 'bib-parse'
import {isPrivate, isSteering} from './hidden-fields.js'
import type {Query} from './query.js'

/** Fields that point at another entry, which lends its own. */
const POINTERS = new Set(['crossref', 'xdata'])

/** As it was typed where it can be; written anew when it leans on a `@string` or another entry. */
export function standaloneSource(entry: DatabaseEntry, query: Query): string {
  const {source, hideFields = []} = query
  const showsAll = source === 'all'
  const isShown = (name: string, value: string) =>
    !hideFields.includes(name) && (showsAll || !(isPrivate(name, value) || isSteering(name, query)))
  const node = parse(entry)
  const typed = fieldsOf(node)
  const shown = typed.filter((field) => isShown(field.name.toLowerCase(), textOf(field)))
  // What could not be parsed may hold any field.
  const isBroken = node?.children.some(({type}) => type === 'unparsed') && !showsAll
  if (!node || isBroken || shown.some(leansOnFile)) return writeAnew(entry, typed, isShown)
  if (shown.length === (showsAll ? typed : node.children).length) return entry.source
  const children = shown.map((field, index) => ({
    ...field,
    // The file's own line breaks read raggedly where a page wraps the lines again.
    ...(field.kind !== 'joined' && {value: field.value.replace(/\s+/g, ' ')}),
    after: index < shown.length - 1 ? field.after || ',' : (typed.at(-1)?.after ?? '')
  }))
  return toBib({...node, children})
}

/** The macro that is all of a field's value, such as the `true` of `selected = true`. */
export function macroIn(entry: DatabaseEntry, name: string): string | undefined {
  return soleMacro(fieldsOf(parse(entry)), name)
}

function parse({source}: DatabaseEntry): Entry | undefined {
  return fromBib(source).children.find((node) => node.type === 'entry')
}

function fieldsOf(node: Entry | undefined): Field[] {
  return node?.children.filter((child) => child.type === 'field') ?? []
}

function textOf(field: Field): string {
  return partsOf(field)
    .map(({value}) => value)
    .join('')
    .trim()
}

function writeAnew(
  entry: DatabaseEntry,
  typed: Field[],
  isShown: (name: string, value: string) => boolean
): string {
  const lines = Array.from(entry.fields)
    .filter(([name, value]) => !POINTERS.has(name) && isShown(name, value))
    .map(([name, value]) => {
      const macro = soleMacro(typed, name)
      // A month, or a macro that the file does not define, is for the reader's style to fill in.
      const isForStyle = macro !== undefined && (value === '' || isMonth(macro))
      return `  ${name} = ${isForStyle ? macro : `{${value}}`}`
    })
  return `@${entry.type}{${entry.key},\n${lines.join(',\n')}\n}`
}

function leansOnFile(field: Field): boolean {
  const hasMacro = partsOf(field).some(({type, value}) => type === 'macro' && !isMonth(value))
  return hasMacro || POINTERS.has(field.name.toLowerCase())
}

function isMonth(macro: string): boolean {
  return monthMacros.includes(macro.toLowerCase())
}

function soleMacro(fields: Field[], name: string): string | undefined {
  const field = fields.find((candidate) => candidate.name.toLowerCase() === name)
  const [part, more] = field ? partsOf(field) : []
  return part?.type === 'macro' && !more ? part.value : undefined
}
