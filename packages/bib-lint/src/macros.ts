import {type Field, type Part, partsOf, type Root} from 'bib-parse'
import {fieldsOf} from './fields.js'
import type {Document, Project} from './project.js'

export interface MacroVisitor {
  use?(name: string, part: Part, entry: string | undefined): void
  define?(name: string, field: Field): void
}

/** Visits each use and definition of a macro, by lower-case name, in the order that BibTeX meets them. */
export function visitMacros(tree: Root, visitor: MacroVisitor): void {
  const visitParts = (parts: readonly {type: string}[], entry?: string) => {
    for (const part of parts) {
      if (part.type === 'macro')
        visitor.use?.((part as Part).value.toLowerCase(), part as Part, entry)
    }
  }
  for (const node of tree.children) {
    if (node.type === 'preamble') visitParts(node.children)
    if (node.type !== 'entry' && node.type !== 'macroDefinition') continue
    for (const field of fieldsOf(node)) {
      const mayUseMacro = field.kind === 'macro' || field.kind === 'joined'
      if (mayUseMacro) visitParts(partsOf(field), node.type === 'entry' ? node.key : undefined)
      if (node.type === 'macroDefinition') visitor.define?.(field.name.toLowerCase(), field)
    }
  }
}

export interface MacroIndex {
  /** The files that define each macro. */
  definers: Map<string, Set<Document>>
  used: Set<string>
}

export function indexMacros(project: Project): MacroIndex {
  const index: MacroIndex = {definers: new Map(), used: new Set()}
  for (const document of project.documents) {
    visitMacros(document.tree, {
      use: (name) => index.used.add(name),
      define: (name) =>
        index.definers.set(name, (index.definers.get(name) ?? new Set()).add(document))
    })
  }
  return index
}
