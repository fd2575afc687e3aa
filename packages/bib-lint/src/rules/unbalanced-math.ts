import {partsOf} from 'bib-parse'
import {PRINTED_FIELDS} from '../knowledge/field-names.js'
import {placeIn} from '../place.js'
import {defineRule} from '../rule.js'
import {findText} from '../text/find-text.js'
import {hideLinks} from '../text/hide.js'

export const unbalancedMath = defineRule({
  id: 'unbalanced-math',
  description:
    'Math that is opened and never closed, or closed and never opened, in a field that styles print. In LaTeX it spoils the rest of the entry.',
  example: {
    bad: '@misc{a, title = {Books under $5}}',
    good: '@misc{a, title = {Books under \\$5}}'
  },
  check(context) {
    const found = findText(context, (name) => PRINTED_FIELDS.has(name), /\$|\\[()]/)
    for (const [field, {part, entry}] of new Map(found.map((each) => [each.field, each]))) {
      const text = hideLinks(
        partsOf(field)
          .map(({value}) => value)
          .join('')
      )
      const stray = findStrayDelimiter(text)
      if (!stray) continue
      const [delimiter] = stray
      const advice =
        delimiter === '$' ? 'close the math, or write `\\$` for a dollar sign' : 'add the other one'
      context.report({
        reason: `This \`${delimiter}\` has no partner; ${advice}`,
        place: field.kind === 'joined' ? field : placeIn(part, stray.index, delimiter.length),
        entry
      })
    }
  }
})

const OPENERS = new Map([
  ['$', '$'],
  ['\\)', '\\(']
])

function findStrayDelimiter(text: string): RegExpExecArray | undefined {
  const open: RegExpExecArray[] = []
  for (const match of text.matchAll(/\\[\s\S]|\$/g)) {
    const [delimiter] = match
    if (delimiter !== '\\(' && !OPENERS.has(delimiter)) continue
    if (open.length > 0 && open.at(-1)?.[0] === OPENERS.get(delimiter)) open.pop()
    else open.push(match)
  }
  return open[0]
}
