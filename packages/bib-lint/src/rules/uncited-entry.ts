import {quote} from 'bib-util'
import type {LintEntry} from '../project.js'
import {findNeeded} from '../references.js'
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
