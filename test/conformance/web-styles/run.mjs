// Checks that the web styles and those of the manuals are at home in a TeX installation: real
// BibTeX runs them without an error, and without a warning on good entries, and LaTeX compiles
// what they print.
//
//   run.mjs [--full]
//
// --full runs them on more generated entries.
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {getStyle, getWords, languageTags} from 'bst-styles'
import {compile} from 'bst-vm'
import {bibtex, inFolder, kpsewhich, run} from '../lib/programs.mjs'
import {createTally, firstDifference, inParallel} from '../lib/tally.mjs'
import {generateDatabase} from '../stand-ins/generate.mjs'

const BY_NUMBER = [[], ['hyperref']]
const BY_NAME = [['natbib'], ['natbib', 'hyperref']]

/** The sets of LaTeX packages that each style's output is compiled with. */
const WEB_STYLES = {numeric: [...BY_NUMBER, ['url']], alphabetic: BY_NUMBER, 'author-year': BY_NAME}
const MANUALS = {
  apa7: BY_NAME,
  chicago17: BY_NAME,
  mla9: BY_NAME,
  harvard: BY_NAME,
  ieee: BY_NUMBER,
  nlm: BY_NUMBER,
  nature: BY_NUMBER
}

/** What natbib's commands must print, where a label holds commands of the style's own. */
const CITATIONS = {
  apa7: ['\\citep{article} \\citet{article}', '(Ostrow & Vey, 2019) Ostrow and Vey (2019)'],
  chicago17: ['\\citet{book-translated}', 'Belov ([1911] 2002)'],
  mla9: ['(\\citeauthor{twin-later})', '(Brook, The Stream)']
}

const readText = (path) => readFileSync(new URL(path, import.meta.url), 'utf8')
const webFixture = (name) => readText(`../../../packages/bst-styles/test/fixtures/web/${name}`)
const works = ['works', 'departures']
  .map((name) => readText(`../csl-styles/fixtures/${name}.bib`))
  .join('')
const tally = createTally()

/** LaTeX's first complaint about a list with every entry cited, or about what `citing` prints. */
async function latexFault(bbl, packages, [citing, printed] = []) {
  const preamble = packages.map((name) => `\\usepackage{${name}}`).join('')
  const keys = Array.from(String(bbl).matchAll(/\{([\w-]+)\}\n/g), ([, key]) => key)
  const cited = keys.filter((key) => (works + webFixture('entries.bib')).includes(`{${key},`))
  const body = `${citing ?? ''}\\par\\cite{${cited}}\\bibliography{refs}`
  const paper = `\\documentclass{article}${preamble}\\begin{document}${body}\\end{document}`
  return inFolder({'job.tex': paper, 'job.bbl': bbl}, async (cwd) => {
    await run('pdflatex', ['-interaction=nonstopmode', '-draftmode', 'job'], {cwd})
    await run('pdflatex', ['-interaction=nonstopmode', 'job'], {cwd})
    const log = readFileSync(join(cwd, 'job.log'), 'latin1')
    const {stdout} = await run('pdftotext', ['job.pdf', '-'], {cwd})
    const misprint = printed && !stdout.includes(printed) && stdout.split('\n', 1)[0]
    return log.match(/^!.*|Citation .* undefined/m)?.[0] ?? misprint
  })
}

/** Line ends aside, since BibTeX counts bytes where it wraps. */
const unwrapped = (bbl) => String(bbl).replaceAll('\n  ', ' ')

async function checkCleanRuns(name, style, databases) {
  for (const database of databases) {
    const {log} = await bibtex({bib: readFileSync(kpsewhich(database)), style})
    tally.record(`${name}, ${database}`, log.match(/^Warning--.*|.*error message.*/m)?.[0])
  }
  const size = process.argv.includes('--full') ? 20_000 : 1000
  const {status, log} = await bibtex({bib: generateDatabase(1, size), style})
  tally.record(`${name}, generated entries`, status !== 0 && log.slice(0, 500))
}

await inParallel(Object.entries(WEB_STYLES), async ([name, packageSets]) => {
  const style = getStyle(name)
  const {bbl} = await bibtex({bib: webFixture('entries.bib'), style})
  tally.record(`${name}, fixture`, firstDifference(webFixture(`${name}.bbl`), String(bbl)))
  for (const packages of packageSets) {
    tally.record(`${name}, LaTeX with [${packages}]`, await latexFault(bbl, packages))
  }
  await checkCleanRuns(name, style, ['xampl.bib', 'tugboat.bib'])
})

await inParallel(Object.entries(MANUALS), async ([name, packageSets]) => {
  const style = getStyle(name)
  const {bbl, log} = await bibtex({bib: works, style})
  tally.record(`${name}, warnings`, log.match(/^Warning--.*|.*error message.*/m)?.[0])
  // The paper has what the web page has, but for the braces that keep a letter's bytes together.
  const paper = unwrapped(bbl).replace(/\{\\relax (\P{ASCII})\}/gu, '$1')
  const page = unwrapped(compile(style).run({bib: works}).bbl)
  tally.record(`${name}, same as on the web`, firstDifference(page, paper))
  for (const packages of packageSets) {
    const fault = await latexFault(bbl, packages, CITATIONS[name])
    tally.record(`${name}, LaTeX with [${packages}]`, fault)
  }
  await checkCleanRuns(name, style, ['xampl.bib'])
})

await inParallel(languageTags, async (tag) => {
  for (const name of ['author-year', 'apa7']) {
    const style = getStyle(name, {words: getWords(tag)})
    const {status, log, bbl} = await bibtex({bib: webFixture('entries.bib'), style})
    const isCut = String(bbl).includes('\ufffd') && 'a character is cut in two'
    tally.record(`${name} in ${tag}`, status === 0 ? isCut : log.slice(0, 500))
  }
})

tally.finish()
