// Writes the fixtures of bst-styles' stand-ins: a generated database, and what real BibTeX makes
// of it with each original style.
import {readFileSync, writeFileSync} from 'node:fs'
import {bibtex, kpsewhich} from '../lib/programs.mjs'
import {generateDatabase} from './generate.mjs'
import {standIns} from './names.mjs'

const folder = new URL('../../../packages/bst-styles/test/fixtures/stand-ins/', import.meta.url)
const bib = generateDatabase(1, 100)

writeFileSync(new URL('entries.bib', folder), bib)
for (const name of standIns) {
  const {bbl} = await bibtex({bib, style: readFileSync(kpsewhich(`${name}.bst`))})
  writeFileSync(new URL(`${name}.bbl`, folder), bbl)
}
