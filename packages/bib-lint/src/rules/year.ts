import {parseDate} from 'bib-parse'
import {quote} from 'bib-util'
import {defineRule} from '../rule.js'
import {checkValues} from '../value-rule.js'

/** A year, perhaps uncertain or with a letter, a range, or a list. */
const YEARS =
  /^(?:ca?\.? ?|\[)?([12][\dx?]{3})[a-z?\]]?(?:(?: ?-+ ?|[–/]|, ?)(?:\d{2}|[12][\dx?]{3})?)*$/
/** What may follow the year of a journal that still runs, or of a work that is not out yet. */
const REMARK = /(?<=\d)(?:-{1,2}(?:date|present)| \([^()]*\))$/
const NO_YEAR_YET =
  /^(?:in[ ~](?:press|prep\w*\.?|review)|to[ ~]appear|forthcoming|(?:submitted|accepted)(?: for publication)?|n\.? ?d\.?)$/i

export const year = defineRule<{latest: number}>({
  id: 'year',
  description:
    'A `year` that is not a year of four digits, a range of them, or words such as “in press”. One with a TeX command, such as `\\noopsort`, is left alone.',
  options: {latest: {default: 2100, description: 'The latest year that is taken to be meant.'}},
  example: {bad: '@misc{a, year = {20211}}', good: '@misc{a, year = {2021}}'},
  check(context, {latest}) {
    checkValues(context, ['year'], (typed) => {
      const text = typed.replace(/[{}]/g, '').replace(REMARK, '')
      if (text.includes('\\') || NO_YEAR_YET.test(text)) return undefined
      if (parseDate(text)?.start?.day || /^\d{4}-0\d$/.test(text)) {
        return {
          reason: `The year ${quote(text)} is a date; put it in \`date\`, or split it into \`year\` and \`month\``
        }
      }
      const first = text.length < 100 ? YEARS.exec(text)?.[1] : undefined
      if (first && !(Number(first) > latest)) return undefined
      return {reason: `Unexpected year ${quote(text)}; write its four digits and nothing else`}
    })
  }
})
