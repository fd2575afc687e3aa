// Holds the parser, the linter and the formatter to their promises on every `.bib` in TeX Live.
//
//   node test/conformance/corpus/run.mjs [--full] [FILE...]
//
// For each file: the tree gives the text back; a stream gives the items that the whole file does;
// fixing or formatting twice equals once; real BibTeX writes the same `.bbl` for the formatted file;
// and on classic input the default mode writes the `.bbl` that BibTeX does.
// Without --full, files over 250 kB are left out and fewer styles are tried.
import {readFileSync, statSync} from 'node:fs'
import {basename} from 'node:path'
import {parseArgs} from 'node:util'
import {unified} from 'unified'
import bibLint, {bibFormat} from '../../../packages/bib-lint/dist/index.js'
import bibParse, {BibReader, bibStringify, readBib} from '../../../packages/bib-parse/dist/index.js'
import {bibtex, kpsewhich} from '../lib/programs.mjs'
import {createTally, firstDifference, inParallel} from '../lib/tally.mjs'
import {findDatabases} from './databases.mjs'
import {compareModes} from './modes.mjs'

const QUICK_SIZE = 250_000
const CHUNK_SIZE = 4093

const {values, positionals} = parseArgs({
  options: {full: {type: 'boolean'}},
  allowPositionals: true
})
const styles = (
  values.full
    ? ['plain', 'alpha', 'plainnat', 'IEEEtran', 'apacite', 'ACM-Reference-Format']
    : ['plain', 'plainnat']
).map((name) => ({name, source: readFileSync(kpsewhich(`${name}.bst`))}))
const tally = createTally()

await inParallel(positionals.length > 0 ? positionals : findCorpus(), async (path) => {
  const bib = readFileSync(path)
  const record = (name, difference) => tally.record(`${basename(path)}, ${name}`, difference)
  record('round trip', differ(bib, transform(bib)))
  record('stream', compareStream(bib))
  const fixed = transform(bib, bibLint, {preset: 'all', fix: 'only'})
  record('fixing twice', differ(fixed, transform(fixed, bibLint, {preset: 'all', fix: true})))
  const [formatted, sorted] = [false, true].map((sort) => {
    const once = transform(bib, bibFormat, {sort})
    record(
      `${sort ? 'sorting' : 'formatting'} twice`,
      differ(once, transform(once, bibFormat, {sort}))
    )
    return once
  })
  // Citing by key keeps the order of the list the same when the file is sorted.
  const cite = readBib(bib).items.flatMap(({key}) => key ?? [])
  for (const {name, source: style} of styles) {
    const {bbl, log} = await bibtex({bib, style})
    record(`${name} after formatting`, differ(bbl, (await bibtex({bib: formatted, style})).bbl))
    // An open brace hides from BibTeX whichever entries follow it.
    if (cite.length > 0 && !log.includes('Illegal end of database file'))
      record(
        `${name} after sorting`,
        differ(bbl, (await bibtex({bib: sorted, style, cite: [...cite, '*']})).bbl)
      )
    const comparison = await compareModes(bib, style)
    if (comparison) record(`${name} in default mode`, comparison.difference)
  }
})
tally.finish()

function findCorpus() {
  return findDatabases().filter((path) => values.full || statSync(path).size <= QUICK_SIZE)
}

function transform(value, plugin = [], options = undefined) {
  const file = unified().use(bibParse).use(plugin, options).use(bibStringify).processSync({value})
  const refusal = file.messages.find(({ruleId}) => ruleId === 'not-formatted')
  if (refusal) throw refusal
  return Buffer.from(file.value)
}

function differ(want, got) {
  return firstDifference(want.toString('latin1'), got.toString('latin1'))
}

function compareStream(bib) {
  const reader = new BibReader()
  const items = []
  for (let at = 0; at < bib.length; at += CHUNK_SIZE)
    items.push(...reader.write(bib.subarray(at, at + CHUNK_SIZE)))
  items.push(...reader.end())
  const print = (list) => list.map((item) => JSON.stringify(item)).join('\n')
  return firstDifference(print(readBib(bib).items), print(items))
}
