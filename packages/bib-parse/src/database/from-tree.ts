import {Lines, lineIndex} from 'bib-util'
import type {Node, Point} from 'unist'
import {encode} from '../encoding/encode.js'
import type {Fault, Mark} from '../fault.js'
import {resolveLimits} from '../limits.js'
import {readLooseValue} from '../syntax/loose-value.js'
import {type ParseOptions, sizeFault} from '../syntax/scan-file.js'
import {report} from '../syntax/scan-state.js'
import type {Item, Part, Root, Unparsed} from '../tree/nodes.js'
import {advance, fieldsIn, partsIn, partsOf} from '../tree/parts.js'
import {toBib} from '../tree/to-bib.js'
import type {RawField, RawFile, RawItem, RawPart} from './records.js'

interface TreeItem extends RawItem {
  node: Item | Unparsed
}

/** These are faults of the file, even where they lie in an item. */
const FILE_RULES = /^(?:not-bibtex|merge-conflict|\w+-encoding|limit-file-size|limit-faults)$/
const NOWHERE: Point = {line: 1, column: 1, offset: 0}

/** The records of a tree. Its values are those that it has now; its places and faults, those it was parsed with. */
export function fromTree(tree: Root, options: ParseOptions): RawFile<TreeItem> {
  const path = tree.data?.path ?? options.path
  const limits = resolveLimits(options.limits ?? tree.data?.limits)
  const size = tree.position?.end.offset ?? 0
  const shift = options.line === undefined ? 0 : options.line - (tree.position?.start.line ?? 1)
  const place = (node: Pick<Node, 'position'>): {start: Point; end: Point} => {
    const {start = NOWHERE, end = start} = node.position ?? {}
    return {start: {...start, line: start.line + shift}, end: {...end, line: end.line + shift}}
  }

  const nodes = tree.children.filter((node) => node.type !== 'text' && node.type !== 'lineComment')
  const items = nodes.map((node, index): TreeItem => {
    const {entryType = '', key = '', at = '@', open = '{'} = node.type === 'entry' ? node : {}
    const {start, end} = place(node)
    const keyStart = advance(start, at + entryType + open)
    const keyEnd = advance(keyStart, key)
    const type = entryType.toLowerCase()
    return {
      node,
      kind: node.type,
      type,
      key,
      index,
      start,
      end,
      keyStart,
      keyEnd,
      faults: undefined
    }
  })

  const faults: Fault<Mark>[] = []
  const offsetOf = ({node}: TreeItem): number => node.position?.start.offset ?? -1
  const placed = items.toSorted((a, b) => offsetOf(a) - offsetOf(b))
  const offsets = placed.map(offsetOf)
  for (const {ruleId = '', reason, fatal, fix, place: position} of tree.data?.messages ?? []) {
    const {start, end} = place(position && 'start' in position ? {position} : {})
    const fault = {ruleId, reason, fatal: fatal ?? false, fix, start, end}
    const item = placed[lineIndex(offsets, start.offset ?? 0)]
    if (FILE_RULES.test(ruleId)) faults.push(fault)
    else if (item && (start.offset ?? 0) <= (item.node.position?.end.offset ?? -1))
      report(item, fault)
  }

  function toPart(part: Part): RawPart {
    const {type, value} = part
    const text =
      type === 'macro' ? value.toLowerCase() : type === 'loose' ? readLooseValue(value) : value
    return {isMacro: type === 'macro', text, ...place(part)}
  }

  function fieldsOf(item: TreeItem, isWanted?: (name: string) => boolean): RawField[] {
    const {node, index, start} = item
    if (node.type === 'preamble') {
      return [{name: '', item, order: index, start, end: start, parts: partsIn(node).map(toPart)}]
    }
    return fieldsIn(node).flatMap((field, at, all) => {
      const name = field.name.toLowerCase()
      if (isWanted && !isWanted(name)) return []
      const {start} = place(field)
      const parts = partsOf(field).map(toPart)
      return {name, item, order: index + at / all.length, start, end: advance(start, name), parts}
    })
  }

  return {
    path,
    lines: new Lines(''),
    size,
    limits,
    ...(size > limits.fileSize ? {items: [], faults: [sizeFault(limits)]} : {items, faults}),
    fieldsOf,
    findField: (item, name) => fieldsOf(item, (each) => each === name)[0],
    textOf: ({node}) => toBib(node),
    get source() {
      return {path, value: toStored(toBib(tree), tree.data?.encoding)}
    }
  }
}

/** The bytes that the file had, unless a change to the tree brought in a character they cannot hold. */
function toStored(text: string, encoding = 'utf-8'): string | Uint8Array {
  try {
    return encoding === 'utf-8' ? text : encode(text, {encoding})
  } catch {
    return text
  }
}
