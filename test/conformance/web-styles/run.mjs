// Checks that the web styles are at home in a TeX installation: real BibTeX runs them without an
// error, and without a warning on good entries, and LaTeX compiles what they print.
//
//   run.mjs [--full]
//
// --full runs them on more generated entries.
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {getStyle} from '../../../packages/bst-styles/dist/index.js'
import {bibtex, inFolder, kpsewhich, run} from '../lib/programs.mjs'
import {createTally, firstDifference, inParallel} from '../lib/tally.mjs'
import {generateDatabase} from '../stand-ins/generate.mjs'

/** The sets of LaTeX packages that each style's output is compiled with. */
const PACKAGES = {
  numeric: [[], ['url'], ['hyperref']],
  alphabetic: [[], ['hyperref']],
  'author-year': [['natbib'], ['natbib', 'hyperref']]
}

const fixtures = new URL('../../../packages/bst-styles/test/fixtures/web/', import.meta.url)
const entries = readFileSync(new URL('entries.bib', fixtures))
const tally = createTally()

async function latexError(bbl, packages) {
  const preamble = packages.map((name) => `\\usepackage{${name}}`).join('')
  const body = '\\cite{article,article-again,report,undated,online}\\bibliography{refs}'
  const paper = `\\documentclass{article}${preamble}\\begin{document}${body}\\end{document}`
  return inFolder({'job.tex': paper, 'job.bbl': bbl}, async (cwd) => {
    const latex = () => run('pdflatex', ['-interaction=nonstopmode', '-draftmode', 'job'], {cwd})
    await latex()
    await latex()
    return readFileSync(join(cwd, 'job.log'), 'latin1').match(/^!.*|Citation .* undefined/m)?.[0]
  })
}

await inParallel(Object.entries(PACKAGES), async ([name, packageSets]) => {
  const style = getStyle(name)
  const {bbl} = await bibtex({bib: entries, style})
  const fixture = readFileSync(new URL(`${name}.bbl`, fixtures), 'utf8')
  tally.record(`${name}, fixture`, firstDifference(fixture, String(bbl)))
  for (const packages of packageSets) {
    tally.record(`${name}, LaTeX with [${packages}]`, await latexError(bbl, packages))
  }
  for (const database of ['xampl.bib', 'tugboat.bib']) {
    const {log} = await bibtex({bib: readFileSync(kpsewhich(database)), style})
    tally.record(`${name}, ${database}`, log.match(/^Warning--.*|.*error message.*/m)?.[0])
  }
  const size = process.argv.includes('--full') ? 20_000 : 2000
  const {status, log} = await bibtex({bib: generateDatabase(1, size), style})
  tally.record(`${name}, generated entries`, status !== 0 && log.slice(0, 500))
})

tally.finish()
