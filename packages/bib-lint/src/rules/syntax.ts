import {defineRule} from '../rule.js'

export const syntax = defineRule({
  id: 'syntax',
  description:
    'Faults that the parser found: a missing comma, key or `=`, an open brace or quote, a value with no delimiters, text that cannot be read, Git’s conflict markers, an encoding that cannot be told, a file in another format. Those with only one reading are mended.',
  severity: 'error',
  fixable: true,
  example: {
    bad: '@misc{quill, title = {Margins} pages = 7--9,, year = 2001}',
    good: '@misc{quill, title = {Margins}, pages = {7--9}, year = 2001}'
  },
  check({tree, document, report}) {
    for (const {reason, place, entry, fix} of tree.data?.messages ?? []) {
      // Where text was lost, the faults near it may be only its echo.
      const isEcho = document.damagedKeys.has(entry ?? '')
      const position = place && 'start' in place ? place : tree
      report({reason, place: position, entry, fix: isEcho ? undefined : fix})
    }
  }
})
