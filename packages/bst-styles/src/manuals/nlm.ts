import {defineManual} from '../manual.js'
import layout from './nlm.bst'

/** NLM, known as Vancouver. */
export const nlm = /* @__PURE__ */ defineManual({
  name: 'nlm',
  summary: 'NLM, known as Vancouver, with numbers in parentheses',
  citations: 'by number',
  layout,
  fewestDigits: 1,
  words: {
    months: 'Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec',
    monthYear: '{year} {month}',
    fullDate: '{year} {month}\u00a0{day}'
  },
  settings: {
    'translators.may.lead': false,
    'inverted.glue': ' ',
    'initial.mark': '',
    'initial.hyphen': '',
    'initial.gap': ''
  }
})
