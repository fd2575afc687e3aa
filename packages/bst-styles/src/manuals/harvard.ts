import {defineManual} from '../manual.js'
import layout from './harvard.bst'

/** Harvard, as in Cite Them Right, 12th edition. */
export const harvard = /* @__PURE__ */ defineManual({
  name: 'harvard',
  summary: 'Harvard, as in Cite Them Right, 12th edition',
  citations: 'by name',
  layout,
  words: {
    serialComma: false,
    noDate: 'no date',
    apaEdition: '{ordinal} edn',
    monthDay: '{day}\u00a0{month}',
    fullDate: '{day}\u00a0{month} {year}'
  },
  settings: {
    'american.quotes': false,
    'particles.lead': false,
    'initial.gap': '',
    'et.al': '\\emph{et~al.}',
    'comma.before.et.al': false,
    'most.cited.names': 3,
    'namesakes.by.citation': true,
    'undated.letter.glue': '~'
  }
})
