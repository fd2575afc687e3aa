// bst-vm's exact mode against real BibTeX, on the styles and databases of the TeX installation.
//
//   node test/conformance/bbl/run.mjs [--full] [--styles a,b] [BIB...]
//
// Each database is cited whole. The .bbl, the whole log and the exit status must agree.
//   - Every style runs on xampl.bib, compiled and interpreted; with --full, on two more databases.
//   - Six much-used styles run on texbook3.bib; with --full, on all of Nelson Beebe's databases.
//   - Default mode must give the same .bbl on a clean database, with styles that are ASCII too.
//   - The expectations of the unit tests must be what BibTeX writes.
// With --styles or a BIB (paths, or names that kpsewhich finds), only those are compared.
import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {basename, dirname, join} from 'node:path'
import {parseArgs} from 'node:util'
import {compile} from '../../../packages/bst-vm/dist/index.js'
import {readFixture} from '../../../packages/bst-vm/test/jobs.js'
import {kpsewhich} from '../lib/programs.mjs'
import {createTally, firstDifference, inParallel} from '../lib/tally.mjs'
import {difference, runReference} from './compare.mjs'
import {recordings} from './recordings.mjs'

const MUCH_USED = ['plain', 'alpha', 'plainnat', 'IEEEtran', 'apacite', 'ACM-Reference-Format']

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {full: {type: 'boolean'}, styles: {type: 'string'}}
})
const tally = createTally()
let skipped = 0

function locate(names, extension) {
  return names.map((name) =>
    name.endsWith(extension) && existsSync(name)
      ? name
      : kpsewhich(basename(name, extension) + extension)
  )
}

function filesUnder(folder, extension) {
  const names = readdirSync(folder, {recursive: true}).filter((name) => name.endsWith(extension))
  return names.sort().map((name) => join(folder, name))
}

/** Calls `judge(job, what BibTeX made of it)` for each style with each database. */
async function compareAll(styles, databases, judge) {
  const pairs = databases.flatMap((bib) => styles.map((style) => [style, bib]))
  await inParallel(pairs, async ([style, bib]) => {
    const job = {style: readFileSync(style), bib: typeof bib === 'string' ? readFileSync(bib) : bib}
    const want = await runReference(job)
    const name = `${basename(style)} × ${typeof bib === 'string' ? basename(bib) : 'a clean database'}`
    if (want) tally.record(name, judge(job, want))
    else skipped++
  })
}

function isAscii(style) {
  return !/[\x80-\xff]/.test(readFileSync(style, 'latin1').replace(/^\s*%.*/gm, ''))
}

function defaultModeDifference({style, bib}, want) {
  return firstDifference(want.bbl, compile(style).run({bib}).bbl)
}

const styles = values.styles
  ? locate(values.styles.split(','), '.bst')
  : filesUnder(dirname(dirname(kpsewhich('plain.bst'))), '.bst')

if (values.styles || positionals.length > 0) {
  await compareAll(
    styles,
    locate(positionals.length > 0 ? positionals : ['xampl'], '.bib'),
    difference
  )
} else {
  const small = values.full ? ['xampl', 'IEEEexample', 'biblatex-examples'] : ['xampl']
  const large = kpsewhich('texbook3.bib')
  const muchUsed = locate(MUCH_USED, '.bst')
  await compareAll(styles, locate(small, '.bib'), difference)
  await compareAll(
    muchUsed,
    values.full ? filesUnder(dirname(large), '.bib') : [large],
    (job, want) => difference(job, want, ['compiler'])
  )
  await compareAll(
    (values.full ? styles : muchUsed).filter(isAscii),
    [readFixture('paper', 'refs.bib')],
    defaultModeDifference
  )
  for await (const [url, bytes] of recordings()) {
    tally.record(
      url.pathname,
      firstDifference(bytes.toString('latin1'), readFileSync(url, 'latin1'))
    )
  }
}
console.log(`BibTeX itself failed on ${skipped} jobs`)
tally.finish()
