// The optional browser script: reference cards, a button that copies BibTeX, and a list's search
// box. It listens on the document, so it follows client-side navigation with nothing to call.
import {watchCitations} from './client/citations.js'
import {watchSources} from './client/copy.js'
import {watchSearchBoxes} from './client/search.js'

const STARTED = Symbol.for('unified-bibtex/client')

// A framework may import it on the server too, and a page may load it twice.
if (typeof document !== 'undefined' && !(STARTED in window)) {
  Object.assign(window, {[STARTED]: true})
  watchCitations()
  watchSources()
  watchSearchBoxes()
}
