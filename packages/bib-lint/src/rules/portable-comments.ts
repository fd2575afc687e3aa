import {defineRule} from '../rule.js'

export const portableComments = defineRule({
  id: 'portable-comments',
  description:
    'Comments that the `bibtex` program does not take for comments. To it, a `%` inside an entry ends the entry, and an `@` starts one even after `%` or inside `@comment`.',
  example: {
    bad: '@misc{a,\n  % note = {Check this},\n  year = 2001\n}',
    good: '@misc{a,\n  xnote = {Check this},\n  year = 2001\n}'
  },
  check({tree, report}) {
    for (const node of tree.children) {
      if ('children' in node) {
        for (const place of node.children) {
          if (place.type !== 'lineComment') continue
          const reason =
            'BibTeX drops the rest of an entry at a `%`; move the comment out, or rename the field'
          report({reason, place, entry: node.type === 'entry' ? node.key : undefined})
        }
      } else if (node.type !== 'unparsed' && node.value.includes('@')) {
        report({
          reason: 'BibTeX starts an entry at any `@`, even in a comment; remove the `@`',
          place: node
        })
      }
    }
  }
})
