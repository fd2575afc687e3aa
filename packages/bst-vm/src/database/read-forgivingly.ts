import {
  adaptEntry,
  type BibInput,
  type Database,
  type DatabaseEntry,
  type StyleVocabulary,
  toDatabase
} from 'bib-parse'
import {CROSSREF, type Declarations} from '../language/model.js'
import type {Origin} from '../machine/log.js'
import type {Machine} from '../machine/machine.js'
import {isBlank} from '../text/characters.js'
import {compose} from '../text/unicode.js'
import {CitationList} from './citation-list.js'

/** Fields that name something, and may name something else once their letters are composed. */
const IDENTIFIERS = new Set(['crossref', 'doi', 'eprint', 'file', 'pdf', 'url'])

/** `adaptEntry` keeps a plan for each vocabulary, so a style must always show the same one. */
const vocabularies = new WeakMap<Declarations, StyleVocabulary>()

/** Takes from the database only the entries that are wanted, adapted to the style. */
export function readForgivingly(
  machine: Machine,
  declarations: Declarations,
  inputs: readonly BibInput[],
  cite: readonly string[]
): {list: CitationList; preambles: readonly string[]} {
  const database = toDatabase(inputs, {limits: machine.settings.givenLimits})
  const identify = (key: string): string => database.get(key)?.key ?? key.toLowerCase()
  const list = new CitationList(machine, declarations, cite, identify)
  for (const message of list.all ? database.messages : database.fileMessages) {
    machine.log.forward(message)
  }
  for (const entry of list.all ? database.entries : wantedEntries(list, database)) {
    readEntry(machine, declarations, list, entry)
  }
  const {preambleLines} = machine.settings
  return {list, preambles: preambleLines ? database.preamblesAsTyped : database.preambles}
}

/**
 * The cited entries, then those that they cross-refer to, and so on. Each round is in file order,
 * since that is the order in which BibTeX comes upon the parents and lists them.
 */
function* wantedEntries(list: CitationList, database: Database): Generator<DatabaseEntry> {
  for (let done = 0; done < list.wanted.length; ) {
    const round = list.wanted.slice(done).flatMap((key) => database.get(key) ?? [])
    done = list.wanted.length
    yield* round.sort((a, b) => a.index - b.index)
  }
}

function readEntry(
  machine: Machine,
  declarations: Declarations,
  list: CitationList,
  source: DatabaseEntry
): void {
  const {log} = machine
  const {key} = source
  const {type, fields, messages} = adaptEntry(source, vocabularyOf(declarations))
  const origin = (): Origin => ({file: source.file, place: source.position})
  const entry = list.add(key, key, type, origin)
  if (typeof entry === 'string') return
  if (!list.all) for (const message of source.messages) log.forward(message)
  for (const message of messages) log.forward(message)
  if (!entry.handler) {
    const reason = `entry type for "${key}" isn't style-file defined`
    const line = `Warning--${reason}\n`
    log.add({severity: 'warning', ruleId: 'unknown-type', reason, log: line, key, origin})
  }
  fields.forEach((value, name) => {
    const index = declarations.fields.get(name)
    if (index === undefined) return
    const composed = isBlank(value) ? '' : compose(value)
    entry.fields[index] =
      composed !== value && composed !== '' && IDENTIFIERS.has(name) ? value : composed
  })
  const parent = entry.fields[CROSSREF]
  if (parent !== undefined) list.refer(parent)
}

function vocabularyOf(declarations: Declarations): StyleVocabulary {
  let vocabulary = vocabularies.get(declarations)
  if (!vocabulary) {
    const {types, fields, macros} = declarations
    vocabulary = {types: new Set(types.keys()), fields: new Set(fields.keys()), macros}
    vocabularies.set(declarations, vocabulary)
  }
  return vocabulary
}
