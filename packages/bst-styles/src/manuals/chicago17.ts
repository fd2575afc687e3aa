import {defineManual} from '../manual.js'
import layout from './chicago17.bst'
import fewestDigits from './chicago17-ranges.bst'

/** Chicago, 17th edition, author-date. */
export const chicago17 = /* @__PURE__ */ defineManual({
  name: 'chicago17',
  summary: 'Chicago, 17th edition, author-date',
  citations: 'by name',
  layout,
  fewestDigits,
  words: {},
  settings: {
    'titles.in.title.case': true,
    'given.names.in.full': true,
    'particles.lead': false,
    'most.cited.names': 3
  }
})
