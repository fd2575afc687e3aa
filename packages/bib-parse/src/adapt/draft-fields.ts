import type {CatalogEntry} from '../database/entry.js'
import {tidy} from '../database/white-space.js'
import {cleanValue} from './clean-value.js'
import type {Draft} from './draft.js'

/** A field of the entry, whether or not the style declares it. Empty when it is absent. */
export function read(draft: Draft, name: string): string {
  const declared = draft.fields.get(name)
  if (declared !== undefined) return declared
  if (draft.style.fields.has(name)) return ''
  const source = draft.sources.find((entry) => entry.findOwn(name))
  return source ? readFrom(draft, source, name) : ''
}

export function readFrom(draft: Draft, entry: CatalogEntry, name: string): string {
  const value = entry.findOwn(name)
  if (!value) return ''
  const text = entry.catalog.expander(draft.style.macros).expand(entry.rank, value)
  return cleanValue(name, tidy(text), draft.style.macros)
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
  return (
    read(draft, 'journaltitle') !== '' ||
    (!draft.entry.findOwn('year') && read(draft, 'date') !== '')
  )
}
