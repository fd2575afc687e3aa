import {type Field, partsOf} from 'bib-parse'
import {quote} from 'bib-util'
import {holdsComment, removeField, textOf} from '../fields.js'
import {defineRule} from '../rule.js'

export const duplicateField = defineRule({
  id: 'duplicate-field',
  description:
    'A field given twice in one entry. BibTeX takes the first, and other programs the last. An exact repeat is removed.',
  fixable: true,
  example: {
    bad: '@misc{a, year = 2001, year = 2001, title = {T}}',
    good: '@misc{a, year = 2001, title = {T}}'
  },
  check({entries, report}) {
    for (const entry of entries) {
      const seen = new Map<string, Field>()
      for (const field of entry.fields) {
        const name = field.name.toLowerCase()
        const first = seen.get(name)
        if (!first) {
          seen.set(name, field)
          continue
        }
        const isSame = kindsOf(first) === kindsOf(field) && textOf(first) === textOf(field)
        report({
          reason: `The field ${quote(field.name)} is already given at line ${first.position?.start.line}; ${isSame ? 'remove the repeat' : 'only the first counts, so join them or remove one'}`,
          place: field,
          entry: entry.key,
          fix: isSame && !holdsComment(field) ? [removeField(field)] : undefined
        })
      }
    }
  }
})

/** Tells the macro `jan` from the text `{jan}`. */
function kindsOf(field: Field): string {
  return partsOf(field)
    .map((part) => part.type === 'macro')
    .join()
}
