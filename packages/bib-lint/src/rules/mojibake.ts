import {decode, encode} from 'bib-parse'
import {quote} from 'bib-util'
import {replaceIn} from '../fields.js'
import {PRINTED_FIELDS, PROSE_FIELDS} from '../knowledge/field-names.js'
import {placeIn} from '../place.js'
import {defineRule} from '../rule.js'
import {findText} from '../text/find-text.js'
import {HIDDEN, hideAllButText, hideLinksAndMath} from '../text/hide.js'

/** What the bytes 0x80 to 0xBF look like in Windows-1252. */
const TRAIL = '[\\u00a0-\\u00bf\\x81\\x8d\\x8f\\x90\\x9d€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]'
/** Only the lead bytes of Latin, Greek, Cyrillic, punctuation and CJK, so that `ß“` is not taken for one. */
const GARBLED = new RegExp(`(?:[Â-ÅÌÎ-Ñ]${TRAIL}|[á-éï]${TRAIL}{2})+|\\uFFFD+`, 'g')
/** A word's last letter, then closing punctuation, as in `«café »`. */
const INNOCENT = /^[ÄÅÌÎÏÑá-éï][\u00a0»’”“…–—]+$/

export const mojibake = defineRule({
  id: 'mojibake',
  description:
    'UTF-8 that was once read as Windows-1252, such as `Ã©` for `é`, and the `\uFFFD` left where a character was lost. The first is mended, in running text.',
  fixable: true,
  example: {bad: '@misc{a, author = {RenÃ©e Oâ€™Neil}}', good: '@misc{a, author = {Renée O’Neil}}'},
  check(context) {
    const isText = (name: string) => PRINTED_FIELDS.has(name) || PROSE_FIELDS.has(name)
    for (const {part, entry, isWhole} of findText(context, isText, /[Â-ï\uFFFD]/)) {
      const found = [...hideLinksAndMath(part.value).matchAll(GARBLED)]
        .map(({0: text, index}) => ({text, index, meant: restore(text)}))
        .filter(({text, meant}) => !INNOCENT.test(text) && (meant || text.startsWith('\uFFFD')))
      const [first] = found
      if (!first) continue
      const sure = hideAllButText(part.value)
      const fix = found.flatMap(({text, index, meant}) =>
        meant && isWhole && sure[index] !== HIDDEN ? replaceIn(part, meant, index, text.length) : []
      )
      context.report({
        reason: first.meant
          ? `${quote(first.text)} looks like ${quote(first.meant)} read in the wrong encoding; write that`
          : 'A character was lost here, when the text was read in the wrong encoding; type it again',
        place: placeIn(part, first.index, first.text.length),
        entry,
        fix: fix.length > 0 ? fix : undefined
      })
    }
  }
})

function restore(text: string): string | undefined {
  if (text.startsWith('\uFFFD')) return undefined
  const {text: meant, encoding} = decode(encode(text, {encoding: 'windows-1252'}))
  return encoding === 'utf-8' && meant !== '' ? meant : undefined
}
