import {nearestWord, quote} from 'bib-util'
import {rememberGuesses} from '../guesses.js'
import {KNOWN_FIELDS, MAIN_FIELDS} from '../knowledge/field-names.js'
import {defineRule} from '../rule.js'

/** The usual ways to switch a field off, and numbered copies of one. */
const DELIBERATE = /^(?:x|opt|alt|_)|\d$/

export const misspeltField = defineRule<{allow: string[]; unknown: boolean}>({
  id: 'misspelt-field',
  description:
    'A field whose name is a slip away from one that the entry lacks. Styles ignore fields that they do not know, so its text would vanish without a word.',
  options: {
    allow: {default: [], description: 'Fields of your own.'},
    unknown: {default: false, description: 'Reports every other field that is not known, too.'}
  },
  example: {bad: '@misc{a, auhtor = {Ada Quill}}', good: '@misc{a, author = {Ada Quill}}'},
  check({entries, report}, {allow, unknown}) {
    const known = new Set([...KNOWN_FIELDS, ...allow.map((name) => String(name).toLowerCase())])
    const guessOnce = rememberGuesses(guessName)
    for (const entry of entries) {
      for (const field of entry.fields) {
        const name = field.name.toLowerCase()
        if (known.has(name)) continue
        const guess = guessOnce(name)
        const isSlip = guess !== undefined && !entry.field(guess)
        if (!isSlip && !unknown) continue
        const advice = isSlip
          ? `did you mean \`${guess}\`?`
          : 'remove it, or allow it in this rule’s options'
        report({
          reason: `Unknown field ${quote(field.name)}; ${advice}`,
          place: field,
          entry: entry.key
        })
      }
    }
  }
})

function guessName(name: string): string | undefined {
  if (DELIBERATE.test(name) || name.length < 3) return undefined
  const guess = nearestWord(name, MAIN_FIELDS, name.length > 7 ? 2 : 1)
  // As in `zmnumber`.
  const hasPrefix = guess && name.endsWith(guess) && name.length > guess.length + 1
  return hasPrefix ? undefined : guess
}
