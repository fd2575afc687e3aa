// Compares the wording of citations with what LaTeX prints with natbib.
//
//   node test/conformance/natbib/run.mjs [--record]
//
// It always runs every case. --record also writes LaTeX's answers to fixtures/, where `npm test`
// reads them. Needs pdflatex and pdftotext.
import {writeFileSync} from 'node:fs'
import {inFolder, run} from '../lib/programs.mjs'
import {createTally, firstDifference, inParallel} from '../lib/tally.mjs'
import {bbl, citations, settings} from './cases.mjs'
import {ourWording, tidy} from './compare.mjs'

/** A citation to a line, with marks around raised text, which a PDF's text does not show. */
function document(preamble) {
  return String.raw`\documentclass{article}
\usepackage[T1]{fontenc}\usepackage{lmodern}
\input{glyphtounicode}\pdfgentounicode=1
${preamble}
\pdfpagewidth=100cm \textwidth=90cm \pagestyle{empty}
\def\textsuperscript#1{\textasciicircum#1\$}
\begin{document}
${citations.map(([command]) => `Before ${command} after.\n`).join('\n')}
${bbl}
\end{document}`
}

function askLatex(preamble) {
  return inFolder({'page.tex': document(preamble)}, async (cwd) => {
    for (let pass = 0; pass < 2; pass++) {
      const {status, stdout} = await run('pdflatex', ['-halt-on-error', 'page'], {cwd})
      if (status !== 0) throw new Error(stdout)
    }
    const {stdout} = await run('pdftotext', ['-raw', '-enc', 'UTF-8', 'page.pdf', '-'], {cwd})
    // natbib raises its brackets even when they are empty.
    return stdout
      .replaceAll('^$', '')
      .match(/Before.*after\./g)
      .map(tidy)
  })
}

const tally = createTally()
const answers = Object.fromEntries(Object.keys(settings).map((name) => [name, {}]))

await inParallel(Object.entries(settings), async ([name, {latex, options, differences = {}}]) => {
  const lines = await askLatex(latex)
  for (const [index, sources] of citations.entries()) {
    answers[name][sources[0]] = lines[index]
    for (const source of sources) {
      const want = differences[sources[0]] ?? lines[index]
      tally.record(`${name}: ${source}`, firstDifference(want, ourWording(source, options)))
    }
  }
})

if (process.argv.includes('--record')) {
  writeFileSync(
    new URL('fixtures/natbib.json', import.meta.url),
    `${JSON.stringify(answers, undefined, 1)}\n`
  )
}
tally.finish()
