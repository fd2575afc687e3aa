// The messages for what a page cites in vain.
import type {Database} from 'bib-parse'
import {didYouMean, nearestWord, quote, WordIndex} from 'bib-util'
import type {CitedKey, Collection} from '../collect/collection.js'
import type {Place, Report} from '../report.js'
import {namesDatabase} from '../settings/settings.js'
import {commands} from '../syntax/command-reader.js'
import type {Page} from './page.js'

/** Looking for a near key costs more than the rest of a page, so only so many get a suggestion. */
const MAX_SUGGESTIONS = 50

const keyIndexes = new WeakMap<Database, WordIndex>()

export function reportUnknownKeys(
  report: Report,
  keys: readonly CitedKey[],
  database: Database
): void {
  const suggestions = new Map<string, string | undefined>()
  for (const {key, entry, position} of keys) {
    if (entry) continue
    if (!suggestions.has(key) && suggestions.size < MAX_SUGGESTIONS) {
      suggestions.set(key, keyIndexOf(database).nearest(key))
    }
    const advice = didYouMean(suggestions.get(key)) || '; add it, or correct the key'
    const reason = `There is no entry ${quote(key)} in the bibliography${advice}`
    report.fault('unknown-key', reason, position)
  }
}

export function reportUnknownCommands(
  {report, settings, source}: Page,
  found: Collection['unknownCommands']
): void {
  // A page that is about LaTeX, on a site that cites nothing, means them as text.
  if (!namesDatabase(settings)) return
  for (const {name, position} of found) {
    if (source.handed.includes(`\\\\${name}`)) continue
    const guess = nearestWord(name, commands.keys())
    const advice = didYouMean(guess && `\\${guess}`) || '; use `\\citep` or `\\citet`'
    const reason = `The citation command ${quote(`\\${name}`)} is not known, so it is printed as it was typed${advice}`
    report.fault('unknown-command', reason, position)
  }
}

export function reportNoDatabase(report: Report, place: Place): void {
  const reason =
    'This page has no bibliography to cite from; set `bibliography` to a `.bib` file, in its front matter or in the options'
  report.fault('no-bibliography', reason, place)
}

function keyIndexOf(database: Database): WordIndex {
  const index = keyIndexes.get(database) ?? new WordIndex(database.entries.map(({key}) => key))
  keyIndexes.set(database, index)
  return index
}
