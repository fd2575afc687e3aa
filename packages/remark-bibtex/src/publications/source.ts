import {type DatabaseEntry, type Field, fromBib, partsOf} from 'bib-parse'

/** Fields that point at another entry, which lends its own. */
const POINTERS = new Set(['crossref', 'xdata'])

const MONTH_MACRO = /^(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)$/i

/** An entry's BibTeX, made to stand alone when it leans on a `@string` or on another entry. */
export function standaloneSource(entry: DatabaseEntry): string {
  const [item] = fromBib(entry.source).children
  const typed =
    item?.type === 'entry' ? item.children.filter((child) => child.type === 'field') : []
  if (!typed.some(leansOnFile)) return entry.source
  const lines = Array.from(entry.fields)
    .filter(([name]) => !POINTERS.has(name))
    .map(([name, value]) => {
      const macro = soleMacro(typed.find((field) => field.name.toLowerCase() === name))
      // A month, or a macro that the file does not define, is for the reader's style to fill in.
      const isForStyle = macro !== undefined && (value === '' || MONTH_MACRO.test(macro))
      return `  ${name} = ${isForStyle ? macro : `{${value}}`}`
    })
  return `@${entry.type}{${entry.key},\n${lines.join(',\n')}\n}`
}

function leansOnFile(field: Field): boolean {
  const hasMacro = partsOf(field).some(
    ({type, value}) => type === 'macro' && !MONTH_MACRO.test(value)
  )
  return hasMacro || POINTERS.has(field.name.toLowerCase())
}

function soleMacro(field: Field | undefined): string | undefined {
  const [part, more] = field ? partsOf(field) : []
  return part?.type === 'macro' && !more ? part.value : undefined
}
