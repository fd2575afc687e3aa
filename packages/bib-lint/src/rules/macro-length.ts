import {defaultLimits, partsOf} from 'bib-parse'
import {quote} from 'bib-util'
import {visitMacros} from '../macros.js'
import {defineRule} from '../rule.js'

export const macroLength = defineRule({
  id: 'macro-length',
  description:
    'A `@string` that expands to more than `limits.stringLength` characters, as when macros double each other. Fields that use it are left out.',
  severity: 'error',
  check({tree, report}) {
    const limit = (tree.data?.limits ?? defaultLimits).stringLength
    const lengths = new Map<string, number>()
    visitMacros(tree, {
      define(name, field) {
        const parts = partsOf(field).map(({type, value}) =>
          type === 'macro' ? (lengths.get(value.toLowerCase()) ?? 0) : value.length
        )
        const length = parts.reduce((sum, part) => sum + part, 0)
        // Those that build on it would only repeat the message.
        lengths.set(name, length > limit ? 0 : length)
        if (length <= limit) return
        const reason = `The macro ${quote(field.name)} expands to more than ${limit} characters; shorten it, or raise \`limits.stringLength\``
        report({reason, place: field})
      }
    })
  }
})
