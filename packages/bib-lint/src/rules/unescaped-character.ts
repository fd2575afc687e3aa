import {partsOf} from 'bib-parse'
import {quote} from 'bib-util'
import {replaceIn} from '../fields.js'
import {PRINTED_FIELDS} from '../knowledge/field-names.js'
import {placeIn} from '../place.js'
import {defineRule} from '../rule.js'
import {findText, hideLinksAndMath} from '../tex-text.js'
import {list} from '../wording.js'

/** Escapes, and HTML's entities and tags, are matched only to pass over them. */
const CANDIDATE = /\\?&\\?#?\w{2,8};|<[a-z][^<>]{0,300}>|\\[\s\S]|([&%#_])/g

export const unescapedCharacter = defineRule<{fields: string[]}>({
  id: 'unescaped-character',
  description:
    'A bare `&`, `%`, `#` or `_` in a field that styles print. LaTeX stops at it, or drops the rest of the line. Math, links and verbatim text are left alone.',
  fixable: true,
  options: {
    fields: {default: [], description: 'More fields that your style prints, such as `abstract`.'}
  },
  example: {
    bad: '@misc{a, title = {R&D at 99% of $x_1$}}',
    good: '@misc{a, title = {R\\&D at 99\\% of $x_1$}}'
  },
  check(context, {fields}) {
    const wanted = new Set([...PRINTED_FIELDS, ...fields.map((name) => String(name).toLowerCase())])
    for (const {part, field, entry} of findText(context, (name) => wanted.has(name), /[&%#_]/)) {
      const text = hideLinksAndMath(part.value)
      const bare = [...text.matchAll(CANDIDATE)].filter((match) => match[1])
      const [first] = bare
      if (!first) continue
      const characters = [...new Set(bare.map(([character]) => character))]
      // It may be in math that opens in another part or never closes, or be a macro's parameter.
      const isSure =
        !/(?<!\\)\$|\\(?:\(|begin|[egx]?def|(?:re)?newcommand|providecommand)/.test(text) &&
        !hasMathAcrossParts(partsOf(field))
      context.report({
        reason: `LaTeX cannot print a bare ${list(characters.map(quote), 'or')}; write ${list(characters.map((each) => quote(`\\${each}`)))}`,
        place: placeIn(part, first.index, 1),
        entry,
        fix: isSure ? bare.map(({index}) => replaceIn(part, '\\', index, 0)) : undefined
      })
    }
  }
})

function hasMathAcrossParts(parts: {value: string}[]): boolean {
  return parts.length > 1 && parts.some(({value}) => value.includes('$'))
}
