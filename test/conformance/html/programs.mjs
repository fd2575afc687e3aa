// LaTeX must print what the unit tests expect of each small TeX program.
import {programs} from '../../../packages/bbl-to-hast/test/programs.js'
import {inFolder, run} from '../lib/programs.mjs'

/** A PDF keeps neither white space nor the length of a dash drawn from several. */
function squeeze(text) {
  return text
    .normalize('NFKC')
    .replace(/[\s\p{Cf}]/gu, '')
    .replace(/[-_–—]{2,}/g, '—')
}

// Each program has a group and a page to itself.
const document = String.raw`\documentclass{article}
\usepackage[T1]{fontenc}\usepackage{lmodern,url,ifthen}
\input{glyphtounicode}\pdfgentounicode=1 \pagestyle{empty}
\begin{document}
${programs.map(([tex]) => `\\begingroup\\let\\x\\undefined\\noindent ${tex}\n\\endgroup\\newpage`).join('\n')}
\end{document}
`

export async function checkPrograms(tally) {
  const pages = await inFolder({'programs.tex': document}, async (cwd) => {
    const latex = await run(
      'pdflatex',
      ['-interaction=nonstopmode', '-halt-on-error', 'programs'],
      {cwd}
    )
    if (latex.status !== 0) throw new Error(`pdflatex failed:\n${latex.stdout.slice(-1000)}`)
    const {stdout} = await run('pdftotext', ['-raw', 'programs.pdf', '-'], {cwd})
    return stdout.split('\f')
  })
  for (const [index, [tex, text]] of programs.entries()) {
    const agrees = squeeze(pages[index]) === squeeze(text)
    tally.record(tex, agrees ? undefined : `want ${text}, LaTeX prints ${pages[index].trim()}`)
  }
}
