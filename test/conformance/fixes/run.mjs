// A fix changes spelling, never meaning: on every `.bib` in TeX Live, and for each rule that mends
// something there, a page shows and links the same before and after, but for the rule's own effect.
//
//   node test/conformance/fixes/run.mjs [FILE...]
import {readFileSync} from 'node:fs'
import {basename} from 'node:path'
import {decode, toDatabase} from 'bib-parse'
import {findDatabases} from '../corpus/databases.mjs'
import {createTally} from '../lib/tally.mjs'
import {compareShown, fixableRules, fixWith} from './compare.mjs'

const named = process.argv.slice(2)
const tally = createTally()

for (const path of named.length > 0 ? named : findDatabases()) {
  const {text} = decode(readFileSync(path))
  for (const id of fixableRules) {
    const fixed = fixWith(id, text)
    if (fixed === text) continue
    const keys = findChanged(text, fixed)
    for (const style of ['numeric', 'plain']) {
      tally.record(`${basename(path)}, ${id}, ${style}`, compareShown(id, text, fixed, style, keys))
    }
  }
}
tally.finish()

/** The keys of the entries that were touched, directly or through a macro or a parent. */
function findChanged(before, after) {
  const [old, now] = [before, after].map((text) => {
    const {entries} = toDatabase(text)
    return new Map(entries.map(({key, source, fields}) => [key, source + [...fields]]))
  })
  const keys = [...new Set([...old.keys(), ...now.keys()])]
  return keys.filter((key) => old.get(key) !== now.get(key))
}
