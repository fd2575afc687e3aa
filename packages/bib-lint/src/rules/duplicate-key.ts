import {quote} from 'bib-util'
import {defineRule} from '../rule.js'
import {where} from '../wording.js'

export const duplicateKey = defineRule({
  id: 'duplicate-key',
  description:
    'Two entries with the same key in any letter case, in one file or across files, or an alias in `ids` that is taken. Only the first entry can be cited. The message is at the later one, and names the place of the first.',
  severity: 'error',
  example: {bad: '@misc{lee2020,}\n@misc{Lee2020,}', good: '@misc{lee2020a,}\n@misc{lee2020b,}'},
  check({entries, document, project, report}) {
    for (const entry of entries) {
      for (const [index, key] of [entry.key, ...entry.keysIn('ids')].entries()) {
        const first = project.find(key)
        if (!first || first === entry) continue
        report({
          reason: `The ${index === 0 ? 'key' : 'alias'} ${quote(key)} is already used at ${where(first.node, first.document, document)}; rename or remove one of them`,
          place: (index > 0 && entry.field('ids')) || entry.node,
          entry: entry.key
        })
      }
    }
  }
})
