import {builtIn} from './built-in.js'
import type {ConventionRow} from './convention.js'

/** Every known convention. */
export const conventions: readonly ConventionRow[] = [
  ...builtIn,
  {name: 'acmart', styles: 'ACM-Reference-Format', citations: 'numeric'},
  {name: 'IEEEtran', styles: 'IEEEtran', citations: 'numeric', bracketEach: true},
  {name: 'llncs', styles: 'splncs04', citations: 'numeric', listLabel: '#.'},
  {name: 'nature', styles: 'naturemag', citations: 'superscript', listLabel: '#.'},
  {
    name: 'mnras',
    styles: 'mnras',
    citations: 'author-year',
    punctuation: {authorYearSeparator: ' '}
  }
]
