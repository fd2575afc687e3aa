import {htmlToTex, type Part} from 'bib-parse'
import {quote} from 'bib-util'
import {replaceIn} from '../fields.js'
import {PRINTED_FIELDS} from '../knowledge/field-names.js'
import {defineRule} from '../rule.js'
import {findText} from '../text/find-text.js'
import {HIDDEN, hideAllButText} from '../text/hide.js'

export const html = defineRule({
  id: 'html',
  description:
    'HTML or MathML tags and entities in a field that styles print, as Crossref and PubMed deliver them. They are understood here, but LaTeX prints them as they are.',
  fixable: true,
  example: {
    bad: '@misc{a, title = {<i>Zostera</i> &amp; tides}}',
    good: '@misc{a, title = {\\textit{Zostera} \\& tides}}'
  },
  check(context) {
    for (const {part, field, entry, isWhole} of findText(
      context,
      (name) => PRINTED_FIELDS.has(name),
      /[<;]|less|\\mathsemicolon/
    )) {
      const read = htmlToTex(part.value)
      if (read === part.value) continue
      const mended = convertText(part)
      const addsQuote = part.type === 'quoted' && countQuotes(mended) > countQuotes(part.value)
      // What is hidden may be half of an element, or may be read as one once its neighbours are gone.
      const isSame = htmlToTex(mended) === read && !HAS_ADDRESS.test(part.value)
      const isSafe = mended !== part.value && isWhole && isSame && !addsQuote
      context.report({
        reason: `The field ${quote(field.name)} holds HTML, which LaTeX prints as it is; write it in TeX`,
        place: part,
        entry,
        fix: isSafe ? [replaceIn(part, mended)] : undefined
      })
    }
  }
})

/** Converting drops a tag's attributes. */
const HAS_ADDRESS = /(?:href|src)\s*=/i

function countQuotes(text: string): number {
  return text.split('"').length
}

const HIDDEN_RUN = new RegExp(`${HIDDEN}+`, 'g')

function convertText({value}: Part): string {
  const hidden = hideAllButText(value)
  const originals = [...hidden.matchAll(HIDDEN_RUN)].map(({0: run, index}) =>
    value.slice(index, index + run.length)
  )
  const converted = htmlToTex(hidden)
  if ((converted.match(HIDDEN_RUN)?.length ?? 0) !== originals.length) return value
  let next = 0
  return converted.replace(HIDDEN_RUN, () => originals[next++] as string)
}
