// Compares the reading of CSL-JSON and CSL-YAML with pandoc's.
//
//   node test/conformance/csl-json/run.mjs [--verbose]
//
// 1. Every field that pandoc writes when it converts items.mjs to BibLaTeX must print the same here.
// 2. pandoc converts a database to CSL-JSON and to CSL-YAML. From each, at least 95% of the entries
//    must print in each built-in style as pandoc prints them with the CSL style.
import {readFileSync} from 'node:fs'
import {fromTex, plainText} from 'bbl-to-hast'
import {splitNames, toDatabase} from 'bib-parse'
import {fromCsl} from 'bib-parse/csl'
import {CSL_STYLES, differences, ourPrint, pandocPrint} from '../csl-styles/print.mjs'
import {run} from '../lib/programs.mjs'
import {createTally, firstDifference} from '../lib/tally.mjs'
import {items} from './items.mjs'

const LEAST_AGREEMENT = 0.95

/** Our names for pandoc's fields. */
const FIELDS = {journal: 'journaltitle', address: 'location'}

const tally = createTally()

async function convert(input, ...flags) {
  const {status, stdout, stderr} = await run('pandoc', flags, {input})
  if (status !== 0) throw new Error(stderr)
  return stdout
}

/** What a field prints. pandoc puts English titles in title case, and leaves a range its hyphen. */
function printed(name, tex = '') {
  const print = (part) => plainText(fromTex(part).children).replace(/\p{Cf}/gu, '')
  if (name === 'url' || name === 'doi') return tex
  if (name === 'pages') return print(tex).replace('–', '-')
  if (!/^(?:author|editor|translator)$/.test(name)) return print(tex).toLowerCase()
  return splitNames(tex)
    .map(({first, von, last, jr}) => [first, von, last, jr].map(print).join('|'))
    .join('; ')
}

const ours = fromCsl(items)
const converted = await convert(JSON.stringify(items), '--from=csljson', '--to=biblatex')
for (const {key, type, fields} of toDatabase(converted).entries) {
  const entry = ours.get(key)
  tally.record(`${key}, its type`, firstDifference(type, entry.type))
  for (const [name, tex] of fields) {
    const got = printed(name, entry.get(FIELDS[name] ?? name))
    tally.record(`${key}, ${name}`, firstDifference(printed(name, tex), got))
  }
}

const bib = readFileSync(new URL('../csl-styles/fixtures/works.bib', import.meta.url), 'utf8')
const files = {
  'works.json': await convert(bib, '--from=biblatex', '--to=csljson'),
  'works.yaml': await convert(bib, '--from=biblatex', '--to=markdown', '--standalone')
}
for (const style in CSL_STYLES) {
  const pandoc = await pandocPrint(bib, style)
  for (const [path, value] of Object.entries(files)) {
    const differing = differences(pandoc, ourPrint(bib, style, {bibliographyText: {path, value}}))
    const agreeing = pandoc.size - Object.keys(differing).length
    if (process.argv.includes('--verbose')) console.dir(differing, {depth: 3})
    console.log(`${style}, ${path}: ${agreeing} of ${pandoc.size} entries agree`)
    tally.record(`${style}, ${path}`, agreeing < LEAST_AGREEMENT * pandoc.size && 'too few agree')
  }
}
tally.finish()
