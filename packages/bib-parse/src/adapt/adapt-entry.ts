import {quote} from 'bib-util'
import {IndexedEntry} from '../database/entry.js'
import {findParents, LINKING_FIELDS} from '../database/parents.js'
import type {RawField} from '../database/records.js'
import type {DatabaseEntry} from '../database/types.js'
import {createMessage} from '../fault.js'
import type {AdaptedEntry, AdaptedValues, Draft, StyleVocabulary} from './draft.js'
import {cleanField, readFrom} from './draft-fields.js'
import {mapType} from './entry-types.js'
import {FIELD_MAPPINGS} from './field-mappings.js'

const MAPPING_PLACES = new Map(FIELD_MAPPINGS.map(([name], place) => [name, place]))

/**
 * An entry as a style can use it: with the style's macros, BibLaTeX's types and fields mapped to
 * those it declares, and markup turned into TeX. Clean, classic BibTeX comes through unchanged.
 * Fields inherited through `crossref` are left to the caller, since that depends on what is cited.
 */
export function adaptEntry(given: DatabaseEntry, style: StyleVocabulary): AdaptedEntry {
  if (!(given instanceof IndexedEntry)) throw new TypeError('Expected an entry from `toDatabase`')
  const entry = given.type === 'set' ? firstMember(given) : given
  const sources = [entry, ...findParents(entry, false).parents]
  const draft: Draft = {entry, sources, style, type: entry.type, fields: new Map(), messages: []}
  const mappings: number[] = []
  for (const source of sources) readFields(draft, source, mappings)
  mapType(draft)
  for (const place of mappings.sort((a, b) => a - b)) {
    const [name, mapping] = FIELD_MAPPINGS[place] as (typeof FIELD_MAPPINGS)[number]
    mapping(draft, name)
  }
  return {type: draft.type, fields: draft.fields, messages: draft.messages}
}

/** The same as `adaptEntry`, with a place in `values` for each of the style's fields. */
export function adaptEntryValues(entry: DatabaseEntry, style: StyleVocabulary): AdaptedValues {
  const {type, fields, messages} = adaptEntry(entry, style)
  const values = Array.from(new Set([...style.fields, 'crossref']), (name) => fields.get(name))
  return {type, values, messages}
}

/** A `@set` has no fields of its own, and BibLaTeX sorts and labels it as its first member. */
function firstMember(set: IndexedEntry): IndexedEntry {
  const [key = ''] = (set.own('entryset') ?? '').split(',', 1)
  return set.database.get(key.trim()) ?? set
}

/** Reads the fields that the style declares, and notes the places of the mappings that any field calls for. */
function readFields(draft: Draft, source: IndexedEntry, mappings: number[]): void {
  const {fields, messages, style} = draft
  const isOwn = source === draft.entry
  const isWanted = (name: string): boolean => {
    if (!isOwn && LINKING_FIELDS.has(name)) return false
    const place = MAPPING_PLACES.get(name)
    if (place !== undefined && !mappings.includes(place)) mappings.push(place)
    return style.fields.has(name) || name === 'crossref'
  }
  for (const field of source.rawFile.fieldsOf(source.item, isWanted)) {
    const {name} = field
    if (!fields.has(name)) {
      fields.set(
        name,
        isOwn ? cleanField(style, source, field, messages) : readFrom(draft, source, name)
      )
    } else if (isOwn) reportRepeat(draft, field)
  }
}

function reportRepeat({entry, messages}: Draft, {name, start, end}: RawField): void {
  const reason = `The field ${quote(name)} is repeated, and only the first counts; remove one, or join them`
  if (messages.some((message) => message.reason === reason)) return
  messages.push(
    createMessage({ruleId: 'duplicate-field', reason, start, end}, entry.rawFile, entry.key)
  )
}
