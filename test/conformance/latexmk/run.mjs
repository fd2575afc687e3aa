// Builds a paper through latexmk with `bib bibtex` in place of `bibtex`.
//
//   node test/conformance/latexmk/run.mjs
//
// The .bbl and the PDF's text must be those of a build with real BibTeX, both at first and after an
// edit to the database alone, which latexmk must notice.
import {readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {inFolder, run} from '../lib/programs.mjs'
import {createTally, firstDifference} from '../lib/tally.mjs'

const BIN = fileURLToPath(new URL('../../../packages/bib-cli/dist/bin.js', import.meta.url))

/** The entry is invented. */
const database = (title) =>
  `@article{reed, author = {Ada Reed}, title = {${title}}, journal = {Tides}, year = 2019}\n`

const FILES = {
  'paper.tex': String.raw`\documentclass{article}
\usepackage{natbib}
\begin{document}
See \citet{reed}.
\include{part}
\bibliographystyle{plainnat}
\bibliography{refs,xampl}
\end{document}
`,
  'part.tex': String.raw`And \citep{mastersthesis-full}.`,
  'refs.bib': database('Salt marshes')
}

/** Builds the paper twice, with an edit to the database in between. */
function buildTwice(command) {
  return inFolder({...FILES, latexmkrc: `$bibtex = '${command} %O %S';\n`}, async (cwd) => {
    const build = async () => {
      const {status} = await run('latexmk', ['-pdf', '-silent', 'paper'], {cwd})
      const {stdout: text} = await run('pdftotext', ['paper.pdf', '-'], {cwd})
      const [bbl, blg] = ['bbl', 'blg'].map((type) =>
        readFileSync(join(cwd, `paper.${type}`), 'utf8')
      )
      return {status, text, bbl, blg}
    }
    const first = await build()
    writeFileSync(join(cwd, 'refs.bib'), database('Mud flats'))
    return [first, await build()]
  })
}

const tally = createTally()
const [wanted, built] = await Promise.all([
  buildTwice('bibtex'),
  buildTwice(`"${process.execPath}" "${BIN}" bibtex`)
])
for (const [index, title] of ['Salt marshes', 'Mud flats'].entries()) {
  const {status, text, bbl, blg} = built[index]
  const check = (what, found) => tally.record(`build ${index + 1}, ${what}`, found)
  check('status', firstDifference('0', `${status}`))
  check('program', !blg.startsWith('This is bib bibtex') && 'another program wrote the log')
  check('.bbl', firstDifference(wanted[index].bbl, bbl))
  check('text', firstDifference(wanted[index].text, text))
  check('title', !text.includes(title) && `"${title}" is not in the PDF`)
}
tally.finish()
