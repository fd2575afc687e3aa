// Differential fuzzing of bst-vm's exact mode, compiled and interpreted, against real BibTeX.
//
//   node test/conformance/fuzz/run.mjs [--full] [--seed N] [--only KIND] [--keep FOLDER]
//
// One BibTeX run takes a batch of cases. The .bbl, the whole log, the exit status and the count of
// complaints must agree; the last line counts batches. --keep saves the jobs that differ.
import {mkdirSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {parseArgs} from 'node:util'
import {createDice} from '../../../packages/bst-vm/test/random/dice.js'
import {generators} from '../../../packages/bst-vm/test/random/index.js'
import {difference, runReference} from '../bbl/compare.mjs'
import {createTally, inParallel} from '../lib/tally.mjs'

const KINDS = {
  names: {size: 500, batches: 16},
  strings: {size: 500, batches: 16},
  wrapping: {size: 200, batches: 5},
  databases: {size: 100, batches: 50},
  'large-databases': {size: 800, batches: 12},
  programs: {size: 100, batches: 50},
  styles: {size: 50, batches: 40}
}

const {values} = parseArgs({
  options: {
    full: {type: 'boolean'},
    seed: {type: 'string', default: '1'},
    only: {type: 'string'},
    keep: {type: 'string'}
  }
})

function keep(name, job, want) {
  const folder = join(values.keep, name)
  mkdirSync(folder, {recursive: true})
  writeFileSync(join(folder, 'job.json'), JSON.stringify(job))
  writeFileSync(join(folder, 'style.bst'), job.style)
  writeFileSync(join(folder, 'bibtex.log'), want.log, 'latin1')
}

const tally = createTally()
for (const [kind, {size, batches}] of Object.entries(KINDS)) {
  if (values.only && values.only !== kind) continue
  const length = batches * (values.full ? 5 : 1)
  const seeds = Array.from({length}, (_, index) => Number(values.seed) * 1000 + index)
  let compared = 0
  await inParallel(seeds, async (seed) => {
    const job = generators[kind](createDice(seed), size)
    const want = await runReference(job)
    if (!want) return
    compared++
    const found = difference(job, want)
    tally.record(`${kind}, batch ${seed}`, found)
    if (found && values.keep) keep(`${kind}-${seed}`, job, want)
  })
  console.log(
    `${kind}: ${compared * size} cases; BibTeX itself failed on ${length - compared} batches`
  )
}
tally.finish()
