import {type Field, partsOf} from 'bib-parse'
import {quote} from 'bib-util'
import {holdsComment, removeField, textOf} from '../fields.js'
import type {LintEntry} from '../project.js'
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
    const latestWith = new Map<string, LintEntry>()
    for (const entry of entries) {
      for (let index = 0; index < entry.names.length; index++) {
        const name = entry.names[index] as string
        const isRepeat = latestWith.get(name) === entry
        latestWith.set(name, entry)
        if (!isRepeat) continue
        const [first, field] = [entry.field(name), entry.fields[index]] as [Field, Field]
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
