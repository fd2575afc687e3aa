// Conventions that no check compiles: the class is not in TeX Live, or does not run with pdfLaTeX.
import {asTyped, gbt7714, natbib, noComma, raisedInBrackets, ranges} from './common.js'
import type {ConventionRow} from './convention.js'

const round = {open: '(', close: ')'}

export const fromGuides: readonly ConventionRow[] = [
  {
    name: 'AAAI',
    guide: 'the author kit',
    styles: 'aaai aaai# aaai-named',
    citeInBrackets: true,
    ...noComma
  },
  {
    name: 'ACL',
    guide: 'acl.sty',
    styles: 'acl_natbib acl_natbib_nourl acl#',
    citeInBrackets: true,
    ...natbib
  },
  {
    name: 'Astronomy & Astrophysics',
    guide: 'the author’s guide',
    styles: 'aa',
    macros: String.raw`\def\apjl{ApJ}`,
    ...noComma
  },
  {
    name: 'American Meteorological Society',
    guide: 'the template',
    styles: 'ametsoc ametsoc# ametsocV#',
    ...noComma
  },
  {
    name: 'beilstein',
    guide: 'beilstein.cls',
    styles: 'bjnano',
    ...ranges,
    punctuation: {separator: ','},
    listLabel: '#.'
  },
  {
    name: 'BioMed Central',
    guide: 'the template',
    styles: 'bmc-mathphys',
    ...ranges,
    listLabel: '#.'
  },
  {name: 'Copernicus', guide: 'the template', styles: 'copernicus', ...natbib},
  {
    name: 'CVPR, ICCV, WACV',
    guide: 'the author kit',
    styles: 'ieeenat_fullname ieee_fullname',
    ...ranges
  },
  {
    name: 'Frontiers, Harvard',
    guide: 'the template',
    styles: 'Frontiers-Harvard frontiersinSCNS_ENG_HUMS',
    ...natbib
  },
  {
    name: 'Frontiers, Vancouver',
    guide: 'the author guidelines',
    styles: 'Frontiers-Vancouver frontiersinHLTH&FPHY',
    ...ranges,
    punctuation: round,
    listLabel: '#.'
  },
  {name: 'gammas', guide: 'gammas.cls', styles: 'gammas sammer', ...ranges, compress: false},
  {
    name: 'GOST with natbib',
    guide: 'the manual of gost',
    styles: 'gost2008n gost2008ns ugost2008n ugost2008ns',
    ...asTyped
  },
  {
    name: 'ICLR, TMLR, COLM',
    guide: 'their packages',
    styles: 'iclr#_conference tmlr colm#_conference',
    ...natbib,
    punctuation: {yearSeparator: '; '}
  },
  {
    name: 'ICML',
    guide: 'its package',
    styles: 'icml#',
    citeInBrackets: true,
    ...natbib,
    punctuation: {yearSeparator: '; '}
  },
  {
    name: 'IJCAI',
    guide: 'the author kit',
    styles: 'named',
    citeInBrackets: true,
    ...natbib,
    punctuation: {open: '[', close: ']'},
    collapse: 'nothing'
  },
  {name: 'IMS, numbers', guide: 'the template', styles: 'imsart-number', ...asTyped},
  {name: 'IMS, names', guide: 'the template', styles: 'imsart-nameyear', ...natbib},
  {name: 'JHEP', guide: 'the author’s manual', styles: 'JHEP', ...ranges},
  {
    name: 'Journal of Statistical Software',
    guide: 'jss.cls',
    styles: 'jss jss2',
    macros: String.raw`\let\pkg\textbf\let\proglang\textsf\let\code\texttt`,
    ...noComma,
    allAuthors: 'first'
  },
  {
    name: 'MDPI',
    guide: 'mdpi.cls',
    styles: 'mdpi',
    ...ranges,
    punctuation: {separator: ','},
    listLabel: '#.'
  },
  {name: 'MDPI, Chicago', guide: 'mdpi.cls', styles: 'chicago2 mdpi_chicago', ...noComma},
  {
    name: 'Optica',
    guide: 'the style guide',
    styles: 'opticajnl osajnl',
    ...ranges,
    punctuation: {separator: ','},
    listLabel: '#.'
  },
  {name: 'PLOS', guide: 'the template', styles: 'plos#', ...ranges, listLabel: '#.'},
  {
    name: 'PNAS, Science',
    guide: 'their guides',
    styles: 'pnas-new Science sciencemag',
    ...ranges,
    punctuation: round,
    listLabel: '#.'
  },
  {
    name: 'Springer, numbers',
    guide: 'the template of svjour3',
    styles: 'spmpsci spphys',
    ...asTyped,
    listLabel: '#.'
  },
  {
    name: 'Springer Nature, numbers',
    guide: 'sn-jnl.cls',
    styles:
      'sn-mathphys sn-mathphys-num sn-aps sn-vancouver sn-vancouver-num sn-nature sn-standardnature',
    ...ranges
  },
  {
    name: 'Springer Nature, names',
    guide: 'sn-jnl.cls',
    styles: 'sn-basic spbasic sn-chicago sn-mathphys-ay sn-vancouver-ay',
    ...noComma
  },
  {
    name: 'Springer Nature, APA',
    guide: 'sn-jnl.cls',
    styles: 'sn-apacite',
    ...natbib,
    allAuthors: 'first',
    collapse: 'author',
    sort: true
  },
  {
    name: 'thuthesis',
    guide: 'thuthesis.cls',
    styles: 'thuthesis-numeric thuthesis-bachelor',
    ...gbt7714
  },
  {
    name: 'Chinese theses',
    guide: 'their classes',
    styles: 'cqunumerical hithesis hitszthesis hustthesis seuthesis GBT7714-2005N uestcthesis',
    says: /part of the seuthesis package/,
    ...raisedInBrackets
  },
  {
    name: 'seuthesix',
    guide: 'seuthesix.cls',
    styles: 'seuthesix',
    ...raisedInBrackets,
    sort: false,
    compress: false
  },
  {
    name: 'thubeamer, hitszbeamer',
    guide: 'their themes',
    styles: 'thubeamer hitszbeamer',
    ...ranges
  },
  {name: 'udesoftec', guide: 'udesoftec-bst.sty', styles: 'udesoftec', ...noComma}
]
