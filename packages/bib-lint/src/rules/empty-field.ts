import type {Field} from 'bib-parse'
import {quote} from 'bib-util'
import {holdsComment, removeField} from '../fields.js'
import {defineRule} from '../rule.js'

export const emptyField = defineRule({
  id: 'empty-field',
  description:
    'A field with no text, as IEEE Xplore and editors’ templates leave them. One in an entry with a `crossref` is left alone, because it keeps the parent’s field out.',
  fixable: true,
  example: {bad: '@misc{a, volume = {}, year = 2001}', good: '@misc{a, year = 2001}'},
  check({entries, report}) {
    for (const entry of entries) {
      if (entry.field('crossref') || entry.field('xdata')) continue
      const filled = new Set(
        entry.fields.filter((field) => !isEmpty(field)).map(({name}) => name.toLowerCase())
      )
      for (const field of entry.fields.filter(isEmpty)) {
        // With it gone, another field of its name could count.
        const hidesAnother = filled.has(field.name.toLowerCase())
        const fix = holdsComment(field) || hidesAnother ? undefined : [removeField(field)]
        report({
          reason: `The field ${quote(field.name)} is empty; fill it in or remove it`,
          place: field,
          entry: entry.key,
          fix
        })
      }
    }
  }
})

function isEmpty(field: Field): boolean {
  return (field.kind === 'braced' || field.kind === 'quoted') && !/\S/.test(field.value)
}
