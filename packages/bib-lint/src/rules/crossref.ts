import {ancestorsOf} from '../inheritance.js'
import type {LintEntry, Project} from '../project.js'
import {defineRule} from '../rule.js'
import {quote} from '../wording.js'

export const crossref = defineRule({
  id: 'crossref',
  description: 'A `crossref` or `xdata` that names no entry, or that leads back to its own entry.',
  severity: 'error',
  example: {
    bad: '@inproceedings{a, crossref = {wds02}}\n@proceedings{wds20,}',
    good: '@inproceedings{a, crossref = {wds20}}\n@proceedings{wds20,}'
  },
  check({entries, project, report}) {
    for (const entry of entries) {
      for (const name of ['crossref', 'xdata']) {
        const field = entry.field(name)
        if (!field || field.children.some((part) => part.type === 'macro')) continue
        const reason = findFault(entry, name, project)
        if (reason) report({reason, place: field, entry: entry.key})
      }
    }
  }
})

function findFault(entry: LintEntry, name: string, project: Project): string | undefined {
  for (const key of name === 'xdata' ? entry.keysIn(name) : [entry.text(name)]) {
    const parent = project.find(key)
    if (!parent && key !== '') {
      return `No entry has the key ${quote(key)} that \`${name}\` names; add that entry, or mend the key`
    }
    if (parent && ancestorsOf(parent, project).includes(entry)) {
      return `\`${name}\` goes in a cycle, through ${quote(key)} back to this entry; remove one link`
    }
  }
  return undefined
}
