// Has real BibTeX write the expectations of the unit tests of bst-vm and `bib bibtex`.
//
//   node test/conformance/bbl/record.mjs
import {mkdirSync, writeFileSync} from 'node:fs'
import {FIXTURES} from '../../../packages/bst-vm/test/jobs.js'
import {createDice} from '../../../packages/bst-vm/test/random/dice.js'
import {generators} from '../../../packages/bst-vm/test/random/index.js'
import {recordings} from './recordings.mjs'

const RANDOM_CASES = 40

for (const [kind, generate] of Object.entries(generators)) {
  const {style, ...job} = generate(createDice(0), RANDOM_CASES)
  const folder = new URL(`random-${kind}/`, FIXTURES)
  mkdirSync(folder, {recursive: true})
  writeFileSync(new URL('style.bst', folder), style)
  writeFileSync(new URL('job.json', folder), `${JSON.stringify(job, undefined, 2)}\n`)
}
for await (const [url, bytes] of recordings()) writeFileSync(url, bytes)
