import {texToText} from 'bbl-to-hast/text'
import {type Entry, parseMonth, splitNames} from 'bib-parse'
import {fieldsOf, textOf} from '../fields.js'
import {visitMacros} from '../macros.js'
import {foldKey} from '../project.js'
import type {Block} from './blocks.js'

/** A comment that turns rules off or on from its place onwards. */
const RANGE_DIRECTIVE = /bib-lint[ -](?:disable|enable)(?![\w-])/

/** An entry, with the comments that stand apart before it. */
interface Unit {
  entry: Entry
  blocks: Block[]
}

/**
 * Sorts the entries. Macros and preambles that stood among them move to the front, and entries that
 * others cross-reference go to the end, where BibTeX needs them. Nothing passes a definition that
 * would change what it says.
 */
export function sortBlocks(blocks: Block[], sortBy: readonly string[]): Block[] {
  const compare = createComparison(blocks, sortBy)
  return splitAtBarriers(blocks).flatMap((section) => sortSection(section, compare))
}

function splitAtBarriers(blocks: Block[]): Block[][] {
  const sections: Block[][] = [[]]
  const used = new Set<string>()
  for (const block of blocks) {
    const {item} = block
    const comments = `${block.above}\n${block.beside}\n${item?.type === 'comment' ? item.value : ''}`
    let isBarrier = RANGE_DIRECTIVE.test(comments)
    if (item)
      visitMacros(item, {
        use: (name) => item.type === 'entry' && used.add(name),
        define(name) {
          isBarrier ||= used.has(name)
        }
      })
    if (isBarrier) {
      sections.push([block], [])
      used.clear()
    } else sections.at(-1)?.push(block)
  }
  return sections
}

function sortSection(blocks: Block[], compare: (a: Entry, b: Entry) => number): Block[] {
  const first = blocks.findIndex(({item}) => item?.type === 'entry')
  if (first < 0) return blocks
  const front = blocks.slice(0, first)
  const units: Unit[] = []
  let waiting: Block[] = []
  const end = blocks.findLastIndex(({item}) => item?.type === 'entry') + 1
  for (const block of blocks.slice(first, end)) {
    const {item} = block
    waiting.push(block)
    if (item?.type === 'entry') units.push({entry: item, blocks: waiting})
    else if (item?.type === 'macroDefinition' || item?.type === 'preamble') {
      for (const each of waiting) front.push({...each, isClose: false})
    } else continue
    waiting = []
  }
  units.sort((a, b) => compare(a.entry, b.entry))
  return [...front, ...units.flatMap((unit) => unit.blocks), ...blocks.slice(end)]
}

function createComparison(blocks: Block[], sortBy: readonly string[]) {
  // Entries with one key share their place, so that the one which counts stays first.
  const firsts = new Map<string, Entry>()
  const entries = blocks.flatMap(({item}) => (item?.type === 'entry' ? [item] : []))
  for (const entry of entries) {
    if (!firsts.has(foldKey(entry.key))) firsts.set(foldKey(entry.key), entry)
  }
  const levels = findLevels(firsts)
  const places = new Map(
    entries.map((entry) => {
      const first = firsts.get(foldKey(entry.key)) as Entry
      const values = sortBy.map((name) => sortValue(first, name.replace(/^-/, '')))
      return [entry, {level: levels.get(first) ?? 0, values}]
    })
  )
  const collator = new Intl.Collator('en', {numeric: true, sensitivity: 'base'})
  return (a: Entry, b: Entry): number => {
    const [first, second] = [places.get(a), places.get(b)]
    let order = (first?.level ?? 0) - (second?.level ?? 0)
    for (let index = 0; order === 0 && index < sortBy.length; index++) {
      order = collator.compare(first?.values[index] ?? '', second?.values[index] ?? '')
      if (sortBy[index]?.startsWith('-')) order = -order
    }
    return order
  }
}

/** Real chains are two or three long; a cycle stops here. */
const MOST_LEVELS = 8

/** For each entry that is cross-referenced, the longest chain of references that ends at it. */
function findLevels(entries: Map<string, Entry>): Map<Entry, number> {
  const levels = new Map<Entry, number>()
  const parentOf = (entry: Entry) => {
    const key = fieldText(entry, 'crossref')
    return key === '' ? undefined : entries.get(foldKey(key))
  }
  for (const entry of entries.values()) {
    let parent = parentOf(entry)
    for (let level = 1; parent && level <= MOST_LEVELS; level++, parent = parentOf(parent)) {
      levels.set(parent, Math.max(levels.get(parent) ?? 0, level))
    }
  }
  return levels
}

function fieldText(entry: Entry, name: string): string {
  const field = fieldsOf(entry).find((each) => each.name.toLowerCase() === name)
  return field ? textOf(field) : ''
}

function sortValue(entry: Entry, name: string): string {
  if (name === 'key') return entry.key
  if (name === 'type') return entry.entryType
  const text = fieldText(entry, name)
  if (name === 'year') return texToText(text || fieldText(entry, 'date').slice(0, 4))
  if (name === 'month') return String(parseMonth(text) ?? text)
  if (name !== 'author' && name !== 'editor') return texToText(text)
  const names = splitNames(text || fieldText(entry, 'editor'))
  return names.map(({von, last, first}) => texToText(`${von} ${last} ${first}`.trim())).join('  ')
}
