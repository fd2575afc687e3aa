import {nextBoundary} from './bibliography/boundaries.js'
import {checkCitations} from './bibliography/citations.js'
import {ItemList} from './bibliography/item-list.js'
import {wordCitationsIn} from './cite/in-entries.js'
import {applyHooks} from './hooks.js'
import {withMadeLabels} from './list/made-labels.js'
import type {Bibliography, CitationMode} from './model.js'
import type {ReadOptions} from './options.js'
import {prepare, Reader} from './reader.js'

const modes: readonly CitationMode[] = ['numeric', 'superscript', 'author-year', 'label']

const biblatexData = /\\(?:datalist|sortlist)\b|\\entry\{|\$ biblatex auxiliary file \$/

/** Expands the TeX of a `.bbl` into items. Faults in the text become messages, never errors. */
export function readBbl(text: string, options: ReadOptions = {}): Bibliography {
  if (options.citations !== undefined && !modes.includes(options.citations)) {
    throw new TypeError(
      `The option \`citations\` is \`${options.citations}\`; use ${modes.join(', ')}`
    )
  }
  const source = prepare(text, options)
  const mode = options.citations ?? options.convention?.citations
  const convention = mode === options.convention?.citations ? options.convention : undefined
  let list = read(source, {...options, convention}, mode)
  const citations = list.mode()
  // Entries print differently for numbers, and the first label can mislead.
  if ([...list.assumedModes].some((mode) => mode !== citations))
    list = read(source, options, citations)
  if (options.characters || options.fonts) hookAll(list, options)
  checkCitations(list)
  const {before, after, reader} = list
  const items = convention?.madeLabels
    ? withMadeLabels(list.items, convention.madeLabels)
    : list.items
  const {messages} = reader.reporter
  const bibliography = {items, citations, ...(convention && {convention}), before, after, messages}
  if (list.citations.length > 0 && !options.deferCitations) wordAll(bibliography, options)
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

function read(source: string, options: ReadOptions, mode: CitationMode | undefined): ItemList {
  const reader = new Reader(source, options)
  const list = new ItemList(reader, mode)
  if (biblatexData.test(source) && nextBoundary(source, 0, false) === source.length) {
    const reason = 'This `.bbl` holds data for the biblatex package, not formatted entries'
    reader.reporter.warn(
      'no-entries',
      `${reason}; use the \`.bib\` file and a BibTeX style`,
      0,
      true
    )
    return list
  }
  if (options.convention?.macros) reader.readMacros(options.convention.macros, 'built-in')
  reader.readPrologue()
  reader.eachEntry((end) => {
    reader.read(end)
    options.onProgress?.(reader.lexer.offset, source.length)
  })
  list.end()
  if (list.items.length === 0 && !reader.stopped) reportNoItems(reader)
  return list
}

function reportNoItems({lexer: {source}, reporter}: Reader): void {
  if (source.trim() === '' || /\\begin *\{\w*(?:thebibliography|biblist)\}/.test(source)) return
  const reason = 'Found no `\\bibitem`; use a style that writes a LaTeX bibliography'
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
  'fullAuthor',
  'textualFullAuthor',
  'shortTitle'
] as const

function hookAll({items, before, after}: ItemList, options: ReadOptions): void {
  for (const item of items) {
    for (const field of fields) {
      const nodes = item[field]
      if (nodes) item[field] = applyHooks(nodes, options)
    }
  }
  applyHooks([...before, ...after], options)
}
