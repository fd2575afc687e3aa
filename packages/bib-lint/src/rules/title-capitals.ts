import type {Part} from 'bib-parse'
import {quote} from 'bib-util'
import {isText, literalOf, replaceIn} from '../fields.js'
import {SENTENCE_CASE_TYPES} from '../knowledge/entry-types.js'
import {placeIn} from '../place.js'
import {defineRule} from '../rule.js'
import {HIDDEN, hideAllButText, hideLinks, hideLinksAndMath} from '../text/hide.js'
import {list} from '../wording.js'

const MOST_WORDS_NAMED = 3
/** A capital inside a word or a command's name, or math. */
const CLUE = /[\p{L}\p{M}\p{N}]\p{Lu}|\$|\\(?:[([]|ensuremath)/u

export const titleCapitals = defineRule<{words: string[]}>({
  id: 'title-capitals',
  description:
    'Capitals in a title that a style would lower, and that are surely meant: those inside a word, as in `DNA` or `McCarthy`, and those in math or a command’s name. Words are put in braces; math is only reported.',
  fixable: true,
  options: {words: {default: [], description: 'Proper nouns to keep as well, such as `Bayes`.'}},
  example: {
    bad: '@article{a, title = {Sorting DNA on an iPhone}}',
    good: '@article{a, title = {Sorting {DNA} on an {iPhone}}}'
  },
  check({entries, report}, {words}) {
    const proper = new Set(words)
    for (const entry of entries) {
      const part = SENTENCE_CASE_TYPES.has(entry.type) ? literalOf(entry.field('title')) : undefined
      // A title all in capitals needs retyping, not braces.
      if (!part || !isText(part) || !/\p{Ll}/u.test(part.value)) continue
      if (proper.size === 0 && !CLUE.test(part.value)) continue
      const found = findExposed(part, proper)
      const [first] = found
      if (!first) continue
      const named = found.slice(0, MOST_WORDS_NAMED).map(({text}) => quote(text))
      const sure = hideAllButText(part.value)
      const mendable = MATHML.test(sure)
        ? []
        : found.filter(({isWord, index}) => isWord && standsAlone(sure, index))
      report({
        reason: `A style will lower the capitals in ${list(named)}; put ${found.length > 1 ? 'each' : 'it'} in braces`,
        place: placeIn(part, first.index, first.text.length),
        entry: entry.key,
        fix:
          mendable.length > 0
            ? mendable.map(({text, index}) => replaceIn(part, `{${text}}`, index, text.length))
            : undefined
      })
    }
  }
})

/** In MathML, braces would change what a name is taken for. */
const MATHML = /(?:<|&lt;|\{\\textless\})(?:\w+:)?math\b/

/** Whether braces round the word at `index` would be only braces, and no argument or script. */
function standsAlone(text: string, index: number): boolean {
  return text[index] !== HIDDEN && !/["^_#]/.test(text.charAt(index - 1))
}

interface Exposed {
  text: string
  index: number
  isWord: boolean
}

const PIECE = new RegExp(
  String.raw`[{}]|${HIDDEN}+|<[^<>{}]*>|&\w+;|\\[a-zA-Z]+|\\[^{}][\p{L}\p{N}]*|[\p{L}\p{M}\p{N}]+`,
  'gu'
)

/** What has capitals to lose outside braces. */
function findExposed({value}: Part, proper: ReadonlySet<string>): Exposed[] {
  const found: Exposed[] = []
  const linkless = hideLinks(value)
  let depth = 0
  for (const {0: piece, index} of hideLinksAndMath(value).matchAll(PIECE)) {
    if (piece === '{') depth++
    else if (piece === '}') depth--
    if (depth > 0) continue
    const text = value.slice(index, index + piece.length)
    const isWord = /^[\p{L}\p{N}]/u.test(piece)
    const loses = isWord
      ? /.\p{Lu}/u.test(text) || (index > 0 && proper.has(text))
      : piece.startsWith(HIDDEN)
        ? hasExposedCapital(linkless.slice(index, index + piece.length))
        : /^\\[a-zA-Z]+[A-Z]/.test(text)
    if (loses) found.push({text, index, isWord})
  }
  return found
}

function hasExposedCapital(math: string): boolean {
  let depth = 0
  for (const [character] of math.matchAll(/[{}A-Z]/g)) {
    if (character === '{') depth++
    else if (character === '}') depth--
    else if (depth === 0) return true
  }
  return false
}
