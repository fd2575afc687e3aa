// Compares what bbl-to-hast renders with what LaTeX prints.
//
//   node test/conformance/html/run.mjs [--full]
//
// - Every style of fixtures/second.latex.json on fixtures/second.bib and, when ../shared is beside
//   the checkout, every style of its expectations on its sample.bib. Real BibTeX writes the .bbl.
// - The TeX programs of bbl-to-hast's unit tests, through pdflatex.
// - The reStructuredText output, through docutils.
// - Random TeX, for errors and unsafe output.
// - Nelson Beebe's tugboat.bib, texbook3.bib and font.bib with plain; with --full, all of his files.
//
// fixtures/second.latex.json is what pdflatex printed for each entry, read back with pdftotext.
// fixtures/second.known.json names the entries that differ, and why.
// Needs bibtex, pdflatex, pdftotext and docutils.
import {createTally} from '../lib/tally.mjs'
import {checkLargeDatabases} from './databases.mjs'
import {checkRandomInput} from './fuzz.mjs'
import {checkPrograms} from './programs.mjs'
import {checkRst} from './rst.mjs'
import {checkStyles} from './styles.mjs'

const full = process.argv.includes('--full')
const tally = createTally()
const bbls = await checkStyles(tally)
await checkPrograms(tally)
await checkRst(tally, full ? bbls : bbls.filter((_, index) => index % 8 === 0))
await checkLargeDatabases(tally, full)
checkRandomInput(tally, full ? 200_000 : 10_000)
tally.finish()
