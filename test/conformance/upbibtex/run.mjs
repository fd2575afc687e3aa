// Default mode against the programs that Japanese and Chinese styles are written for.
//
//   node test/conformance/upbibtex/run.mjs
//
// upBibTeX judges the built-ins that it adds or changes, and those of its styles that are installed
// (Debian has them in texlive-lang-japanese). BibTeX judges the styles that decode UTF-8 by hand.
// The .bbl must agree but for where its lines are broken, which both programs reckon in bytes.
import {readFileSync} from 'node:fs'
import {compile} from 'bst-vm'
import {bibtex, kpsewhich, run} from '../lib/programs.mjs'
import {createTally, firstDifference} from '../lib/tally.mjs'

const JAPANESE = 'jabbrv jalpha jipsj jname jorsj jplain junsrt tieice tipsj IEEJtran jIEEEtran'
const CHINESE = 'gbt7714-numerical gbt7714-author-year gbt7714-2005-numerical thuthesis-numeric'
const UPBIBTEX = ['upbibtex', '-kanji=utf8']

const tally = createTally()
const read = (name) => readFileSync(new URL(name, import.meta.url))
const unwrapped = (bbl) => String(bbl).replace(/\s+/g, ' ').replaceAll('\\bibitem', '\n$&')

async function compare(name, job, program) {
  const {bbl} = await bibtex(job, program)
  const ours = compile(job.style).run({bib: job.bib}).bbl
  tally.record(name, firstDifference(unwrapped(bbl), unwrapped(ours)))
}

/** Runs some code on each of the titles, in a style that upBibTeX's extension marks as Japanese. */
function jobFor(code, titles) {
  const style = `ENTRY {title} {} {}
    FUNCTION {misc} {"\\bibitem " cite$ * " " * write$ title is.kanji.str$ pop$ ${code} write$ newline$}
    READ ITERATE {call.type$}\n`
  return {style, bib: titles.map((title, key) => `@misc{k${key}, title = {${title}}}\n`).join('')}
}

// Unicode's blocks start at multiples of 16. Only assigned characters have a settled answer.
const characters = Array.from({length: 0x31300 / 16}, (_, index) =>
  String.fromCodePoint(16 * index + 1)
)
const assigned = characters.filter((each) => /[^\p{C}\p{Z}\p{M}\0-\x7f]/u.test(each))
await compare('is.kanji.str$', jobFor('title is.kanji.str$ int.to.str$', assigned), UPBIBTEX)

const TEXTS = [
  '谷一郎',
  'ボー・リード',
  '林 花子、森　太郎，{谷、川} and Ada Quill',
  '「潮」a-b！',
  '改訂。'
]
for (const code of [
  'text.length$ int.to.str$',
  '#3 text.prefix$',
  '#4 text.prefix$',
  'add.period$',
  'num.names$ int.to.str$',
  '#1 "{ff}/{ll}" format.name$',
  '#1 #1 substring$',
  '#2 global.max$ substring$'
]) {
  await compare(code, jobFor(`title ${code}`, TEXTS), UPBIBTEX)
}
await compare('purify$', jobFor('title purify$', TEXTS.toSpliced(2, 1)), UPBIBTEX)

for (const name of JAPANESE.split(' ')) {
  const {status, stdout} = await run('kpsewhich', ['-progname=upbibtex', `${name}.bst`])
  if (status !== 0) continue
  await compare(name, {style: readFileSync(stdout.trim()), bib: read('japanese.bib')}, UPBIBTEX)
}
for (const name of CHINESE.split(' ')) {
  await compare(name, {style: readFileSync(kpsewhich(`${name}.bst`)), bib: read('chinese.bib')})
}
tally.finish()
