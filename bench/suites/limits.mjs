// How soon hostile input is stopped, and what runs of citation syntax cost.
import remarkBibtex from 'remark-bibtex'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {hostileNames} from '../lib/hostile.mjs'
import {medians, probe, time} from '../lib/measure.mjs'
import {printTable, rounded, verdict} from '../lib/table.mjs'

function printHostile() {
  printTable(
    'Hostile input, through the remark plugin',
    ['Input', 'Time', 'Peak memory', 'Messages', 'At most'],
    hostileNames.map((name) => {
      const {milliseconds, megabytes, rules} = probe('hostile', [name])
      const holds = milliseconds <= 2000 && megabytes <= 512 && rules.length > 0
      const figures = [`${rounded(milliseconds)} ms`, `${rounded(megabytes)} MB`]
      return [name, ...figures, rules.join(', '), verdict('2 s, 512 MB', holds)]
    })
  )
}

function printRuns() {
  const bare = unified().use(remarkParse)
  const ours = bare().use(remarkBibtex, {bibliographyText: '@misc{a, title = {Invented}}'})
  const rows = ['[@', '@{', '[@a;', '\\cite{'].map((unit) => {
    const sampler = (processor, count) => () =>
      time(() => processor.runSync(processor.parse(unit.repeat(count))))
    const samplers = [sampler(ours, 10_000), sampler(ours, 100_000), sampler(bare, 100_000)]
    const [few, many, without] = medians(samplers, {rounds: 3})
    return [
      `\`${unit}\``,
      `${rounded(many)} ms`,
      `${rounded(without)} ms`,
      `${rounded(many / few)}×`
    ]
  })
  printTable(
    'Markdown made of one thing, 100,000 times',
    ['Thing', 'With the plugin', 'Without', 'Growth from 10,000'],
    rows
  )
}

export default function limitsSuite() {
  printHostile()
  printRuns()
}
