// What LaTeX prints for the probe under a class. It is read from the boxes in the log, which show
// what is raised, and need no fonts but their metrics.
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {inFolder, run} from '../lib/programs.mjs'
import {bib, citations, toLatex} from './probe.mjs'

/** The packages' commands for a citation in brackets and in the text; the first that exists is used. */
const COMMANDS = {
  probe: ['citep', 'cite'],
  probeInText: ['citet', 'citeasnoun', 'citeN', 'citeA']
}

function document(style, preamble) {
  const choices = Object.entries(COMMANDS).flatMap(([name, commands]) =>
    commands.map((command) => `\\ifdefined\\${command}\\providecommand\\${name}{\\${command}}\\fi`)
  )
  const lines = citations.map((citation) => `\\par\\noindent\\mbox{QA ${toLatex(citation)} QZ}`)
  // A package that is not installed is skipped: classes ask for many fonts, which decide nothing here.
  return String.raw`\makeatletter\def\@missingfileerror#1#2{}\makeatother
${preamble}
\begin{document}
${choices.join('\n')}
\providecommand\probeInText[1]{none}
\showoutput\batchmode\hfuzz=\maxdimen\vfuzz=\maxdimen\hbadness=10000 \vbadness=10000
${lines.join('\n')}
\par
\bibliographystyle{${style}}
\bibliography{refs}
\end{document}`
}

/**
 * Gives each citation of the probe (nothing where the class has no such command), and the first
 * line of the list. Raised text is between `^` and `$`.
 */
export function askLatex(style, preamble) {
  return inFolder({'page.tex': document(style, preamble), 'refs.bib': bib}, async (cwd) => {
    const env = {...process.env, max_print_line: '10000', MKTEXTFM: '0'}
    const latex = () =>
      run('pdflatex', ['-interaction=batchmode', '-draftmode', 'page'], {cwd, env})
    await latex()
    const {stdout} = await run('bibtex', ['page'], {cwd})
    await latex()
    await latex()
    const log = readFileSync(join(cwd, 'page.log'), 'latin1')
    const lines = linesOf(log)
    const worded = lines.flatMap((line) => /QA(.*?)QZ/.exec(line)?.[1].trimEnd() ?? [])
    return {
      style: /The style file: (.*)\.bst/.exec(stdout)?.[1],
      citations: worded.map((words) => (words === ' none' ? undefined : words)),
      firstLine: lines.find((line) => /adler/i.test(line) && !line.includes('QA')),
      error: /^! .*/m.exec(log)?.[0]
    }
  })
}

/** The characters that are not where ASCII has them, by font encoding. */
const SLOTS = {
  OT1: {'{': '–', '|': '—'},
  T1: {'^^U': '–', '^^V': '—'},
  OML: {';': ',', ':': '.'},
  OMS: {'^^@': '−'}
}

/** The text of each line that was shipped out. */
function linesOf(log) {
  const lines = []
  /** The depth of the raised box that is being read. */
  let raised
  const write = (text) => lines.push((lines.pop() ?? '') + text)
  for (const [, dots, node] of log.matchAll(/^(\.+)\\(.*)/gm)) {
    if (dots.length <= raised) {
      raised = undefined
      write('$')
    }
    const [, encoding, character] = /^(\w+)\/\S+\/[\d.]+(?: ?\([-+]\d+\))? (\S+)/.exec(node) ?? []
    if (character) write(SLOTS[encoding]?.[character] ?? character)
    else if (/^glue\(\\(?:baseline|line|top)skip/.test(node) && raised === undefined) lines.push('')
    else if (Number(/^(?:glue(?:\(\\\w+\))?|kern) ?([\d.]+)/.exec(node)?.[1]) > 0.9) write(' ')
    else if (/^hbox.*shifted -[1-5]\./.test(node) && raised === undefined) {
      raised = dots.length
      write('^')
    }
  }
  return lines.map((line) =>
    line
      .replace(/\^ *\$|\$\^/g, '')
      .replace(/ +/g, ' ')
      .trim()
  )
}
