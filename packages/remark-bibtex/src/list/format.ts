// Runs the style and reads what it wrote: the work of one `bibtex` and one `latex`.
import {
  type Bibliography,
  findConvention,
  type Item,
  type ReadOptions,
  readBbl,
  type TexMessage,
  type TexOptions
} from 'bbl-to-hast'
import type {Database} from 'bib-parse'
import {quote} from 'bib-util'
import type {RunResult, Style} from 'bst-vm'
import type {InputContext} from '../inputs/context.js'
import {loadStyle} from '../inputs/load.js'
import type {Finding} from '../report.js'
import {citationOptions, type Settings} from '../settings/settings.js'

/** Each pass follows one more step of entries that cite entries. */
const MAX_PASSES = 16

/** How to read TeX that the style did not print: with the database's preamble, as a `.bbl` has. */
export function texOptions({macros = [], limits}: Settings, {preambles}: Database): TexOptions {
  return {macros: [...macros, ...preambles].join('\n'), limits}
}

/** What a style printed for some keys. */
export interface Formatted extends Omit<Bibliography, 'messages'> {
  /** None when there were no keys, and the style did not run. */
  bbl?: string
}

/** Formats the entries for `keys`, and those that they cite in turn. */
export function formatEntries(
  context: InputContext,
  settings: Settings,
  database: Database,
  keys: ReadonlySet<string>
): Formatted {
  if (keys.size === 0) {
    return {items: [], before: [], after: [], citations: settings.citations ?? 'numeric'}
  }
  const style = loadStyle(context, settings)
  const cite = new Set(keys)
  for (let pass = 1; ; pass++) {
    const {bbl, messages} = runStyle(context, style.program, settings, {
      bib: database,
      cite: [...cite]
    })
    const convention =
      settings.conventions === false ? undefined : (style.convention ?? findConvention({bbl}))
    const bibliography = readBbl(bbl, {...readOptions(context, settings, database), convention})
    if (pass < MAX_PASSES && addCitedByEntries(cite, bibliography, database)) continue
    // What a style prints with `top$`, often its name and version, is no fault of a page.
    context.report.adopt(messages.filter(({ruleId}) => ruleId !== 'style-output'))
    context.report.adopt(atEntries(bibliography.messages, database))
    return {...bibliography, items: oneItemEach(context, bibliography.items, keys), bbl}
  }
}

/** A style may print a key twice, or not at all; a page cannot have its id twice. */
function oneItemEach({report}: InputContext, items: Item[], keys: ReadonlySet<string>): Item[] {
  const byKey = new Map<string, Item>()
  for (const item of items) if (!byKey.has(item.key)) byKey.set(item.key, item)
  for (const key of keys) {
    if (key === '*' || byKey.has(key)) continue
    const reason = `The style printed no item for ${quote(key)}; check that it is a style for LaTeX, and that it knows the entry’s type`
    report.fault('unlisted-key', reason)
  }
  return [...byKey.values()]
}

function runStyle(
  context: InputContext,
  program: Style,
  {limits, minCrossrefs, preambleLines}: Settings,
  job: {bib: Database; cite: string[]}
): RunResult {
  const onProgress = context.options.onProgress?.bind(undefined, 'style')
  const run = program.run({...job, limits, minCrossrefs, preambleLines, onProgress})
  const stop = run.finished ? undefined : run.messages.findLast(({fatal}) => fatal)
  if (!stop) return run
  context.report.adopt(run.messages.filter((message) => message !== stop))
  return context.report.abort(stop)
}

function readOptions({options}: InputContext, settings: Settings, database: Database): ReadOptions {
  const {macros, limits, citations} = settings
  return {
    ...citationOptions(settings),
    macros: macros?.join('\n'),
    limits,
    citations,
    deferCitations: true,
    language(key) {
      const entry = database.get(key)
      return entry?.get('langid') || entry?.get('hyphenation') || entry?.get('language')
    },
    onProgress: options.onProgress?.bind(undefined, 'tex')
  }
}

/** Says whether the style has to run again. */
function addCitedByEntries(cite: Set<string>, {items}: Bibliography, database: Database): boolean {
  const wanted = items.flatMap((item) => item.cites)
  if (wanted.length === 0) return false
  const listed = new Set(items.map((item) => item.key))
  const before = cite.size
  for (const key of wanted) {
    const entry = database.get(key)
    if (entry && !listed.has(entry.key)) cite.add(entry.key)
  }
  return cite.size > before
}

/** A place in TeX that nobody can open is no help; the entry that it came from is. */
export function atEntries(messages: readonly TexMessage[], database: Database): Finding[] {
  return messages.map(({reason, ruleId, source, fatal, entry}) => {
    const {file, position} = (entry !== undefined && database.get(entry)) || {}
    return {reason, ruleId, source, fatal, entry, file, place: position}
  })
}
