// How each style of TeX Live is used: its class or package, with the options that its manual or
// template gives for it.
import {readdirSync} from 'node:fs'
import {basename, join} from 'node:path'
import {run} from '../lib/programs.mjs'

const tex = String.raw

const cls = (name, options = '') => tex`\documentclass[${options}]{${name}}`
const use = (name, options = '') => tex`\usepackage[${options}]{${name}}`
const pkg = (name, options) => cls('article') + use(name, options)

/** The styles, and the preamble under which they are used. */
const groups = [
  ['aasjournal', cls('aastex631')],
  ['abntex2-alf', pkg('abntex2cite', 'alf') + tex`\def\probeInText{\citeonline}`],
  ['abntex2-num', pkg('abntex2cite', 'num')],
  ['achemso', cls('achemso', 'journal=jacsat') + tex`\title{T}\author{A}`],
  ['biochem', cls('achemso', 'journal=bichaw') + tex`\title{T}\author{A}`],
  ['achicago', pkg('achicago')],
  ['ACM-Reference-Format', cls('acmart', 'sigconf')],
  ['adfathesis', cls('adfathesis') + use('harvard')],
  ['thesnumb', cls('afthesis')],
  ['agu agufull agu04 agufull04', cls('aguplus', 'agupp')],
  ['aiaa', cls('aiaa-tc')],
  ['amsplain amsalpha', cls('amsart')],
  ['amsra', pkg('amsrefs', 'alphabetic')],
  ['amsrn', pkg('amsrefs')],
  ['amsrs', pkg('amsrefs', 'shortalphabetic')],
  ['amsru', pkg('amsrefs', 'citation-order')],
  ['amsry', pkg('amsrefs', 'author-year')],
  ['aomplain aomalpha', cls('aomart')],
  ['apacite apacitex apacann apacannx', pkg('apacite')],
  ['ascelike', cls('ascelike')],
  ['asmeconf', cls('asmeconf')],
  ['asmejour', cls('asmejour')],
  ['authordate1 authordate2 authordate3 authordate4', pkg('authordate1-4')],
  ['babplain babalpha babunsrt bababbrv babamspl', pkg('babel', 'english') + use('babelbib')],
  ['apalike2 apalike-ejor', pkg('apalike')],
  ['cascadilla', cls('cascadilla')],
  ['cell', pkg('cell')],
  ['chetref', pkg('chet')],
  ['chicago chicagoa chicago-annote', pkg('chicago')],
  ['chscite', pkg('chscite')],
  ['cmpj', pkg('cmpj3')],
  ['cc cc2', cls('cc')],
  ['newapave', pkg('newapave')],
  ['dk-apali', pkg('dk-apali')],
  ['dk-plain dk-alpha', pkg('dk-bib')],
  ['aer', pkg('harvard') + use('aer')],
  ['aertt', pkg('harvard') + use('aertt')],
  ['cje', pkg('harvard') + use('cje')],
  ['agecon', cls('agecon')],
  ['ajae', cls('ajae')],
  ['apecon', cls('apecon')],
  ['ecca', cls('ecca')],
  ['erae', cls('erae')],
  ['itaxpf', cls('itaxpf')],
  ['oega', cls('oegatb')],
  ['regstud', cls('regstud')],
  ['tandfx', cls('pocoec')],
  ['worlddev', cls('worlddev')],
  ['cas-model2-names', cls('cas-sc') + use('natbib', 'authoryear')],
  ['elsarticle-harv', cls('elsarticle', 'authoryear')],
  ['elsarticle-num elsarticle-num-names', cls('elsarticle')],
  ['fcavtex', cls('fcavtex')],
  [
    'gbt7714-numerical gbt7714-2005-numerical gbt7714-author-year gbt7714-2005-author-year',
    pkg('gbt7714')
  ],
  ['agsm apsr dcu jmr jphysicsB kluwer nederlands', pkg('harvard')],
  ['ieeepes', pkg('ieeepes')],
  ['IEEEtran IEEEtranS IEEEtranSA', cls('IEEEtran') + use('cite')],
  ['IEEEtranN IEEEtranSN', cls('IEEEtran') + use('natbib', 'numbers')],
  ['IEEEtranM', cls('IEEEtran') + use('cite') + use('mciteplus')],
  ['IEEEtranMN', cls('IEEEtran') + use('natbib', 'numbers') + use('mciteplus')],
  ['ijmart', cls('ijmart')],
  ['imac', pkg('ifthen') + use('imac')],
  ['jmb', pkg('jmb')],
  ['jneurosci', pkg('jneurosci')],
  ['jurabib jureco jox jurunsrt', pkg('jurabib')],
  ['klunamed', cls('kluwer', 'namedreferences')],
  ['klunum', cls('kluwer', 'numreferences')],
  ['lion-msc', cls('lion-msc')],
  ['splncs04', cls('llncs')],
  ['lni', cls('lni', 'english')],
  ['lnig', cls('lni')],
  ['mnras', cls('mnras', 'usenatbib')],
  ['mslapa', pkg('mslapa')],
  ['naturemag', cls('nature')],
  ['naturemagdoi', pkg('phfnote')],
  ['nddiss2e', cls('nddiss2e', 'final')],
  ['prtec', cls('prtec')],
  [
    'quantum',
    cls('quantumarticle', 'a4paper,unpublished,nopdfoutputerror') +
      use('natbib', 'numbers,sort&compress')
  ],
  ['resphilosophica', cls('resphilosophica')],
  ['apsrev4-2', cls('revtex4-2', 'aps,prl')],
  ['apsrmp4-2', cls('revtex4-2', 'aps,rmp')],
  ['aipnum4-2', cls('revtex4-2', 'aip')],
  ['aipauth4-2', cls('revtex4-2', 'aip,author-year')],
  ['aapmrev4-2', cls('revtex4-2', 'aapm')],
  ['apsrev4-1', cls('revtex4-1', 'aps,prl')],
  ['apsrmp4-1', cls('revtex4-1', 'aps,rmp')],
  ['aipnum4-1', cls('revtex4-1', 'aip')],
  ['aipauth4-1', cls('revtex4-1', 'aip,author-year')],
  ['apsrev', cls('revtex4', 'aps,prl')],
  ['apsrmp', cls('revtex4', 'rmp')],
  ['apsrevM', cls('revtex4', 'aps,prl') + use('mciteplus')],
  ['apsrmpM', cls('revtex4', 'rmp') + use('mciteplus')],
  ['rsc angew', pkg('rsc')],
  ['sageep', cls('sageep')],
  ['sapthesis', cls('sapthesis')],
  ['smfplain smfalpha', cls('smfart')],
  ['spiebib', cls('spie')],
  ['usmeg-a ussagus', pkg('usbib', 'authoryear')],
  ['usmeg-n', pkg('usbib', 'numbers')],
  ['tugboat', cls('ltugboat')],
  ['ltugbib', cls('ltugboat', 'harvardcite')],
  ['UNAMThesis', cls('report') + use('UNAMThesis') + use('natbib')],
  ['unifith', cls('unifith')]
]

/** The preamble of each style. */
export const setups = new Map(
  groups.flatMap(([styles, preamble]) => styles.split(' ').map((style) => [style, preamble]))
)

/** What the plugin prints instead, on purpose. */
export const differences = {
  // amsrefs leaves the letter off the first of two works in a citation, but not in the list.
  amsra: {'[@first; @second; @later]': '[Dah13a, Dah13b, Dah14]'},
  amsrs: {'[@first; @second; @later]': '[D1, D2, D3]'},
  amsry: {'[@first; @second; @later]': '(Dahl, 2013a; 2013b; 2014)'},
  // jurabib's \cite is the name alone, for a footnote.
  jurabib: {'\\cite{solo}': 'Crane (2010)'},
  jox: {'\\cite{solo}': 'Crane (2010)'},
  jurunsrt: {'\\cite{solo}': 'Crane (2010)'},
  // chet merges works that are first cited together into one entry.
  chetref: {'[@first; @second; @later]': '[4–6]'}
}

/** The path of every style in the TeX installation, by name. */
export async function installedStyles() {
  const {stdout} = await run('kpsewhich', ['-var-value=TEXMFDIST'])
  const folder = join(stdout.trim(), 'bibtex', 'bst')
  const files = readdirSync(folder, {recursive: true}).filter((file) => file.endsWith('.bst'))
  return new Map(files.map((file) => [basename(file, '.bst'), join(folder, file)]))
}

/** These say nothing of themselves, or take another style's name, so only their own name tells. */
export const knownByNameOnly = new Set([
  'apalike2',
  'cqunumerical',
  'fcavtex',
  'klunamed',
  'klunum'
])
