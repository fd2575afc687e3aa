// The time that citations add to each page of a site.
import {inFolder} from '../../test/conformance/lib/programs.mjs'
import {generateBib} from '../lib/generate.mjs'
import {medians, probe} from '../lib/measure.mjs'
import {printRace} from '../lib/table.mjs'

const PAGES = 200

function addedTime(entries, cwd) {
  const perPage = (plugin) => () =>
    probe('site', [plugin, PAGES, entries], cwd).times.reduce((a, b) => a + b) / PAGES
  const [bare, ours] = medians([perPage('none'), perPage('remark-bibtex')], {rounds: 7})
  // The peer takes minutes over one site, which evens out the noise by itself.
  return {theirs: perPage('rehype-citation')() - bare, ours: ours - bare}
}

export default async function siteSuite() {
  const rows = []
  for (const [entries, atLeast] of [
    [300, 50],
    [5000, 200]
  ]) {
    const times = await inFolder({'refs.bib': generateBib(entries)}, (cwd) =>
      addedTime(entries, cwd)
    )
    rows.push({work: `${entries.toLocaleString('en')} entries`, ...times, atLeast})
  }
  printRace(`Time added to each of ${PAGES} pages, from a cold start`, 'rehype-citation', rows)
}
