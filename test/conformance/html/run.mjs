// Compares what bbl-to-hast renders with what LaTeX prints.
//
//   node test/conformance/html/run.mjs [--full]
//   node test/conformance/html/run.mjs --write [STYLE…]
//
// - Every style of fixtures/second.latex.json on fixtures/second.bib. Real BibTeX writes the .bbl.
//   One style in twenty is also typeset anew; with --full, all are.
// - The TeX programs of bbl-to-hast's unit tests, through pdflatex.
// - The math symbols that LaTeX declares.
// - The reStructuredText output, through docutils.
// - Random TeX, for errors and unsafe output.
// - Nelson Beebe's tugboat.bib, texbook3.bib and font.bib with plain; with --full, all of his files.
//
// fixtures/second.latex.json is what LaTeX printed, in the notation of print.mjs. --write makes it
// again; to add a style, first give it a row there with its `package`.
// fixtures/second.known.json names the entries that differ, and why.
// Needs bibtex, latex, pdflatex, dvitype, pdftotext and docutils.
import {createTally} from '../lib/tally.mjs'
import {checkLargeDatabases} from './databases.mjs'
import {checkRandomInput} from './fuzz.mjs'
import {checkPrograms} from './programs.mjs'
import {checkRst} from './rst.mjs'
import {checkStyles, writeExpectations} from './styles.mjs'
import {checkMathSymbols} from './symbols.mjs'

if (process.argv[2] === '--write') {
  await writeExpectations(process.argv.slice(3))
  process.exit()
}

const full = process.argv.includes('--full')
const tally = createTally()
const bbls = await checkStyles(tally, full ? 1 : 20)
await checkPrograms(tally)
checkMathSymbols(tally)
await checkRst(tally, full ? bbls : bbls.filter((_, index) => index % 8 === 0))
await checkLargeDatabases(tally, full)
checkRandomInput(tally, full ? 200_000 : 10_000)
tally.finish()
