// Compares each stand-in with the original in the TeX installation. Under real BibTeX the two must
// give the same .bbl and the same warnings; under bst-vm and bbl-to-hast, the same HTML.
//
//   run.mjs [--full] [BIB…]
//
// The databases are xampl.bib, tugboat.bib, generated ones, and any that are named.
// --full adds more of TeX Live's, and ten times as many generated entries.
import {readFileSync} from 'node:fs'
import {parseArgs} from 'node:util'
import {toHtml} from 'hast-util-to-html'
import {fromBbl} from '../../../packages/bbl-to-hast/dist/index.js'
import {getStyle} from '../../../packages/bst-styles/dist/index.js'
import {compile} from '../../../packages/bst-vm/dist/index.js'
import {bibtex, kpsewhich} from '../lib/programs.mjs'
import {createTally, firstDifference, inParallel} from '../lib/tally.mjs'
import {generateDatabase} from './generate.mjs'
import {standIns} from './names.mjs'

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {full: {type: 'boolean'}}
})

function* databases() {
  const installed = ['xampl', 'tugboat']
  if (values.full) installed.push('texbook3', 'font', 'biblatex-examples', 'IEEEexample')
  for (const name of installed) yield [name, readFileSync(kpsewhich(`${name}.bib`))]
  for (const path of positionals) yield [path, readFileSync(path)]
  // Large ones have the ties in sorting; in small ones, each label gets to be the widest.
  for (let seed = 1; seed <= (values.full ? 100 : 10); seed++) {
    yield [`seed ${seed}`, generateDatabase(seed, seed % 5 === 0 ? 1000 : 12)]
  }
}

function* jobs() {
  for (const [database, bib] of databases()) {
    for (const name of standIns) yield {name, database, bib}
  }
}

/** The style's own warnings. The originals also overrun BibTeX's limits, which stand-ins do not. */
function warningsOf(log) {
  return log
    .split('\n')
    .filter((line) => line.startsWith('Warning--') && !line.includes("you've exceeded"))
    .join('\n')
}

function render(style, bib) {
  return toHtml(fromBbl(compile(style).run({bib}).bbl))
}

const tally = createTally()

await inParallel(jobs(), async ({name, database, bib}) => {
  const [original, standIn] = [readFileSync(kpsewhich(`${name}.bst`)), getStyle(name)]
  const want = await bibtex({bib, style: original})
  const got = await bibtex({bib, style: standIn})
  const compare = (what, wanted, found) =>
    tally.record(`${name}, ${database}, ${what}`, firstDifference(wanted, found))
  compare('.bbl', want.bbl.toString('latin1'), got.bbl.toString('latin1'))
  compare('warnings', warningsOf(want.log), warningsOf(got.log))
  compare('HTML', render(original, bib), render(standIn, bib))
})

tally.finish()
