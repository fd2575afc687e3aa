// A site against a book: the numbers, the labels and the list must be those that LaTeX and BibTeX
// give for the same chapters in the same order. Each page is built alone, in reverse.
//
//   node test/conformance/book/run.mjs
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {toDatabase} from 'bib-parse'
import {selectAll} from 'hast-util-select'
import {toString as textOf} from 'hast-util-to-string'
import remarkBibtex from 'remark-bibtex'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {inFolder, kpsewhich, run} from '../lib/programs.mjs'
import {createTally, firstDifference} from '../lib/tally.mjs'

const STYLES = {unsrt: '', plain: '', alpha: '', plainnat: String.raw`\usepackage[round]{natbib}`}
const CHAPTERS = 12
const CITATIONS = 8

// Invented entries, with few authors and years, so that labels need their letters.
const bib = Array.from({length: 60}, (_, index) => {
  const author = ['Ada Quill', 'Uwe Reed and Rin Sato', 'Bo Ash and Cy Cole and Di Dunn'][index % 3]
  const title = `Survey ${(index * 37) % 60}`
  return `@book{k${index}, author = {${author}}, title = {${title}}, publisher = {Leaf}, year = ${2000 + (index % 7)}}`
}).join('\n')

const {entries} = toDatabase(bib)
const chapters = Array.from({length: CHAPTERS}, (_, chapter) =>
  Array.from({length: CITATIONS}, (_, at) => entries[(chapter * 11 + at * at * 5) % 53].key)
)

const squeeze = (text) => text.replace(/\s+/g, ' ').trim()

async function typeset(cwd) {
  const latex = ['pdflatex', ['-interaction=batchmode', 'book']]
  for (const step of [latex, ['bibtex', ['book']], latex, latex]) await run(...step, {cwd})
  const {stdout} = await run('pdftotext', ['book.pdf', '-'], {cwd})
  const citations = Array.from(stdout.matchAll(/QA(.*?)QZ/gs), ([, words]) => squeeze(words))
  return {citations, bbl: readFileSync(join(cwd, 'book.bbl'), 'utf8')}
}

function build(cwd, style) {
  const options = {bibliography: 'refs.bib', style, site: {list: 'references.md'}, strict: true}
  const processor = unified().use(remarkParse).use(remarkBibtex, options).use(remarkRehype)
  const page = (name) => {
    const file = new VFile({cwd, path: name, value: readFileSync(join(cwd, name))})
    return {file, tree: processor.runSync(processor.parse(file), file)}
  }
  const pages = chapters.map((_, at) => page(`${CHAPTERS - at}.md`)).reverse()
  const citations = pages.flatMap(({tree}) => selectAll('.citation', tree).map(textOf).map(squeeze))
  return {citations, bbl: page('references.md').file.data.bibtex.bbl[0]}
}

const tally = createTally()
for (const [style, preamble] of Object.entries(STYLES)) {
  const cite = preamble ? '\\citep' : '\\cite'
  const text = chapters.map((keys) => keys.map((key) => `\\noindent QA ${cite}{${key}} QZ\\par`))
  const files = {
    'refs.bib': bib,
    'references.md': '',
    'book.tex': String.raw`\documentclass{book}${preamble}\begin{document}
      ${text.map((lines) => `\\chapter{Tides}\n${lines.join('\n')}`).join('\n')}
      \bibliographystyle{${style}}\bibliography{refs}\end{document}`,
    ...Object.fromEntries(
      chapters.map((keys, at) => [`${at + 1}.md`, keys.map((key) => `[@${key}]`).join('\n\n')])
    )
  }
  await inFolder(files, async (cwd) => {
    const book = await typeset(cwd)
    tally.record(
      `${style}: LaTeX`,
      book.citations.length !== CHAPTERS * CITATIONS && 'lacks citations'
    )
    const sites = {
      'built in': build(cwd, style),
      'of TeX Live': build(cwd, kpsewhich(`${style}.bst`))
    }
    for (const [which, site] of Object.entries(sites)) {
      const name = `${style} ${which}`
      tally.record(`${name}: list`, firstDifference(book.bbl, site.bbl))
      const [want, got] = [book, site].map(({citations}) => citations.join('\n'))
      tally.record(`${name}: citations`, firstDifference(want, got))
    }
  })
}
tally.finish()
