// Reads and sets the fields of an entry while it is adapted to a style.
import type {IndexedEntry} from '../database/entry.js'
import type {RawField} from '../database/records.js'
import type {BibMessage} from '../message.js'
import {cleanerFor} from './clean-value.js'
import type {Draft, StyleVocabulary} from './draft.js'

/** A field of the entry, whether or not the style declares it. Empty when it is absent. */
export function read(draft: Draft, name: string): string {
  const declared = draft.fields.get(name)
  if (declared !== undefined) return declared
  if (draft.style.fields.has(name)) return ''
  const source = draft.sources.find((entry) => entry.findOwn(name))
  return source ? readFrom(draft, source, name) : ''
}

/** For each entry and style, the fields that were read for other entries, which may be thousands. */
const inherited = new WeakMap<IndexedEntry, WeakMap<StyleVocabulary, Map<string, string>>>()

/** A field of the draft's entry or of one that it inherits from. Empty when it is absent. */
export function readFrom(draft: Draft, entry: IndexedEntry, name: string): string {
  if (entry === draft.entry) return resolve(draft, entry, name)
  const byStyle = inherited.get(entry) ?? new WeakMap<StyleVocabulary, Map<string, string>>()
  const texts = byStyle.get(draft.style) ?? new Map<string, string>()
  const text = texts.get(name) ?? resolve(draft, entry, name)
  inherited.set(entry, byStyle.set(draft.style, texts.set(name, text)))
  return text
}

function resolve({style}: Draft, entry: IndexedEntry, name: string): string {
  const field = entry.findOwn(name)
  return field ? cleanField(style, entry, field) : ''
}

export function cleanField(
  {macros}: StyleVocabulary,
  entry: IndexedEntry,
  field: RawField,
  messages?: BibMessage[]
): string {
  const text = entry.textOf(field, macros, messages)
  // A month given by a macro is already as the style or the file's own `@string` words it.
  return field.name === 'month' && field.parts[0]?.isMacro
    ? text
    : cleanerFor(field.name)(text, macros)
}

/** Whether the style declares a field that the entry leaves absent or empty. */
export function wants({style, fields}: Draft, name: string): boolean {
  return style.fields.has(name) && !fields.get(name)
}

/** Sets a field that the style wants. */
export function offer(draft: Draft, name: string, text: string): void {
  if (text !== '' && wants(draft, name)) draft.fields.set(name, text)
}

/** Whether an entry was written for BibLaTeX, where some classic fields are read otherwise. */
export function isBiblatex(draft: Draft): boolean {
  return draft.sources.some(isForBiblatex)
}

/** The same for an entry or for the one that it cross-references, which often has the only date. */
export function isInBiblatexFamily(draft: Draft): boolean {
  const parent = draft.entry.database.get(read(draft, 'crossref'))
  return isBiblatex(draft) || (parent !== undefined && isForBiblatex(parent))
}

function isForBiblatex(entry: IndexedEntry): boolean {
  if (entry.findOwn('journaltitle') || /^(?:mv|collection|reference)/.test(entry.type)) return true
  return entry.findOwn('date') !== undefined && !entry.findOwn('year')
}
