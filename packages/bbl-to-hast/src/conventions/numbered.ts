// The classes and packages of TeX Live that cite by number or by label. Each row is checked against
// what LaTeX prints, by test/conformance/citations.
import {abntUrls, asTyped, gbt7714, ranges} from './common.js'
import type {ConventionRow} from './convention.js'

/** The package cite puts a citation with a note on the line. */
const overcite = {
  citations: 'superscript',
  punctuation: {separator: ', '},
  notes: 'bracketed'
} as const

export const numbered: readonly ConventionRow[] = [
  {
    name: 'LaTeX’s numbers',
    styles:
      'aomplain dk-plain dk-abbrv dk-unsrt ieeepes ijmart naturemagdoi sapthesis unifith smfplain tugboat ' +
      'babplain babplain-fl babplain-lf babplai3 babplai3-fl babplai3-lf babunsrt babunsrt-fl babunsrt-lf ' +
      'bababbrv bababbrv-fl bababbrv-lf bababbr3 bababbr3-fl bababbr3-lf babamspl',
    says: /^%+ PhF: |Now called `dk-(?:plain|abbrv|unsrt)'/m,
    ...asTyped
  },
  {
    name: 'LaTeX’s labels',
    styles: 'amsalpha aomalpha babalpha babalpha-fl babalpha-lf dk-alpha lni lnig smfalpha',
    // The head of aomalpha calls it aomplain, and differs by a dash.
    says: /Now called `dk-alpha'|2010--\d+, The Annals of Mathematics/,
    citations: 'label'
  },
  {
    name: 'acmart',
    styles: 'ACM-Reference-Format ACM-Reference-Format-Journals',
    writes: /^%+ ACM-Reference-Format/m,
    ...ranges
  },
  {
    name: 'abntex2cite, num',
    styles: 'abntex2-num',
    macros: abntUrls,
    writes: /\\bibitem\{.*\s*\\abntrefinfo/,
    ...ranges,
    punctuation: {open: '(', close: ')'},
    listLabel: '#'
  },
  {
    name: 'achemso',
    styles: 'achemso biochem',
    writes: /^\\providecommand\{\\latin\}[\s\S]*mcitethebibliography/,
    citations: 'superscript',
    listLabel: '(#)'
  },
  {
    name: 'afthesis',
    styles: 'thesnumb',
    ...asTyped,
    punctuation: {open: '(', close: ')', noteSeparator: ':'},
    listLabel: '#.'
  },
  {name: 'aiaa-tc', styles: 'aiaa', ...overcite, listLabel: '#', raisedListLabel: true},
  {name: 'amsart', styles: 'amsplain', ...asTyped, listLabel: '#.'},
  {name: 'amsrefs, alphabetic', styles: 'amsra', citations: 'label', madeLabels: 'alphabetic'},
  {name: 'amsrefs, shortalphabetic', styles: 'amsrs', citations: 'label', madeLabels: 'initials'},
  {name: 'amsrefs', styles: 'amsrn amsru', ...ranges},
  {name: 'asmeconf, prtec', styles: 'asmeconf prtec', ...ranges},
  {name: 'asmejour', styles: 'asmejour', ...ranges, punctuation: {separator: ','}},
  {name: 'chet', styles: 'chetref', ...ranges},
  {name: 'cmpj', styles: 'cmpj', ...ranges, listLabel: '#.'},
  {
    name: 'elsarticle',
    styles: 'elsarticle-num elsarticle-num-names model#-num-names model#a-num-names',
    ...asTyped
  },
  {
    name: 'gbt7714, numerical',
    styles:
      'gbt7714-numerical gbt7714-2005-numerical gbt7714-numeric gbt#-#-numeric gbt7714-unsrt gbt7714-plain',
    says: /gbt7714[\w-]*\.dtx +\(with options: `[\w,]*numeric/,
    ...gbt7714
  },
  {
    name: 'IEEEtran',
    styles: 'IEEEtran IEEEtranS IEEEtranM IEEJtran jIEEEtran',
    ...ranges,
    bracketEach: true
  },
  {name: 'IEEEtran, labels', styles: 'IEEEtranSA', citations: 'label', bracketEach: true},
  {name: 'IEEEtran with natbib', styles: 'IEEEtranN IEEEtranSN IEEEtranMN', ...asTyped},
  {
    name: 'imac',
    styles: 'imac',
    citations: 'superscript',
    punctuation: {open: '[', close: ']', separator: ', ', noteSeparator: ','}
  },
  {name: 'kluwer, numbers', styles: 'klunum', ...asTyped, listLabel: '#.'},
  {name: 'lion-msc', styles: 'lion-msc', ...ranges},
  {
    name: 'llncs',
    styles: 'splncs splncs#',
    writes:
      /\\urlprefix\}\{URL \}\s*\\providecommand\{\\doi\}\[1\]\{https:\/\/doi.org\/#1\}\s*\\bibitem\{/,
    ...ranges,
    sort: false,
    listLabel: '#.'
  },
  {
    name: 'nature',
    styles: 'naturemag',
    citations: 'superscript',
    punctuation: {separator: ', ', noteSeparator: ', '},
    notes: 'raised',
    listLabel: '#.'
  },
  {name: 'nddiss2e', styles: 'nddiss2e', ...asTyped, listLabel: '#.'},
  {
    name: 'quantumarticle',
    styles: 'quantum',
    says: /style file for the Quantum journal/,
    ...ranges
  },
  {
    name: 'REVTeX, APS',
    styles: 'apsrev apsrev#-# apsrevM',
    macros: String.raw`\@revtexjournals`,
    ...ranges
  },
  {
    name: 'REVTeX, AIP',
    styles: 'aipnum#-# aapmrev#-#',
    macros: String.raw`\@revtexjournals`,
    citations: 'superscript',
    notes: 'parenthesized',
    listLabel: '#',
    raisedListLabel: true
  },
  {name: 'rsc', styles: 'rsc angew', citations: 'superscript'},
  {name: 'spie', styles: 'spiebib', ...overcite, listLabel: '#.'},
  {name: 'usbib, numbers', styles: 'usmeg-n usplainn', ...asTyped}
]
