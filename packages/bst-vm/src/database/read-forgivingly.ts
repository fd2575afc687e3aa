import {
  type AdaptedEntry,
  adaptEntry,
  type BibInput,
  type Database,
  type DatabaseEntry,
  type StyleVocabulary,
  toDatabase
} from 'bib-parse'
import {isBlank} from 'bib-util'
import {CROSSREF, type Declarations} from '../language/model.js'
import type {Origin} from '../machine/log.js'
import type {Machine} from '../machine/machine.js'
import {compose} from '../text/unicode.js'
import {CitationList} from './citation-list.js'

/** Fields that name something, and may name something else once their letters are composed. */
const IDENTIFIERS = new Set(['crossref', 'doi', 'eprint', 'file', 'pdf', 'url'])

/** Every style looks after these. */
const STANDARD_TYPES =
  /^(?:article|book|incollection|inproceedings|misc|proceedings|techreport|(?:masters|phd)thesis)$/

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
  machine.log.forward(list.all ? database.messages : database.fileMessages)
  const read = (source: DatabaseEntry): void => readEntry(machine, declarations, list, source)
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
  machine: Machine,
  style: Declarations,
  list: CitationList,
  source: DatabaseEntry
) {
  const {log} = machine
  const {key} = source
  const {type, fields, messages} = adaptSafely(machine, source, style.vocabulary)
  const origin = (): Origin => ({file: source.file, place: source.position})
  const entry = list.add(key, key, type, origin)
  if (typeof entry === 'string') return
  for (const [name, text] of fields) {
    const composed = IDENTIFIERS.has(name) ? text : compose(text)
    entry.fields[style.fields.get(name) as number] = isBlank(text) ? '' : composed
  }
  if (!list.all) log.forward(source.messages)
  log.forward(messages)
  if (!entry.handler) {
    const reason = `entry type for "${key}" isn't style-file defined`
    const line = `Warning--${reason}\n`
    log.add({severity: 'warning', ruleId: 'unknown-type', reason, log: line, key, origin})
  }
  const parent = entry.fields[CROSSREF]
  if (parent !== undefined) list.refer(parent)
}

/** A type of the style's own stands in for an entry's only if that loses nothing. */
function adaptSafely(
  machine: Machine,
  source: DatabaseEntry,
  style: StyleVocabulary
): AdaptedEntry {
  const adapted = adaptEntry(source, style)
  const {type, fields} = adapted
  if (type === source.type || STANDARD_TYPES.test(type) || !style.types.has(type)) return adapted
  const names = [...fields.keys()].filter((name) => name !== 'crossref' && fields.get(name))
  if (!machine.settings.habits?.givesLess(type, names)) return adapted
  const types = new Set([...style.types].filter((each) => each !== type))
  return adaptSafely(machine, source, {...style, types})
}
