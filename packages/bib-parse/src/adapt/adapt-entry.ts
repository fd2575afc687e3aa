import {quote} from 'bib-util'
import {CatalogEntry} from '../database/entry.js'
import {findLenders} from '../database/lenders.js'
import type {DatabaseEntry} from '../database/types.js'
import {tidy} from '../database/white-space.js'
import {LINKING_FIELDS} from '../syntax/skim.js'
import {FIELD_NAME} from '../syntax/tokens.js'
import type {AdaptedEntry, AdaptedValues, Draft, StyleVocabulary} from './draft.js'
import {isMonthMacro, readFrom} from './draft-fields.js'
import {mapType} from './entry-types.js'
import {FIELD_MAPPINGS} from './field-mappings.js'
import {FieldValues} from './field-values.js'
import {readPlainEntry} from './plain-entry.js'
import {noteMapping, planFor} from './plan.js'

/**
 * An entry as a style can use it: with the style's macros, BibLaTeX's types and fields mapped to
 * those it declares, and markup turned into TeX. Clean, classic BibTeX comes through unchanged.
 * Fields that `crossref` lends are left to the caller, since that depends on what is cited.
 */
export function adaptEntry(entry: DatabaseEntry, style: StyleVocabulary): AdaptedEntry {
  const {type, fields, messages} = adapt(entry, style, true)
  const named = Array.from(
    fields.order ?? [],
    (name) => [name, fields.get(name) as string] as const
  )
  return {type, fields: new Map(named), messages}
}

/** The same, but quicker: `values` has a place for each of the style's fields, in their order. */
export function adaptEntryValues(entry: DatabaseEntry, style: StyleVocabulary): AdaptedValues {
  const {type, fields, messages} = adapt(entry, style, false)
  return {type, values: fields.values, messages}
}

function adapt(given: DatabaseEntry, style: StyleVocabulary, keepsOrder: boolean): Draft {
  if (!(given instanceof CatalogEntry)) throw new TypeError('Expected an entry from `toDatabase`')
  const entry = given.type === 'set' ? firstMember(given) : given
  const plan = planFor(style)
  const fields = new FieldValues(plan.places, plan.noValues.slice(), keepsOrder)
  const sources = entry.findOwn('xdata') ? [entry, ...findLenders(entry, false).lenders] : [entry]
  const draft: Draft = {entry, sources, style, type: entry.type, fields, messages: [], mappings: []}
  if (!readPlainEntry(draft, plan.forFile(entry.fileIndex), entry.catalog.expander(style.macros))) {
    fields.clear()
    for (const source of sources) readFields(draft, source)
  }
  mapType(draft)
  for (const place of draft.mappings) {
    const [name, mapping] = FIELD_MAPPINGS[place] as (typeof FIELD_MAPPINGS)[number]
    mapping(draft, name)
  }
  return draft
}

/** A `@set` has no fields of its own, and BibLaTeX sorts and labels it as its first member. */
function firstMember(set: CatalogEntry): CatalogEntry {
  const [key = ''] = (set.own('entryset') ?? '').split(',', 1)
  return set.catalog.get(key.trim()) ?? set
}

/** Reads the fields that the style declares, and notes the mappings that any field calls for. */
function readFields(draft: Draft, source: CatalogEntry): void {
  const {fields, messages, mappings, style} = draft
  const {fileIndex, item, rank} = source
  const tokens = fileIndex.tokensOf(item)
  const expander = source.catalog.expander(style.macros)
  const plan = planFor(style).forFile(fileIndex)
  const isOwn = source === draft.entry
  for (let token = item.firstToken; token < item.endToken; token++) {
    if (tokens.kind(token) !== FIELD_NAME) continue
    const {name, clean, mapping} = plan.roleOf(tokens.head(token))
    if (!isOwn && LINKING_FIELDS.has(name)) continue
    if (mapping >= 0) noteMapping(mappings, mapping)
    if (!clean) continue
    if (fields.get(name) !== undefined) {
      if (isOwn) reportRepeat(draft, name, token)
    } else if (isOwn) {
      const value = fileIndex.valueAt(item, token + 1)
      const text = tidy(expander.expand(rank, value, messages))
      fields.set(name, isMonthMacro(fileIndex, name, value) ? text : clean(text, style.macros))
    } else fields.set(name, readFrom(draft, source, name))
  }
}

function reportRepeat({entry, messages}: Draft, name: string, token: number): void {
  const {tokens} = entry.fileIndex.file
  const reason = `The field ${quote(name)} is repeated, and only the first counts; remove one, or join them`
  if (messages.some((message) => message.reason === reason)) return
  const place = {start: tokens.start(token), end: tokens.end(token)}
  messages.push(entry.message({ruleId: 'duplicate-field', reason, ...place}))
}
