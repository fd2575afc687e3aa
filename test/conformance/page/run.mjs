// The whole path on real files: a page that cites 20 entries of tugboat.bib, in TeX Live's own styles.
//
//   node test/conformance/page/run.mjs
//
// The .bbl behind the page must be BibTeX's, and the page must list each entry, with no raw TeX.
import {readFileSync} from 'node:fs'
import {toDatabase} from 'bib-parse'
import rehypeStringify from 'rehype-stringify'
import remarkBibtex from 'remark-bibtex'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {bibtex, kpsewhich} from '../lib/programs.mjs'
import {createTally, firstDifference} from '../lib/tally.mjs'

const CITED = 20
const bibliography = kpsewhich('tugboat.bib')
const bib = readFileSync(bibliography)
const {entries} = toDatabase(bib)
const step = Math.floor(entries.length / CITED)
const cite = Array.from({length: CITED}, (_, index) => entries.at(-1 - index * step).key)
const tally = createTally()

for (const name of ['plain', 'plainnat', 'IEEEtran']) {
  const style = kpsewhich(`${name}.bst`)
  const page = unified()
    .use([remarkParse, [remarkBibtex, {bibliography, style, strict: true}], remarkRehype])
    .use(rehypeStringify)
    .processSync(cite.map((key) => `[@${key}]`).join(' '))
  const {bbl} = await bibtex({bib, style: readFileSync(style), cite})
  tally.record(`${name}: .bbl`, firstDifference(String(bbl), page.data.bibtex.bbl[0]))
  const listed = String(page).match(/<li id="ref-/g).length
  tally.record(`${name}: list`, listed === CITED ? undefined : `${listed} entries`)
  tally.record(
    `${name}: raw TeX`,
    page.data.bibtex.entries.find(({text}) => /\\\w/.test(text))?.text
  )
}
tally.finish()
