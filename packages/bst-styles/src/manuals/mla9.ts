import {defineManual} from '../manual.js'
import layout from './mla9.bst'

/** MLA, 9th edition. */
export const mla9 = /* @__PURE__ */ defineManual({
  name: 'mla9',
  summary: 'MLA, 9th edition',
  citations: 'by name',
  layout,
  fewestDigits: 2,
  words: {
    months: 'Jan.,Feb.,Mar.,Apr.,May,June,July,Aug.,Sept.,Oct.,Nov.,Dec.',
    fullDate: '{day}\u00a0{month} {year}'
  },
  settings: {
    'titles.in.title.case': true,
    'given.names.in.full': true,
    'stops.after.initials': true,
    'particles.lead': false,
    'letters.follow.years': false
  }
})
