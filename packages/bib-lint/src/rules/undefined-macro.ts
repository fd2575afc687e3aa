import {parseMonth, partsOf} from 'bib-parse'
import {quote} from 'bib-util'
import {JOURNAL_MACROS} from '../knowledge/journal-macros.js'
import {indexDefiners, visitMacros} from '../macros.js'
import {defineRule} from '../rule.js'

export const undefinedMacro = defineRule<{allow: string[]}>({
  id: 'undefined-macro',
  description:
    'A macro that no `@string` defines before its use or in another of the files. It gives no text. Each is reported once, at its first use. The months and the journals of the standard styles are known.',
  options: {allow: {default: [], description: 'Macros that your style defines.'}},
  example: {
    bad: '@misc{a, publisher = harbour}',
    good: '@string{harbour = {Harbour Press}}\n@misc{a, publisher = harbour}'
  },
  check({tree, document, project, report}, {allow}) {
    const definers = project.index(indexDefiners)
    const known = new Set([...JOURNAL_MACROS, ...allow.map((name) => String(name).toLowerCase())])
    visitMacros(tree, {
      define: (name) => known.add(name),
      use(name, _, entry, typed) {
        if (known.has(name)) return
        const files = definers.get(name)
        const isDefinedLater = files?.has(document) ?? false
        // The files may be given to BibTeX in any order.
        if ((files?.size ?? 0) > Number(isDefinedLater) || parseMonth(name)) return
        const [part = typed] = typed.type === 'field' ? partsOf(typed) : []
        const reason = isDefinedLater
          ? `The macro ${quote(part.value)} is used before it is defined; move its \`@string\` up`
          : `The macro ${quote(part.value)} is not defined; define it with \`@string\`, or put the text in braces`
        report({reason, place: part, entry})
        known.add(name)
      }
    })
  }
})
