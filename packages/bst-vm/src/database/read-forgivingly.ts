import {type BibInput, type Database, type DatabaseEntry, toDatabase} from 'bib-parse'
import {CROSSREF, type Declarations} from '../language/model.js'
import type {Origin} from '../machine/log.js'
import type {Machine} from '../machine/machine.js'
import {CitationList} from './citation-list.js'
import {type Prepared, preparerFor} from './prepare.js'

/** Takes from the database only the entries that are wanted, adapted to the style. */
export function readForgivingly(
  machine: Machine,
  declarations: Declarations,
  inputs: readonly BibInput[],
  cite: readonly string[]
): {list: CitationList; preambles: readonly string[]} {
  const preparer = preparerFor(declarations)
  const style = cite.includes('*') ? preparer.vocabulary : undefined
  const database = toDatabase(inputs, {limits: machine.settings.givenLimits, style})
  const identify = (key: string): string => database.get(key)?.key ?? key.toLowerCase()
  const list = new CitationList(machine, declarations, cite, identify)
  machine.log.forward(list.all ? database.messages : database.fileMessages)
  const {mayRecur} = machine.settings
  const read = (source: DatabaseEntry): void =>
    readEntry(machine, list, source, mayRecur ? preparer.recall(source) : preparer.prepare(source))
  if (list.all) database.entries.forEach(read)
  else forEachWanted(list, database, read)
  const {preambleLines} = machine.settings
  return {list, preambles: preambleLines ? database.preamblesAsTyped : database.preambles}
}

/**
 * The cited entries, then those that they cross-refer to, and so on. Each round is in file order,
 * since that is the order in which BibTeX comes upon the parents and lists them.
 */
function forEachWanted(
  list: CitationList,
  database: Database,
  read: (entry: DatabaseEntry) => void
): void {
  for (let done = 0; done < list.wanted.length; ) {
    const round = list.wanted.slice(done).map((key) => database.get(key))
    done = list.wanted.length
    round
      .filter((entry) => entry !== undefined)
      .sort((a, b) => a.index - b.index)
      .forEach(read)
  }
}

function readEntry(
  {log}: Machine,
  list: CitationList,
  source: DatabaseEntry,
  {type, fields, messages}: Prepared
): void {
  const {key} = source
  const origin = (): Origin => ({file: source.file, place: source.position})
  const entry = list.add(key, key, type, fields, origin)
  if (typeof entry === 'string') return
  if (!list.all) log.forward(source.messages)
  log.forward(messages)
  if (!entry.handler) {
    const reason = `entry type for "${key}" isn't style-file defined`
    const line = `Warning--${reason}\n`
    log.add({severity: 'warning', ruleId: 'unknown-type', reason, log: line, key, origin})
  }
  const parent = fields[CROSSREF]
  // The fields of a child, and the spelling of a key, depend on what a run cites.
  if (parent !== undefined) list.refer(parent)
  else if (entry.key === key) entry.identity = source
}
