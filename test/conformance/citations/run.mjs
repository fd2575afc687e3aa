// Compares citations and the list's first label with what LaTeX prints under each style's own class
// or package, and those of the built-in styles with what pandoc prints with the CSL styles.
//
//   node test/conformance/citations/run.mjs [--all] [STYLE…]
//
// It compiles one style for each convention; --all compiles every style that has a set-up. Every
// installed style that has a convention is also tried under another name. Needs pdflatex, bibtex and
// pandoc, with the packages that docs/conventions.md lists.
import {readFileSync} from 'node:fs'
import {isDeepStrictEqual, parseArgs} from 'node:util'
import {conventions, findConvention} from 'bbl-to-hast'
import {bibtex} from '../lib/programs.mjs'
import {createTally, inParallel} from '../lib/tally.mjs'
import {compareWithLatex} from './compare.mjs'
import {askLatex} from './latex.mjs'
import {compareManuals} from './manuals.mjs'
import {bib} from './probe.mjs'
import {installedStyles, knownByNameOnly, setups} from './setups.mjs'

const {values, positionals} = parseArgs({options: {all: {type: 'boolean'}}, allowPositionals: true})
const tally = createTally()

function chosenStyles() {
  if (positionals.length > 0) return positionals
  const styles = [...setups.keys()]
  if (values.all) return styles
  return [...new Map(styles.reverse().map((name) => [findConvention({name}), name])).values()]
}

/** Two rows may say the same for different classes. */
function differs(want, got) {
  const rules = ({name, styles, says, writes, guide, ...rest} = {}) => rest
  return isDeepStrictEqual(rules(want), rules(got))
    ? undefined
    : `want ${want?.name}, got ${got?.name}`
}

await inParallel(chosenStyles(), async (style) => {
  tally.record(style, compareWithLatex(style, await askLatex(style, setups.get(style))))
})

if (positionals.length === 0) {
  const compiled = new Set(Array.from(setups.keys(), (name) => findConvention({name})))
  for (const row of conventions) {
    const isSourced = !row.styles || Boolean(row.guide) !== compiled.has(row)
    tally.record(row.name, isSourced ? undefined : 'a row needs either a set-up or a `guide`')
  }
  const installed = await installedStyles()
  await inParallel(installed, async ([name, path]) => {
    if (knownByNameOnly.has(name)) return
    const [want, got] = [findConvention({name}), findConvention({source: readFileSync(path)})]
    tally.record(`a copy of ${name}`, differs(want, got))
    // A `.bbl` need not show its style, but must not pass for another's.
    const {bbl} = await bibtex({bib, style: readFileSync(path)})
    const shown = findConvention({bbl: String(bbl)})
    if (shown) tally.record(`the .bbl of ${name}`, differs(want, shown))
  })
  await compareManuals(tally)
  const named = (rows) => rows.flatMap((row) => row.styles?.split(' ') ?? []).length
  const fromGuides = conventions.filter((row) => row.guide)
  console.log(
    `${conventions.length} conventions name ${named(conventions)} styles; ${fromGuides.length}, with ${named(fromGuides)} styles, come from a guide`
  )
}
tally.finish()
