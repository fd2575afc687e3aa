import type {Field, Part, Preamble, Root, RootContent, SimpleField} from 'bib-parse'
import type {Document, Project} from './project.js'

export interface MacroVisitor {
  /** `typed` is the part that names the macro, or the field when that is all of its value. */
  use?(
    name: string,
    holder: Field | Preamble,
    entry: string | undefined,
    typed: Part | SimpleField
  ): void
  define?(name: string, field: Field): void
}

/** Visits each use and definition of a macro, by lower-case name, in the order that BibTeX meets them. */
export function visitMacros(scope: Root | RootContent, visitor: MacroVisitor): void {
  const visitValue = (holder: Field | Preamble, entry?: string) => {
    if ('children' in holder) {
      for (const part of holder.children) {
        if (part.type === 'macro') visitor.use?.(part.value.toLowerCase(), holder, entry, part)
      }
    } else if (holder.kind === 'macro') {
      visitor.use?.(holder.value.toLowerCase(), holder, entry, holder)
    }
  }
  for (const node of scope.type === 'root' ? scope.children : [scope]) {
    if (node.type === 'preamble') visitValue(node)
    if (node.type !== 'macroDefinition' && !(node.type === 'entry' && visitor.use)) continue
    for (const field of node.children) {
      if (field.type !== 'field') continue
      visitValue(field, node.type === 'entry' ? node.key : undefined)
      if (node.type === 'macroDefinition') visitor.define?.(field.name.toLowerCase(), field)
    }
  }
}

/** The files that define each macro. */
export function indexDefiners(project: Project): Map<string, Set<Document>> {
  const definers = new Map<string, Set<Document>>()
  for (const document of project.documents) {
    visitMacros(document.tree, {
      define: (name) => definers.set(name, (definers.get(name) ?? new Set()).add(document))
    })
  }
  return definers
}

export function indexUsedMacros(project: Project): Set<string> {
  const used = new Set<string>()
  for (const {tree} of project.documents) visitMacros(tree, {use: (name) => used.add(name)})
  return used
}
