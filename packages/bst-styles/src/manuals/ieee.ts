import {defineManual} from '../manual.js'
import layout from './ieee.bst'

/** IEEE. */
export const ieee = /* @__PURE__ */ defineManual({
  name: 'ieee',
  summary: 'IEEE, with numbers in brackets',
  citations: 'by number',
  layout,
  words: {months: 'Jan.,Feb.,Mar.,Apr.,May,Jun.,Jul.,Aug.,Sep.,Oct.,Nov.,Dec.'},
  settings: {'et.al': '\\emph{et~al.}'}
})
