// The classes and packages of TeX Live that cite by author and year. Each row is checked against
// what LaTeX prints, by test/conformance/citations.
import {abntUrls, apalike, harvard, natbib, noComma} from './common.js'
import type {ConventionRow} from './convention.js'

export const named: readonly ConventionRow[] = [
  {
    name: 'natbib',
    styles:
      'elsarticle-harv elsart-harv cas-model2-names model#-names agecon apecon ecca erae itaxpf oega regstud worlddev ' +
      'resphilosophica UNAMThesis usmeg-a usplaina abbrvcnb',
    ...natbib
  },
  {
    name: 'aastex',
    styles: 'aasjournal aasjournalv# apj',
    macros: String.raw`\@aastexjournals`,
    writes: /\\doeprint\}.*ascl\.net/,
    ...noComma
  },
  {
    name: 'abntex2cite, alf',
    styles: 'abntex2-alf',
    citeInBrackets: true,
    macros: abntUrls,
    writes: /\]\{[^{}]*\}\s*\\abntrefinfo\{/,
    ...natbib,
    collapse: 'author'
  },
  {
    name: 'aguplus',
    styles: 'agu agufull agu# agufull#',
    tagSeparator: ', ',
    ...natbib,
    punctuation: {open: '[', close: ']'}
  },
  {name: 'ajae', styles: 'ajae', ...noComma},
  {
    name: 'amsrefs, author-year',
    styles: 'amsry',
    citeInBrackets: true,
    ...natbib,
    punctuation: {yearSeparator: '; '},
    collapse: 'author',
    madeLabels: 'author-year'
  },
  {
    name: 'apacite',
    styles: 'apacite apacitex apacann apacannx',
    citeInBrackets: true,
    writes: /\\APACinsertmetastar/,
    ...natbib,
    allAuthors: 'first',
    collapse: 'author'
  },
  {
    name: 'apalike and its kin',
    styles: 'apalike2 apalike-ejor authordate# cell dk-apali fcavtex jmb jneurosci klunamed',
    says: /^% apalike-ejor |Now called `dk-apali'|authordate1-4\.sty \(or equivalent\)/,
    ...apalike
  },
  {name: 'ascelike', styles: 'ascelike', citeInBrackets: true, ...noComma, collapse: 'nothing'},
  {
    name: 'cascadilla',
    styles: 'cascadilla',
    ...natbib,
    punctuation: {noteSeparator: ':'}
  },
  {name: 'cc', styles: 'cc cc2', ...noComma, sort: true},
  {
    name: 'chicago',
    says: /achicago BibTeX style/,
    styles: 'chicago chicagoa chicago-annote achicago',
    citeInBrackets: true,
    ...noComma,
    allAuthors: 'always',
    collapse: 'nothing'
  },
  {name: 'chscite', styles: 'chscite', ...harvard},
  {
    name: 'gbt7714, author-year',
    styles:
      'gbt7714-author-year gbt7714-2005-author-year gbt7714-authoryear gbt#-#-authoryear thuthesis-author-year',
    says: /gbt7714[\w-]*\.dtx +\(with options: `[\w,]*author-?year/,
    ...natbib,
    notes: 'raised'
  },
  {
    name: 'harvard',
    styles: 'agsm xagsm apsr dcu jmr jphysicsB kluwer nederlands adfathesis aer aertt cje',
    ...harvard,
    allAuthors: 'first'
  },
  {
    name: 'jurabib',
    styles: 'jurabib jureco jurunsrt jox',
    macros: String.raw`\def\el#1{#1}\def\bibel#1{#1}\def\translator{\@jbtranslator}`,
    ...natbib,
    collapse: 'nothing'
  },
  {name: 'ltugboat, newapave', styles: 'ltugbib newapave', ...apalike, allAuthors: 'always'},
  {
    name: 'mnras',
    styles: 'mnras mn2e',
    macros: String.raw`\@mnrasjournals`,
    writes: /\\mn@urlcharsother/,
    ...noComma
  },
  {name: 'mslapa', styles: 'mslapa', citeInBrackets: true, ...natbib, allAuthors: 'always'},
  {
    name: 'pocoec',
    styles: 'tandfx',
    ...natbib,
    punctuation: {authorYearSeparator: ' ', separator: ', '}
  },
  {
    name: 'REVTeX, RMP',
    styles: 'apsrmp apsrmp#-# apsrmpM',
    citeInBrackets: true,
    macros: String.raw`\@revtexjournals`,
    ...natbib,
    sort: true
  },
  {
    name: 'REVTeX, AIP by name',
    styles: 'aipauth#-#',
    macros: String.raw`\@revtexjournals`,
    ...natbib
  },
  {name: 'sageep', styles: 'sageep', ...natbib, citeInBrackets: true},
  {
    name: 'usbib, ussagus',
    styles: 'ussagus',
    macros: String.raw`\def\BIBand{\&}`,
    ...natbib,
    punctuation: {noteSeparator: ':'}
  }
]
