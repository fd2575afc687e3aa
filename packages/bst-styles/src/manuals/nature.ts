import {defineManual} from '../manual.js'
import layout from './nature.bst'

/** Nature. */
export const nature = /* @__PURE__ */ defineManual({
  name: 'nature',
  summary: 'Nature, with raised numbers',
  citations: 'by number',
  layout,
  words: {},
  settings: {
    'translators.may.lead': false,
    'american.quotes': false,
    'particles.lead': false,
    'et.al': '\\emph{et~al.}',
    'comma.before.et.al': false
  }
})
