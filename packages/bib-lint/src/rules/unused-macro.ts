import {quote} from 'bib-util'
import {indexUsedMacros, visitMacros} from '../macros.js'
import {defineRule} from '../rule.js'

export const unusedMacro = defineRule({
  id: 'unused-macro',
  description:
    'A `@string` that none of the files uses. A file with no entries is taken for a library of abbreviations, and left alone.',
  example: {
    bad: '@string{harbour = {Harbour Press}}\n@misc{a,}',
    good: '@string{harbour = {Harbour Press}}\n@misc{a, publisher = harbour}'
  },
  check({tree, entries, project, report}) {
    if (entries.length === 0) return
    const used = project.index(indexUsedMacros)
    visitMacros(tree, {
      define(name, field) {
        if (used.has(name)) return
        report({reason: `The macro ${quote(field.name)} is never used; remove it`, place: field})
      }
    })
  }
})
