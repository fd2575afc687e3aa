// Each style's entries against the text that LaTeX printed for them.
import {existsSync, readFileSync} from 'node:fs'
import {readBbl} from '../../../packages/bbl-to-hast/dist/index.js'
import {bibtex, kpsewhich} from '../lib/programs.mjs'
import {inParallel} from '../lib/tally.mjs'
import {readsAs, textOf} from './text.mjs'

const at = (path) => new URL(path, import.meta.url)
const readJson = (url) => JSON.parse(readFileSync(url, 'utf8'))

const suites = [
  {
    name: 'second.bib',
    bib: at('fixtures/second.bib'),
    expected: at('fixtures/second.latex.json'),
    // For each style that differs, the entries that do and the reason.
    known: readJson(at('fixtures/second.known.json'))
  },
  {
    name: 'sample.bib',
    bib: at('../../../../shared/data/sample.bib'),
    expected: at('../../../../shared/expected/sample.latex.json'),
    known: {},
    optional: true
  }
]

/** The option `citations` for the LaTeX package that an expectation was made with. */
const modes = {latex: 'label', babelbib: 'label', 'natbib-numbers': 'numeric'}

function differingEntries(bbl, {package: name, entries}) {
  const {items} = readBbl(bbl, {citations: modes[name] ?? 'author-year'})
  const found = items.map(({key, content}) => [key, textOf(content)])
  return Array.from({length: Math.max(entries.length, found.length)}, (_, index) => {
    const [[key, want] = [], [foundKey, got] = []] = [entries[index], found[index]]
    return key === foundKey && readsAs(want, got) ? [] : {key: key ?? foundKey, want, got}
  }).flat()
}

function describe(differences, excused = []) {
  const first = differences.find(({key}) => !excused.includes(key))
  if (first) return `${first.key}\n  want ${first.want}\n  got  ${first.got}`
  return differences.length < excused.length ? 'a known difference is gone; remove it' : undefined
}

/** Returns each `.bbl` as `{name, bbl}`. */
export async function checkStyles(tally) {
  const bbls = []
  for (const suite of suites) {
    if (suite.optional && !existsSync(suite.bib)) {
      console.log(`${suite.name}: not there, so not compared`)
      continue
    }
    const bib = readFileSync(suite.bib)
    const styles = Object.entries(readJson(suite.expected))
    let same = 0
    await inParallel(styles, async ([style, expected]) => {
      const name = `${style} on ${suite.name}`
      const result = await bibtex({bib, style: readFileSync(kpsewhich(`${style}.bst`))})
      const bbl = result.bbl.toString()
      const differences = differingEntries(bbl, expected)
      if (differences.length === 0) same++
      tally.record(name, describe(differences, suite.known[style]?.entries))
      bbls.push({name, bbl})
    })
    console.log(`${suite.name}: ${same} of ${styles.length} styles read as LaTeX's PDF does`)
  }
  return bbls.sort((a, b) => a.name.localeCompare(b.name))
}
