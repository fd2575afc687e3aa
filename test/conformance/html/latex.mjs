// Has LaTeX typeset a `.bbl`, and reads back each entry's label and text.
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {inFolder, run} from '../lib/programs.mjs'
import {readParts} from './dvi.mjs'
import {toPrint} from './print.mjs'

/** The packages that styles are written for, and the option `citations` that stands for each. */
export const setups = {
  latex: {citations: 'label', preamble: ''},
  natbib: {citations: 'author-year', preamble: String.raw`\usepackage[round]{natbib}`},
  'natbib-numbers': {citations: 'numeric', preamble: String.raw`\usepackage[numbers]{natbib}`},
  apacite: {citations: 'author-year', preamble: String.raw`\usepackage{apacite}`},
  harvard: {citations: 'author-year', preamble: String.raw`\usepackage{harvard}`},
  babelbib: {
    citations: 'label',
    preamble: String.raw`\usepackage[english]{babel}\usepackage{babelbib}`
  }
}

// The page is so large that no line is broken. Logos, ellipses and italic corrections are made of
// small gaps, which would be read as spaces. A class would define a `\bysame` that the list lacks.
function toDocument(preamble, bbl) {
  const lacksBysame = !/(?:def|command)\W*\\bysame/.test(bbl)
  return String.raw`\documentclass{article}
\usepackage[T1]{fontenc}\usepackage{lmodern,url,hyperref}
${preamble}
\setlength\textwidth{15000pt}\setlength\textheight{15000pt}\pagestyle{empty}
\begin{document}
\makeatletter
\raggedright
\DeclareRobustCommand\TeX{TeX}\DeclareRobustCommand\LaTeX{LaTeX}\DeclareRobustCommand\textellipsis{...}
\protected\def\@@italiccorr{\kern0pt\relax}\let\/\@@italiccorr
${lacksBysame ? String.raw`\providecommand\bysame{---}` : ''}
\let\unmarked@item\@item
\def\@item[#1]{\ifnum\@listdepth>1 \def\next@item{\unmarked@item[{#1}]}\else
  \def\next@item{\unmarked@item[{\special{label}#1\special{text}}]}\fi\next@item}
\makeatother
\input{list.bbl}
\end{document}
`
}

/** Gives `{key: [label, text]}`, in the order of the list. */
export function typeset(bbl, setup) {
  const files = {'list.bbl': bbl, 'page.tex': toDocument(setups[setup].preamble, bbl)}
  return inFolder(files, async (cwd) => {
    // The second pass knows the labels.
    for (let pass = 0; pass < 2; pass++) {
      const latex = await run('latex', ['-interaction=nonstopmode', '-halt-on-error', 'page'], {
        cwd
      })
      if (latex.status !== 0) throw new Error(`LaTeX failed:\n${latex.stdout.slice(-600)}`)
    }
    const parts = readParts((await run('dvitype', ['page.dvi'], {cwd})).stdout).map(toPrint)
    const aux = readFileSync(join(cwd, 'page.aux'), 'utf8')
    const keys = [...new Set(aux.match(/(?<=^\\(?:bib|harvard)cite\{)[^}]+/gm))]
    if (parts.length !== 2 * keys.length)
      throw new Error(`${keys.length} keys, ${parts.length / 2} items`)
    return Object.fromEntries(
      keys.map((key, index) => [key, parts.slice(2 * index, 2 * index + 2)])
    )
  })
}
