// The time that citations add to each page of a site.
import {inFolder} from '../../test/conformance/lib/programs.mjs'
import {generateBib} from '../lib/generate.mjs'
import {median, probe} from '../lib/measure.mjs'
import {printRace, printTable, rounded} from '../lib/table.mjs'

const PAGES = 200
const ROUNDS = 7
const SITES = [
  {entries: 300, atLeast: 18, aim: 35},
  {entries: 5000, atLeast: 60, aim: 120}
]

/** The mean has the first reading of the files and the engine's warm-up in it. */
const SUMMARIES = {
  mean: (times) => times.reduce((sum, each) => sum + each) / times.length,
  median
}

const PHASES = {
  parse: 'remark-parse',
  transform: 'The plugin, remark-rehype',
  stringify: 'rehype-stringify'
}

function measure({entries, ...targets}, cwd) {
  const build = (plugin) => probe('site', [plugin, PAGES, entries], cwd)
  const rounds = Array.from({length: ROUNDS}, () => [build('none'), build('remark-bibtex')])
  // The peer takes minutes over one site, which evens out the noise by itself.
  const peer = build('rehype-citation')
  const [bare, ours] = [0, 1].map(
    (side) => (figureOf) => median(rounds.map((round) => figureOf(round[side])))
  )
  const site = `${entries.toLocaleString('en')} entries`
  const races = Object.entries(SUMMARIES).map(([name, summarise]) => {
    const figureOf = ({times}) => summarise(times)
    const theirs = figureOf(peer) - bare(figureOf)
    const race = {work: `${site}, ${name} page`, theirs, ours: ours(figureOf) - bare(figureOf)}
    return name === 'mean' ? {...race, ...targets} : race
  })
  const added = (figureOf) => `${rounded(ours(figureOf) - bare(figureOf))} ms`
  const phases = Object.keys(PHASES).map((phase) => added((result) => result.phases[phase]))
  return {races, breakdown: [site, ...phases, added(({times}) => times[0])]}
}

export default async function siteSuite() {
  const results = []
  for (const site of SITES) {
    const files = {'refs.bib': generateBib(site.entries)}
    results.push(await inFolder(files, (cwd) => measure(site, cwd)))
  }
  const title = `Time added to each of ${PAGES} pages, from a cold start`
  printRace(
    title,
    'rehype-citation',
    results.flatMap(({races}) => races)
  )
  printTable(
    'Our mean by phase, and what the first page adds in all',
    ['Site', ...Object.values(PHASES), 'First page'],
    results.map(({breakdown}) => breakdown)
  )
}
