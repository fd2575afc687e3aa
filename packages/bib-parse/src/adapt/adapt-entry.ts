import {CatalogEntry, NOT_INHERITED} from '../database/entry.js'
import {findLenders} from '../database/lenders.js'
import type {DatabaseEntry} from '../database/types.js'
import {tidy} from '../database/white-space.js'
import {quote} from '../message.js'
import {FIELD_NAME} from '../syntax/tokens.js'
import {cleanerFor} from './clean-value.js'
import type {AdaptedEntry, Draft, StyleVocabulary} from './draft.js'
import {mapType} from './entry-types.js'
import {FIELD_MAPPINGS} from './field-mappings.js'

/** What to do with a field of some name, for one style. */
interface Role {
  /** Present when the style reads the field. */
  clean: ReturnType<typeof cleanerFor> | undefined
  /** The bit of its place in `FIELD_MAPPINGS`, or 0. */
  mapping: number
}

const plans = new WeakMap<StyleVocabulary, Map<string, Role>>()

/**
 * An entry as a style can use it: with the style's macros, BibLaTeX's types and fields mapped to
 * those it declares, and markup turned into TeX. Clean, classic BibTeX comes through unchanged.
 * Fields that `crossref` lends are left to the caller, since that depends on what is cited.
 */
export function adaptEntry(entry: DatabaseEntry, style: StyleVocabulary): AdaptedEntry {
  if (!(entry instanceof CatalogEntry)) throw new TypeError('Expected an entry from `toDatabase`')
  const content = entry.type === 'set' ? firstMember(entry) : entry
  const sources = content.findOwn('xdata')
    ? [content, ...findLenders(content, false).lenders]
    : [content]
  const draft: Draft = {
    entry: content,
    sources,
    style,
    type: content.type,
    fields: new Map(),
    messages: []
  }
  const plan = planFor(style)
  let mappings = 0
  for (const source of sources) mappings |= readFields(draft, source, plan)
  mapType(draft)
  for (let place = 0; mappings !== 0; place++, mappings >>>= 1) {
    const row = mappings & 1 ? FIELD_MAPPINGS[place] : undefined
    row?.[1](draft, row[0])
  }
  return {type: draft.type, fields: draft.fields, messages: draft.messages}
}

/** A `@set` has no fields of its own, and BibLaTeX sorts and labels it as its first member. */
function firstMember(set: CatalogEntry): CatalogEntry {
  const [key = ''] = (set.own('entryset') ?? '').split(',', 1)
  return set.catalog.get(key.trim()) ?? set
}

function planFor(style: StyleVocabulary): Map<string, Role> {
  let plan = plans.get(style)
  if (plan) return plan
  plan = new Map()
  for (const name of [...style.fields, 'crossref'])
    plan.set(name, {clean: cleanerFor(name), mapping: 0})
  for (const [place, [name]] of FIELD_MAPPINGS.entries()) {
    plan.set(name, {clean: plan.get(name)?.clean, mapping: 1 << place})
  }
  plans.set(style, plan)
  return plan
}

/** Reads the fields that the style declares. Gives the mappings that the fields call for. */
function readFields(draft: Draft, source: CatalogEntry, plan: Map<string, Role>): number {
  const {fields, messages, style} = draft
  const {fileIndex, item, rank} = source
  const {tokens} = fileIndex.file
  const expander = source.catalog.expander(style.macros)
  const isOwn = source === draft.entry
  let mappings = 0
  for (let token = item.firstToken; token < item.endToken; token++) {
    if (tokens.kind(token) !== FIELD_NAME) continue
    const name = fileIndex.nameAt(token)
    const role = plan.get(name)
    if (!role || (!isOwn && NOT_INHERITED.has(name))) continue
    mappings |= role.mapping
    if (!role.clean) continue
    if (!fields.has(name)) {
      const text = expander.expand(rank, fileIndex.valueAt(item, token + 1), messages)
      fields.set(name, role.clean(tidy(text), style.macros))
    } else if (isOwn) reportRepeat(draft, name, token)
  }
  return mappings
}

function reportRepeat({entry, messages}: Draft, name: string, token: number): void {
  const {tokens} = entry.fileIndex.file
  const reason = `The field ${quote(name)} is repeated, and only the first counts; remove one, or join them`
  if (messages.some((message) => message.reason === reason)) return
  const place = {start: tokens.start(token), end: tokens.end(token)}
  messages.push(entry.message({ruleId: 'duplicate-field', reason, ...place}))
}
