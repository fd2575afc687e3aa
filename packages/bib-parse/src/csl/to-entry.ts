// One CSL item as a BibLaTeX entry, which every style is then served from.
import {didYouMean, nearestWord, quote} from 'bib-util'
import {toDate} from './dates.js'
import {isRecord, scalar} from './item.js'
import {hasFixedParticle, toNames} from './names.js'
import {fromMarkdown, toTex} from './text.js'
import {type EntryType, type Kind, TYPES, VARIABLES} from './vocabulary.js'

/** What is wrong with an item, and the variable that it is in. */
export interface Slip {
  ruleId: string
  reason: string
  variable?: string
}

export interface Entry {
  key: string
  type: string
  /** As TeX. */
  fields: Map<string, string>
}

/** No `entry` when the item is lost. */
export interface Converted {
  entry?: Entry
  slips: Slip[]
}

const WRITERS: Record<Kind, (value: unknown, isYaml: boolean) => string | undefined> = {
  names: toNames,
  date: toDate,
  title: (value, isYaml) =>
    ifText(value, (text) => toTex(isYaml ? fromMarkdown(text) : text, {keepCase: true})),
  text: (value, isYaml) => ifText(value, (text) => toTex(isYaml ? fromMarkdown(text) : text)),
  list: (value) => ifText(value, (text) => toTex(text).replaceAll(' and ', ' {and} ')),
  range: (value) =>
    ifText(value, (text) =>
      text
        .split(/(?<=\w) ?(?:-{1,2}|–) ?(?=\w)/)
        .map((end) => toTex(end))
        .join('--')
    ),
  verbatim: (value) => ifText(value, (text) => text.replace(/[{}\\\s]/g, encodeURIComponent))
}

const EXPECTED: Partial<Record<Kind, string>> = {
  names: 'a list of names, each with `family` and `given` or with `literal`',
  date: 'a date, such as `{"date-parts": [[2019, 3]]}`'
}

/** Crossref gives some texts as lists. */
function ifText(value: unknown, write: (text: string) => string): string | undefined {
  const texts = [value].flat().map(scalar)
  return texts.includes(undefined) ? undefined : write(texts.join(', '))
}

export function toEntry(item: unknown, isYaml: boolean): Converted {
  if (!isRecord(item)) {
    return lost(
      'invalid-item',
      'Expected an item with an `id` and a `type` here, so this was left out'
    )
  }
  const [key, alias] = keysOf(item)
  if (!key)
    return lost(
      'missing-key',
      'This item has no `id`, so it cannot be cited and was left out; add one'
    )
  if (!isKey(key)) {
    return lost(
      'invalid-key',
      `The id ${quote(key)} holds a space, a comma, a quote or a brace, so this item was left out; rename it`,
      'id'
    )
  }
  const slips: Slip[] = []
  const {type, subtype, fields: renamed} = typeOf(item, slips)
  const variables = withExtra(item)
  const fields = new Map<string, string>(arxivFields(variables))
  if (alias && alias !== key && isKey(alias)) fields.set('ids', alias)
  if (hasFixedParticle(item.author ?? item.editor)) fields.set('options', 'useprefix=true')
  if (subtype) fields.set('entrysubtype', subtype)
  for (const [variable, usual, kind] of VARIABLES) {
    const value = variables[variable] ?? variables[variable.toLowerCase()]
    const field = renamed?.[variable] ?? usual
    if (value === undefined || value === null || fields.has(field)) continue
    if (variable === 'number' && fields.has('eprint')) continue
    const tex = WRITERS[field === 'journaltitle' ? 'text' : kind](value, isYaml)
    if (tex) fields.set(field, tex)
    if (tex !== undefined) continue
    const reason = `Expected \`${variable}\` to be ${EXPECTED[kind] ?? 'text'}, so it was left out`
    slips.push({ruleId: 'invalid-variable', reason, variable})
  }
  for (const [name, value] of Object.entries(isRecord(item.custom) ? item.custom : {})) {
    const tex = WRITERS.text(typeof value === 'boolean' ? String(value) : value, false)
    if (tex && /^[a-z][\w-]*$/.test(name) && !fields.has(name)) fields.set(name, tex)
  }
  return {entry: {key, type, fields}, slips}
}

function lost(ruleId: string, reason: string, variable?: string): Converted {
  return {slips: [{ruleId, reason, variable}]}
}

/** The key and its alias. Zotero's own `id` is an address, and the key is in `citation-key`. */
function keysOf(item: Record<string, unknown>): Array<string | undefined> {
  const keys = [scalar(item.id), scalar(item['citation-key'])].filter(Boolean)
  return /^https?:/.test(keys[0] ?? '') ? keys.reverse() : keys
}

function isKey(text: string): boolean {
  return !/[\s,{}"]|^[%@]/.test(text)
}

function typeOf(item: Record<string, unknown>, slips: Slip[]): EntryType {
  const name = scalar(item.type)
  const known = name ? TYPES.get(name) : undefined
  if (name && !known) {
    const reason = `CSL has no type ${quote(name)}, so this is listed as a \`document\`${didYouMean(nearestWord(name, TYPES.keys()))}`
    slips.push({ruleId: 'unknown-type', reason, variable: 'type'})
  }
  return known ?? {type: 'misc', fields: {'container-title': 'howpublished'}}
}

/** What Zotero keeps in `note` besides variables; no style should print it. */
const ZOTERO_NOTES = /^(?:arxiv|_eprint|citation key|place|google-books-id|oclc|tex\.\w+)$/i

/** Zotero writes variables that it has no field for as lines of `note`: "DOI: 10.1000/1". */
function withExtra(item: Record<string, unknown>): Record<string, unknown> {
  if (typeof item.note !== 'string') return item
  const extra: Record<string, unknown> = {}
  const lines = item.note.split('\n').filter((line) => {
    const [, label = '', value] = /^([\w. -]{1,30}): ?(\S.*)/.exec(line) ?? []
    const name = label.toLowerCase().replaceAll(' ', '-')
    const variable = VARIABLES.find(
      ([known, , kind]) => known.toLowerCase() === name && kind !== 'names'
    )?.[0]
    if (variable && variable !== 'note') extra[variable] = value
    return !((variable && variable !== 'note') || ZOTERO_NOTES.test(label))
  })
  return {...extra, ...item, note: lines.join(' ')}
}

function arxivFields(item: Record<string, unknown>): Array<[string, string]> {
  const id = /^arxiv: ?([\w./-]+)$/i.exec(scalar(item.number) ?? '')?.[1]
  return id
    ? [
        ['eprint', id],
        ['eprinttype', 'arxiv']
      ]
    : []
}
