import {quote} from 'bib-util'
import {replaceIn} from '../fields.js'
import {TEXT_COMMANDS} from '../knowledge/commands.js'
import {PRINTED_FIELDS} from '../knowledge/field-names.js'
import {placeIn} from '../place.js'
import {defineRule} from '../rule.js'
import {findText} from '../text/find-text.js'
import {hideAllButText} from '../text/hide.js'
import {list} from '../wording.js'

/** Escapes, and HTML's entities and tags, are matched only to pass over them. */
const CANDIDATE = /\\?&\\?#?\w{2,8};|<[a-z][^<>]{0,300}>|\\[\s\S]|([&%#_])/g

/** LaTeX stops in `\texttt` too, but what is there may be code, and is left to its author. */
const TYPESET = new Set([...TEXT_COMMANDS, 'texttt'])

/** Math that never closes, a formula that lacks its dollars, or a `%` that ends a line as a comment. */
const MAY_BE_TEX = /(?<!\\)(?:\$|\^|_[{\\]|(?<=[A-Z][a-z]?|[)}])_\d|(?<!\d ?)%[ \t]*[\r\n])|\\[()]/

export const unescapedCharacter = defineRule<{fields: string[]}>({
  id: 'unescaped-character',
  description:
    'A bare `&`, `%`, `#` or `_` in a field that styles print. LaTeX stops at it, or drops the rest of the line. Math, links, and the arguments of commands such as `\\cite` or `\\ce` are left alone. Code in `\\texttt`, and what looks like a formula without its dollars, are reported and not mended.',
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
    for (const {part, entry, isWhole} of findText(context, (name) => wanted.has(name), /[&%#_]/)) {
      const bare = findBare(hideAllButText(part.value, TYPESET))
      const [first] = bare
      if (!first) continue
      const characters = [...new Set(bare.map(([character]) => character))]
      const text = hideAllButText(part.value)
      const sure = isWhole && !MAY_BE_TEX.test(text) ? findBare(text) : []
      context.report({
        reason: `LaTeX cannot print a bare ${list(characters.map(quote), 'or')}; write ${list(characters.map((each) => quote(`\\${each}`)))}`,
        place: placeIn(part, first.index, 1),
        entry,
        fix: sure.length > 0 ? sure.map(({index}) => replaceIn(part, '\\', index, 0)) : undefined
      })
    }
  }
})

function findBare(text: string): RegExpExecArray[] {
  return [...text.matchAll(CANDIDATE)].filter((match) => match[1])
}
