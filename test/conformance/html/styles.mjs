// Each style's list against what LaTeX printed for it: text, case, spaces, fonts and labels.
import {readFileSync, writeFileSync} from 'node:fs'
import {fromBbl} from '../../../packages/bbl-to-hast/dist/index.js'
import {bibtex, kpsewhich} from '../lib/programs.mjs'
import {firstDifference, inParallel} from '../lib/tally.mjs'
import {setups, typeset} from './latex.mjs'
import {findDifference, runsOfHast, toPrint} from './print.mjs'

const fixture = (name) => new URL(`fixtures/${name}`, import.meta.url)
const bib = readFileSync(fixture('second.bib'))
const expected = JSON.parse(readFileSync(fixture('second.latex.json'), 'utf8'))
/** For each style that differs, the entries that do and the reason. */
const known = JSON.parse(readFileSync(fixture('second.known.json'), 'utf8'))

async function writeBbl(style) {
  return (await bibtex({bib, style: readFileSync(kpsewhich(`${style}.bst`))})).bbl.toString()
}

/** Our entries, in the shape that `typeset` gives but as hast. */
function render(bbl, setup) {
  const section = fromBbl(bbl, {citations: setups[setup].citations}).children.at(-1)
  const items = section.children
    .flatMap((list) => list.children ?? [])
    .filter(({tagName}) => tagName === 'li')
  const part = (item, name) =>
    item.children.find((node) => node.properties?.className?.includes(name))?.children ?? []
  return Object.fromEntries(
    items.map((item) => [
      item.properties.dataKey,
      [part(item, 'bib-label'), part(item, 'bib-entry')]
    ])
  )
}

function findDifferences(bbl, {package: setup, entries}) {
  const ours = render(bbl, setup)
  if (Object.keys(ours).join() !== Object.keys(entries).join()) return [{report: 'the keys differ'}]
  return Object.entries(entries).flatMap(([key, prints]) =>
    prints.flatMap((print, index) => {
      const nodes = ours[key][index]
      const kind = findDifference(print, nodes)
      const report = `${key}: ${kind}\n  want ${print}\n  got  ${toPrint(runsOfHast(nodes))}`
      return kind ? {key, report} : []
    })
  )
}

function describe(differences, excused = []) {
  const first = differences.find(({key}) => !excused.includes(key))
  if (first) return first.report
  const isGone = excused.some((key) => !differences.some((difference) => difference.key === key))
  return isGone ? 'a known difference is gone; remove it' : undefined
}

/** Returns each `.bbl` as `{name, bbl}`. Every `every`th is typeset anew, to check the fixture. */
export async function checkStyles(tally, every) {
  const styles = Object.keys(expected)
  const bbls = []
  let same = 0
  await inParallel(styles.entries(), async ([index, name]) => {
    const bbl = await writeBbl(name)
    const differences = findDifferences(bbl, expected[name])
    if (differences.length === 0) same++
    tally.record(name, describe(differences, known[name]?.entries))
    bbls[index] = {name, bbl}
    if (index % every !== 0) return
    const prints = [expected[name].entries, await typeset(bbl, expected[name].package)]
    const [stored, fresh] = prints.map((entries) => Object.entries(entries).join('\n'))
    tally.record(`${name} typeset anew`, firstDifference(stored, fresh))
  })
  console.log(
    `${same} of ${styles.length} styles have LaTeX's text, case, spaces, fonts and labels`
  )
  return bbls
}

/** Typesets `styles` anew, or else all that the fixture names, and stores the result. */
export async function writeExpectations(styles) {
  await inParallel(styles.length > 0 ? styles : Object.keys(expected), async (name) => {
    expected[name].entries = await typeset(await writeBbl(name), expected[name].package)
  })
  const json = JSON.stringify(expected, undefined, 2).replace(
    /\[\n +(".*",)\n +(".*")\n +\]/g,
    '[$1 $2]'
  )
  writeFileSync(fixture('second.latex.json'), `${json}\n`)
}
