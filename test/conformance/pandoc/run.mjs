// Compares the citations that the plugin finds with those of `pandoc -t json`.
//
//   node test/conformance/pandoc/run.mjs [--record]
//
// It always runs every case. --record also writes pandoc's answers to fixtures/, where `npm test`
// reads them. Needs pandoc.
import {writeFileSync} from 'node:fs'
import {run} from '../lib/programs.mjs'
import {createTally, firstDifference, inParallel} from '../lib/tally.mjs'
import {cases, differences} from './cases.mjs'
import {ourCitations, pandocCitations} from './compare.mjs'

async function askPandoc(input) {
  // Smart punctuation would only change the text of notes.
  const {stdout} = await run('pandoc', ['-f', 'markdown-smart', '-t', 'json'], {input})
  return pandocCitations(JSON.parse(stdout).blocks)
}

const tally = createTally()
const answers = new Map(cases.map((markdown) => [markdown, undefined]))

await inParallel(cases, async (markdown) => {
  const theirs = await askPandoc(markdown)
  answers.set(markdown, theirs)
  const ours = ourCitations(markdown, theirs)
  tally.record(JSON.stringify(markdown), firstDifference(theirs.join('\n'), ours.join('\n')))
})

for (const {markdown, ours, why} of differences) {
  const [theirs, found] = [await askPandoc(markdown), ourCitations(markdown, [])]
  const stale = String(theirs) === String(found) && 'pandoc agrees now, so this is no difference'
  tally.record(why, stale || firstDifference(ours.join('\n'), found.join('\n')))
}

if (process.argv.includes('--record')) {
  const rows = Array.from(answers, (row) => JSON.stringify(row))
  writeFileSync(new URL('fixtures/pandoc.json', import.meta.url), `[\n${rows.join(',\n')}\n]\n`)
}
tally.finish()
