import {nextBoundary} from './bibliography/boundaries.js'
import {checkCitations} from './bibliography/citations.js'
import {flushText} from './bibliography/items.js'
import {KnownEntries} from './bibliography/known-entries.js'
import {wordCitationsIn} from './cite/in-entries.js'
import {applyHooks} from './hooks.js'
import {Job} from './job.js'
import type {Bibliography, CitationMode} from './model.js'
import type {ReadOptions} from './options.js'
import {prepare, runUpTo, settle, startEngine} from './run.js'
import type {Engine} from './tex/engine.js'

const modes: readonly CitationMode[] = ['numeric', 'superscript', 'author-year', 'label']

/** Expands the TeX of a `.bbl` into items. Faults in the text become messages, never errors. */
export function readBbl(text: string, options: ReadOptions = {}): Bibliography {
  if (options.citations !== undefined && !modes.includes(options.citations)) {
    throw new TypeError(
      `The option \`citations\` is \`${options.citations}\`; use ${modes.join(', ')}`
    )
  }
  const source = prepare(text, options)
  let job = read(source, options)
  const citations = options.citations ?? job.modeFor(job.items)
  // Entries print differently for numbers, and the first label can mislead.
  if ([...job.assumedModes].some((mode) => mode !== citations))
    job = read(source, {...options, citations})
  if (options.characters || options.fonts) hookAll(job)
  checkCitations(job)
  const {items, before, after, reporter} = job
  const bibliography = {items, citations, before, after, messages: reporter.messages}
  if (job.citations.length > 0 && !options.deferCitations) wordAll(bibliography, options)
  return bibliography
}

function wordAll(bibliography: Bibliography, options: ReadOptions): void {
  for (const item of bibliography.items) {
    item.content = wordCitationsIn(item.content, bibliography, options)
    item.heading &&= wordCitationsIn(item.heading, bibliography, options)
  }
  bibliography.before = wordCitationsIn(bibliography.before, bibliography, options)
  bibliography.after = wordCitationsIn(bibliography.after, bibliography, options)
}

function read(source: string, options: ReadOptions): Job {
  const job = new Job(source, options)
  const {lexer} = job
  const tex = startEngine(job, nextBoundary(source, 0, false))
  const known = job.sharesBaseline && job.baseline && new KnownEntries(tex, job.baseline)
  lexer.inEntry = true
  while (lexer.offset < source.length && !job.stopped) {
    job.start = lexer.offset
    const limit = nextBoundary(source, lexer.offset + 1, true)
    if (known) known.readUpTo(limit, readStretch)
    else readStretch(tex, limit)
    options.onProgress?.(lexer.offset, source.length)
  }
  flushText(tex)
  if (job.items.length === 0 && !job.stopped) reportNoItems(job)
  return job
}

function readStretch(tex: Engine, limit: number): void {
  runUpTo(tex, limit)
  settle(tex)
}

function reportNoItems({lexer: {source}, reporter}: Job): void {
  if (source.trim() === '' || /\\begin *\{\w*(?:thebibliography|biblist)\}/.test(source)) return
  const reason = /\\(?:datalist|sortlist|entry)\b/.test(source)
    ? 'This `.bbl` holds data for the biblatex package, not formatted entries; use a BibTeX style'
    : 'Found no `\\bibitem`; use a style that writes a LaTeX bibliography'
  reporter.warn('no-entries', reason, 0)
}

const fields = [
  'content',
  'heading',
  'label',
  'citeLabel',
  'listLabel',
  'author',
  'textualAuthor',
  'fullAuthor'
] as const

function hookAll({items, before, after, options}: Job): void {
  for (const item of items) {
    for (const field of fields) {
      const nodes = item[field]
      if (nodes) item[field] = applyHooks(nodes, options)
    }
  }
  applyHooks([...before, ...after], options)
}
