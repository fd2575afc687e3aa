import {type Field, type Part, partsOf} from 'bib-parse'
import {fieldsOf, isText} from '../fields.js'
import {visitMacros} from '../macros.js'
import type {Context} from '../rule.js'

export interface TextPart {
  part: Part
  field: Field
  /** Absent in a macro's definition. */
  entry: string | undefined
  /**
   * Whether it is all of the value, wherever it is used. A piece that is joined to others may be the
   * middle of an address or a formula, and a macro may also be used in a `url`.
   */
  isWhole: boolean
}

/**
 * The strings that match `clue` in the fields that `isWanted` accepts by lower-case name. A macro's
 * definition is searched when such a field uses it.
 */
export function findText(
  context: Context,
  isWanted: (name: string) => boolean,
  clue: RegExp
): TextPart[] {
  const found: TextPart[] = []
  const macros = new Set<string>()
  const search = (field: Field, entry: string | undefined) => {
    if (field.kind === 'macro') macros.add(field.value.toLowerCase())
    else if (field.kind === 'joined' || clue.test(field.value)) {
      for (const part of partsOf(field)) {
        if (part.type === 'macro') macros.add(part.value.toLowerCase())
        else if (isText(part) && clue.test(part.value)) {
          found.push({part, field, entry, isWhole: field.kind !== 'joined'})
        }
      }
    }
  }
  for (const entry of context.entries) {
    for (let index = 0; index < entry.names.length; index++) {
      if (isWanted(entry.names[index] as string)) search(entry.fields[index] as Field, entry.key)
    }
  }
  const definitions = context.tree.children.flatMap((node) =>
    node.type === 'macroDefinition' ? fieldsOf(node) : []
  )
  const inEntries = found.length
  for (const field of definitions.reverse()) {
    if (macros.has(field.name.toLowerCase())) search(field, undefined)
  }
  if (found.length > inEntries) {
    const shared = findSharedMacros(context, isWanted)
    for (const each of found.slice(inEntries)) {
      each.isWhole &&= !shared.has(each.field.name.toLowerCase())
    }
  }
  return found
}

/** The macros that are used in some other way than as the whole of a wanted field. */
function findSharedMacros({tree}: Context, isWanted: (name: string) => boolean): Set<string> {
  const shared = new Set<string>()
  visitMacros(tree, {
    use(name, holder, entry) {
      const isAlone = entry !== undefined && holder.type === 'field' && holder.kind === 'macro'
      if (!isAlone || !isWanted(holder.name.toLowerCase())) shared.add(name)
    }
  })
  return shared
}
