// A whole build with one list for the site, against one with a list on each page.
import {mkdirSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {inFolder} from '../../test/conformance/lib/programs.mjs'
import {generateBib, generatePages} from '../lib/generate.mjs'
import {median, probe} from '../lib/measure.mjs'
import {printTable, rounded, verdict} from '../lib/table.mjs'

const ENTRIES = 5000
const ROUNDS = 3
const MOST_GROWTH = 12

function measure(pages) {
  return inFolder({'refs.bib': generateBib(ENTRIES)}, (cwd) => {
    mkdirSync(join(cwd, 'pages'))
    for (const [index, page] of generatePages(pages, ENTRIES).entries()) {
      writeFileSync(join(cwd, `pages/${index + 1}.md`), page)
    }
    writeFileSync(join(cwd, 'pages/references.md'), '# References\n')
    const rounds = Array.from({length: ROUNDS}, () => ({
      each: probe('book', ['each'], cwd),
      one: probe('book', ['one'], cwd)
    }))
    return (lists, figure) => median(rounds.map((round) => round[lists][figure]))
  })
}

export default async function bookSuite() {
  const [small, large] = [await measure(100), await measure(1000)]
  const ratio = large('one', 'whole') / large('each', 'whole')
  const growth = (name, figure) => {
    const times = large('one', figure) / small('one', figure)
    return [name, `${rounded(times)}×`, verdict(`at most ${MOST_GROWTH}×`, times <= MOST_GROWTH)]
  }
  const readAgain = large('one', 'readAgain')
  printTable(
    `A site of 1,000 pages with 20 citations each, and ${rounded(ENTRIES)} entries`,
    ['Work', 'Figure', 'Target'],
    [
      ['Build with a list on each page', `${rounded(large('each', 'whole'))} ms`, ''],
      ['Build with one list', `${rounded(large('one', 'whole'))} ms`, ''],
      ['One list, as a share', `${rounded(ratio)}×`, verdict('at most 1×', ratio <= 1)],
      ['Pages read again after an edit', String(readAgain), verdict('1', readAgain === 1)],
      ['A page after that edit', `${rounded(large('one', 'afterEdit'))} ms`, ''],
      growth('Time, from 100 pages to 1,000', 'whole'),
      growth('Memory, from 100 pages to 1,000', 'megabytes')
    ]
  )
}
