// Time and peak memory on generated databases of up to 100,000 entries.
import {inFolder} from '../../test/conformance/lib/programs.mjs'
import {generateBib, generatePages} from '../lib/generate.mjs'
import {median, probe} from '../lib/measure.mjs'
import {printTable, rounded, verdict} from '../lib/table.mjs'

const MAX_GROWTH = 13
const GROWING = ['parse', 'run', 'render', 'lint']
const MAX_MEGABYTES = {page: 500, render: 2048, lint: 2048}

function measure(entries, works) {
  const files = {'refs.bib': generateBib(entries), 'page.md': generatePages(1, entries)[0]}
  return inFolder(files, (cwd) => {
    const figures = (work) => {
      const runs = Array.from({length: 3}, () => probe('scale', [work], cwd))
      const middle = (name) => median(runs.map((run) => run[name]))
      return {milliseconds: middle('milliseconds'), megabytes: middle('megabytes')}
    }
    return Object.fromEntries(works.map((work) => [work, figures(work)]))
  })
}

export default async function scaleSuite() {
  const small = await measure(5000, ['nothing', ...GROWING])
  const large = await measure(50_000, GROWING)
  printTable(
    'From 5,000 to 50,000 entries (memory: the peak, less that of a process that does nothing)',
    ['Work', 'Time grows', 'Memory grows', 'At most'],
    GROWING.map((work) => {
      const used = (figures) => figures[work].megabytes - small.nothing.megabytes
      const growths = [
        large[work].milliseconds / small[work].milliseconds,
        used(large) / used(small)
      ]
      const holds = Math.max(...growths) <= MAX_GROWTH
      return [
        work,
        ...growths.map((growth) => `${rounded(growth)}×`),
        verdict(`${MAX_GROWTH}×`, holds)
      ]
    })
  )
  const huge = await measure(100_000, Object.keys(MAX_MEGABYTES))
  printTable(
    '100,000 entries',
    ['Work', 'Time', 'Peak memory', 'At most'],
    Object.entries(huge).map(([work, {milliseconds, megabytes}]) => [
      work,
      `${rounded(milliseconds / 1000)} s`,
      `${rounded(megabytes)} MB`,
      verdict(`${MAX_MEGABYTES[work]} MB`, megabytes <= MAX_MEGABYTES[work])
    ])
  )
}
