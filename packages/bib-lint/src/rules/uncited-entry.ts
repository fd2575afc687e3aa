import {quote} from 'bib-util'
import {parentKeys} from '../inheritance.js'
import type {LintEntry, Project} from '../project.js'
import {defineRule} from '../rule.js'

export const uncitedEntry = defineRule<{cited: string[] | undefined}>({
  id: 'uncited-entry',
  description:
    'An entry that none of the given pages cites, directly or through another entry. It says nothing until it is told what is cited, which `bib lint --pages` does.',
  options: {cited: {default: undefined, description: 'The keys that are cited; `*` for all.'}},
  example: {bad: '@misc{a,}\n@misc{b,}', good: '@misc{a,}', options: {cited: ['a']}},
  check({entries, project, report}, {cited}) {
    if (!cited || cited.includes('*')) return
    const known = project.index(createCache)
    const needed = known.get(cited) ?? findNeeded(project, cited)
    known.set(cited, needed)
    for (const {key, node} of entries) {
      const entry = project.find(key)
      if (!entry || needed.has(entry)) continue
      report({reason: `No page cites ${quote(key)}; cite it or remove it`, place: node, entry: key})
    }
  }
})

function createCache(): WeakMap<string[], Set<LintEntry>> {
  return new WeakMap()
}

function findNeeded(project: Project, cited: string[]): Set<LintEntry> {
  const needed = new Set<LintEntry>()
  const add = (keys: string[]) => {
    for (const key of keys) {
      const entry = project.find(key)
      if (entry) needed.add(entry)
    }
  }
  add(cited)
  for (const entry of needed) {
    add([
      ...parentKeys(entry),
      ...['xref', 'entryset', 'related'].flatMap((name) => entry.keysIn(name))
    ])
    for (const [, keys = ''] of entry.text('note').matchAll(/\\cite\w{0,9}\{([^{}]*)\}/g)) {
      add(keys.split(',').map((key) => key.trim()))
    }
  }
  return needed
}
