// CSL items as the records that a database is made from, each at its place in the user's text.
import type {RawField, RawFile, RawItem} from '../database/records.js'
import type {Fault, Origin} from '../fault.js'
import type {Limits} from '../limits.js'
import type {Span} from '../message.js'
import type {Items} from './item.js'
import {type Entry, type Slip, toEntry} from './to-entry.js'

interface CslFile extends Origin {
  text: string
  limits: Limits
  isYaml: boolean
}

type CslRecord = RawItem & Entry

const NO_ITEMS = {
  ruleId: 'empty-file',
  reason: 'This holds no CSL items; if it is an export, make it again',
  start: 0,
  end: 0
}

export function toRecords(read: Items, {text, isYaml, ...file}: CslFile): RawFile<CslRecord> {
  const items: CslRecord[] = []
  const faults = [...read.faults]
  for (const {value, start, end} of read.items) {
    const {entry, slips} = toEntry(value, isYaml)
    const own = slips.map((slip) => toFault(slip, {start, end}, text, entry === undefined))
    if (!entry) faults.push(...own)
    else {
      const place = {start, end, keyStart: start, keyEnd: end, index: items.length}
      items.push({...entry, ...place, kind: 'entry', faults: own.length > 0 ? own : undefined})
    }
  }
  if (items.length + faults.length === 0) faults.push(NO_ITEMS)
  return {
    ...file,
    items,
    faults: faults.sort((left, right) => left.start - right.start).slice(0, file.limits.faults),
    size: text.length,
    // Whoever reads a database's sources, as exact mode does, expects BibTeX.
    get source() {
      return {path: file.path, value: items.map(toBiblatex).join('\n\n')}
    },
    fieldsOf: (item, isWanted = () => true) =>
      [...item.fields.keys()].filter(isWanted).flatMap((name) => findField(item, name) ?? []),
    findField,
    textOf: toBiblatex
  }
}

function findField(item: CslRecord, name: string): RawField | undefined {
  const text = item.fields.get(name)
  if (text === undefined) return undefined
  const {start, end, index} = item
  return {name, item, order: index, start, end, parts: [{isMacro: false, text, start, end}]}
}

function toBiblatex({type, key, fields}: Entry): string {
  return `@${type}{${key},\n${Array.from(fields, ([name, tex]) => `  ${name} = {${tex}},\n`).join('')}}`
}

/** Points at the variable's name, where the item's text shows it. */
function toFault({variable, ...slip}: Slip, item: Span, text: string, fatal: boolean): Fault {
  const name = new RegExp(`(?<![\\w-])${variable}(?="?\\s*:)`)
  const index = variable ? text.slice(item.start, item.end).search(name) : -1
  const start = item.start + Math.max(index, 0)
  return {...slip, start, end: index < 0 ? item.end : start + (variable?.length ?? 0), fatal}
}
