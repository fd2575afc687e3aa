import type {Edit, Part} from 'bib-parse'
import {literalOf} from './fields.js'
import type {LintEntry, Project} from './project.js'
import type {Context} from './rule.js'

export interface Fault {
  reason: string
  fix?: Edit[] | undefined
}

/** `????` is how careful bibliographers say that they have looked and do not know. */
const PLACEHOLDER = /^[?\s-]*$|\?\?/

/** Checks the value of some fields in every entry, wherever it is one literal and no placeholder. */
export function checkValues(
  {entries, project, report}: Context,
  names: Iterable<string>,
  findFault: (text: string, part: Part, name: string, entry: LintEntry) => Fault | undefined
): void {
  const used = project.index(indexFieldNames)
  const wanted = [...names].filter((name) => used.has(name))
  for (const entry of entries) {
    for (const name of wanted) {
      const part = literalOf(entry.field(name))
      if (!part || PLACEHOLDER.test(part.value)) continue
      const fault = findFault(part.value.trim(), part, name, entry)
      if (fault) report({...fault, place: part, entry: entry.key})
    }
  }
}

function indexFieldNames(project: Project): Set<string> {
  const names = new Set<string>()
  for (const entry of project.entries()) for (const name of entry.names) names.add(name)
  return names
}
