import {defineManual} from '../manual.js'
import layout from './apa7.bst'

/** APA, 7th edition. */
export const apa7 = /* @__PURE__ */ defineManual({
  name: 'apa7',
  summary: 'APA, 7th edition',
  citations: 'by name',
  layout,
  words: 'any',
  settings: {
    'translators.may.lead': false,
    'et.al.is.plural': true,
    'namesakes.by.given.names': false,
    'undated.letter.glue': '-'
  }
})
