import {partsOf} from 'bib-parse'
import {quote} from 'bib-util'
import {ancestorsOf, MOST_ANCESTORS} from '../inheritance.js'
import type {LintEntry, Project} from '../project.js'
import {defineRule} from '../rule.js'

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
        if (!field || partsOf(field).some((part) => part.type === 'macro')) continue
        const reason = findFault(entry, name, project)
        if (reason) report({reason, place: field, entry: entry.key})
      }
    }
  }
})

function findFault(entry: LintEntry, name: string, project: Project): string | undefined {
  const keys = name === 'xdata' ? entry.keysIn(name) : [entry.text(name)]
  const unknown = keys.find((key) => key !== '' && !project.find(key))
  if (unknown !== undefined) {
    return `No entry has the key ${quote(unknown)} that \`${name}\` names; add that entry, or mend the key`
  }
  if (name === 'xdata' && entry.field('crossref')) return undefined
  const ancestors = ancestorsOf(entry, project)
  if (ancestors.includes(entry)) {
    return `\`${name}\` goes in a cycle, through ${quote(keys[0] ?? '')} back to this entry; remove one link`
  }
  if (ancestors.length < MOST_ANCESTORS) return undefined
  return `\`${name}\` leads to ${MOST_ANCESTORS} entries or more, and the rest are not followed; look for a cycle`
}
