// The types with which an entry is adapted to a style.
import type {IndexedEntry} from '../database/entry.js'
import type {BibMessage} from '../message.js'

/** What a style declares. */
export interface StyleVocabulary {
  /** The entry types that it has a function for, in lower case. */
  readonly types: ReadonlySet<string>
  /** The fields of its `ENTRY` command, in lower case. */
  readonly fields: ReadonlySet<string>
  /** Its `MACRO`s, by lower-case name. */
  readonly macros: ReadonlyMap<string, string>
}

export interface AdaptedEntry {
  type: string
  /** Only fields that the style declares, and `crossref`. */
  fields: Map<string, string>
  /** Faults in what the style reads: undefined macros, repeated fields, values over a limit. */
  messages: BibMessage[]
}

export interface AdaptedValues extends Omit<AdaptedEntry, 'fields'> {
  /** A place for each field of the style, then one for `crossref` if that is not among them. */
  values: (string | undefined)[]
}

/** An entry on its way to a style. */
export interface Draft extends AdaptedEntry {
  readonly entry: IndexedEntry
  /** The entry, then those that its `xdata` names. */
  readonly sources: readonly IndexedEntry[]
  readonly style: StyleVocabulary
}

/** Gives a style what a field that it may not know has to say. */
export type FieldMapping = (draft: Draft, name: string) => void
