import {nearestWord, quote} from 'bib-util'
import {rememberGuesses} from '../guesses.js'
import {KNOWN_TYPES} from '../knowledge/entry-types.js'
import {defineRule} from '../rule.js'

export const unknownType = defineRule<{allow: string[]}>({
  id: 'unknown-type',
  description:
    'An entry type that neither BibTeX, BibLaTeX nor the big publishers’ styles have. A style prints such an entry as `@misc`.',
  options: {allow: {default: [], description: 'Types of your own.'}},
  example: {bad: '@artcle{a,}', good: '@article{a,}'},
  check({entries, report}, {allow}) {
    const known = new Set([...KNOWN_TYPES, ...allow.map((type) => String(type).toLowerCase()), ''])
    const guessOnce = rememberGuesses((type) =>
      nearestWord(type, KNOWN_TYPES, type.length > 5 ? 2 : 1)
    )
    for (const {type, key, node} of entries) {
      if (known.has(type)) continue
      const guess = guessOnce(type)
      const advice = guess
        ? `did you mean \`@${guess}\`?`
        : 'use `@misc`, or allow it in this rule’s options'
      report({
        reason: `Unknown entry type ${quote(`@${node.entryType}`)}; ${advice}`,
        place: node,
        entry: key
      })
    }
  }
})
