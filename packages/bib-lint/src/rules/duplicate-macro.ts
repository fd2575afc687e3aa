import type {Field} from 'bib-parse'
import {quote} from 'bib-util'
import {textOf} from '../fields.js'
import {visitMacros} from '../macros.js'
import {defineRule} from '../rule.js'

export const duplicateMacro = defineRule({
  id: 'duplicate-macro',
  description:
    'A `@string` that gives a macro of the same file another text. What an entry says then depends on where it stands.',
  example: {
    bad: '@string{hp = {Harbour Press}}\n@string{hp = {Hill Press}}',
    good: '@string{hp = {Harbour Press}}\n@string{hill = {Hill Press}}'
  },
  check({tree, report}) {
    const latest = new Map<string, Field>()
    visitMacros(tree, {
      define(name, field) {
        const earlier = latest.get(name)
        latest.set(name, field)
        if (!earlier || textOf(earlier) === textOf(field)) return
        const reason = `The macro ${quote(field.name)} has another text at line ${earlier.position?.start.line}; rename or remove one of them`
        report({reason, place: field})
      }
    })
  }
})
