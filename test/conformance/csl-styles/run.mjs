// Compares the styles that follow a manual with pandoc and the official CSL styles: each entry
// with its fonts, its links, and its citation.
//
//   run.mjs [--write] [BIB…]
//
// On works.bib, at least 95% of a style's entries must agree. departures.bib has the cases in which
// we differ on purpose, and departures.json what each side prints for them. --write renews that
// file and pandoc.json, by which the unit tests go. Other databases are only reported on.
import {readFileSync, writeFileSync} from 'node:fs'
import {createTally, firstDifference} from '../lib/tally.mjs'
import {CSL_STYLES, differences, ourPrint, pandocPrint} from './print.mjs'

const LEAST_AGREEMENT = 0.95

const fixture = (name) => new URL(`fixtures/${name}`, import.meta.url)
const databases = process.argv.slice(2).filter((argument) => argument !== '--write')
const tally = createTally()

async function compare(path, style) {
  const bib = readFileSync(path, 'utf8')
  const pandoc = await pandocPrint(bib, style)
  return {pandoc, differing: differences(pandoc, ourPrint(bib, style))}
}

/** Prints the differences, and gives the share of entries that have none. */
function report(name, {pandoc, differing}) {
  const agreeing = pandoc.size - Object.keys(differing).length
  for (const [key, sides] of Object.entries(differing)) console.log(name, key, sides)
  console.log(`${name}: ${agreeing} of ${pandoc.size} entries agree`)
  return agreeing / pandoc.size
}

function checkFixture(name, value) {
  if (process.argv.includes('--write')) writeFileSync(fixture(name), JSON.stringify(value))
  const stored = JSON.parse(readFileSync(fixture(name), 'utf8'))
  const [want, got] = [stored, value].map((each) => JSON.stringify(each, undefined, 1))
  tally.record(name, firstDifference(want, got))
}

if (databases.length > 0) {
  for (const path of databases) {
    for (const style in CSL_STYLES) report(`${style}, ${path}`, await compare(path, style))
  }
} else {
  const printed = {}
  const departures = {}
  for (const style in CSL_STYLES) {
    const works = await compare(fixture('works.bib'), style)
    tally.record(style, report(style, works) < LEAST_AGREEMENT && 'too few entries agree')
    printed[style] = Object.fromEntries(works.pandoc)
    const {pandoc, differing} = await compare(fixture('departures.bib'), style)
    console.log(`${style}: departs in ${Object.keys(differing).length} of ${pandoc.size} cases`)
    departures[style] = differing
  }
  checkFixture('pandoc.json', printed)
  checkFixture('departures.json', departures)
  tally.finish()
}
