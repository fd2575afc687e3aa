// The time that citations add to each page of a site.
import {inFolder} from '../../test/conformance/lib/programs.mjs'
import {generateBib} from '../lib/generate.mjs'
import {median, probe} from '../lib/measure.mjs'
import {printRace} from '../lib/table.mjs'

const PAGES = 200
const ROUNDS = 7
const SITES = [
  {entries: 300, atLeast: 50},
  {entries: 5000, atLeast: 200}
]

/** The mean has the first reading of the files and the engine's warm-up in it. */
const SUMMARIES = {
  mean: (times) => times.reduce((sum, each) => sum + each) / times.length,
  median
}

function measure({entries, atLeast}, cwd) {
  const build = (plugin) => probe('site', [plugin, PAGES, entries], cwd).times
  const rounds = Array.from({length: ROUNDS}, () => [build('none'), build('remark-bibtex')])
  // The peer takes minutes over one site, which evens out the noise by itself.
  const peer = build('rehype-citation')
  return Object.entries(SUMMARIES).map(([name, summarise]) => {
    const [bare, ours] = [0, 1].map((side) => median(rounds.map((round) => summarise(round[side]))))
    const work = `${entries.toLocaleString('en')} entries, ${name} page`
    return {work, theirs: summarise(peer) - bare, ours: ours - bare, atLeast}
  })
}

export default async function siteSuite() {
  const rows = []
  for (const site of SITES) {
    const files = {'refs.bib': generateBib(site.entries)}
    rows.push(...(await inFolder(files, (cwd) => measure(site, cwd))))
  }
  printRace(`Time added to each of ${PAGES} pages, from a cold start`, 'rehype-citation', rows)
}
