import {GROWTH, LONGEST_VALUES, tooLong, undefinedMacro} from '../database/expander.js'
import {createMessage, type Fault, itemMessages} from '../fault.js'
import {type Limits, resolveLimits} from '../limits.js'
import type {BibMessage} from '../message.js'
import {monthNames, parseMonth} from '../months.js'
import {readLooseValue} from '../syntax/loose-value.js'
import type {ScannedText} from '../syntax/scan-file.js'
import type {ItemSpan} from '../syntax/scan-state.js'
import type {Field, Item, Part} from '../tree/nodes.js'
import {fieldsIn, partsIn, partsOf} from '../tree/parts.js'
import {TreeBuilder} from '../tree/tree-builder.js'
import {tidy} from '../white-space.js'
import type {
  BibItem,
  ItemField,
  ItemKind,
  ItemValue,
  Processing,
  ReadOptions,
  ReadState,
  Status,
  ValuePart
} from './types.js'

const ALL = {convertNumbers: true, expandMacros: true, pasteParts: true, collapseSpace: true}
const NONE = {convertNumbers: false, expandMacros: false, pasteParts: false, collapseSpace: false}
const AS_STORED = {...ALL, collapseSpace: false}
const DEFAULTS: Record<ItemKind, Processing> = {
  regular: ALL,
  macro: AS_STORED,
  comment: NONE,
  preamble: NONE
}

const KINDS: Record<Item['type'], ItemKind> = {
  entry: 'regular',
  macroDefinition: 'macro',
  comment: 'comment',
  preamble: 'preamble'
}

/** Makes items from what the scanner finds, and keeps the macros and the status of one read. */
export class ItemMaker implements ReadState {
  status: Status = 'ok'
  readonly fileMessages: BibMessage[] = []
  readonly macros = new Map<string, string>()
  readonly limits: Limits
  private readonly options: ReadOptions
  private budget: number
  private faults = new Map<Part, Fault>()

  constructor(options: ReadOptions) {
    this.options = options
    this.limits = resolveLimits(options.limits)
    this.budget = LONGEST_VALUES * this.limits.stringLength
    const {macros = {}} = options
    for (const [name, text] of macros instanceof Map ? macros : Object.entries(macros)) {
      this.macros.set(name.toLowerCase(), text)
    }
  }

  addFileMessage(message: BibMessage): void {
    if (this.fileMessages.length < this.limits.faults) this.fileMessages.push(message)
    this.status = 'error'
  }

  makeItems(file: ScannedText, spans: ItemSpan[]): BibItem[] {
    const builder = new TreeBuilder(file)
    return spans.flatMap((span) => {
      const node = builder.item(span)
      if (node.type !== 'unparsed') return this.makeItem(file, span, node)
      for (const message of itemMessages(file, span)) this.addFileMessage(message)
      return []
    })
  }

  private makeItem(file: ScannedText, span: ItemSpan, node: Item): BibItem {
    this.budget += GROWTH * (span.end - span.start)
    this.faults = new Map()
    const kind = KINDS[node.type]
    const processing = {...DEFAULTS[kind], ...this.options.processing?.[kind]}
    const fields = fieldsIn(node).map((field) => this.makeField(field, kind, processing))
    const content = this.process(contentOf(node), processing)
    const position = file.lines.position(span.start, span.end)
    const shift = (position.start.offset ?? 0) - span.start
    const {type, key} = span
    const messages = itemMessages(file, span).concat(
      [...this.faults.values()].map((fault) =>
        createMessage({...fault, start: fault.start - shift, end: fault.end - shift}, file, key)
      )
    )
    const hasError = span.faults || messages.some((message) => message.fatal)
    const status = hasError ? 'error' : messages.length > 0 ? 'warning' : 'ok'
    if (status !== 'ok' && this.status !== 'error') this.status = status
    const get = createGetter(fields, this.options.repeatedFields)
    return {kind, type, key: key || undefined, fields, ...content, status, messages, position, get}
  }

  private makeField(field: Field, kind: ItemKind, processing: Processing): ItemField {
    const name = field.name.toLowerCase()
    const parts = partsOf(field)
    const result = {name, ...this.process(parts, processing)}
    if (kind === 'macro' && this.options.storeMacros !== false) {
      this.macros.set(name, this.process(parts, AS_STORED).value)
    }
    return result
  }

  private process(nodes: Part[], processing: Processing): ItemValue {
    const parts: ValuePart[] = []
    let length = 0
    for (const node of nodes) {
      const part = this.convert(node, processing)
      length += part.value.length
      if (length > this.limits.stringLength || !this.pay(node, part)) {
        this.addFault(node, tooLong(this.limits.stringLength))
        return {parts: [], value: ''}
      }
      const last = parts.at(-1)
      const pastes = processing.pasteParts && last?.type === 'string' && part.type === 'string'
      if (pastes) last.value += part.value
      else parts.push(part)
    }
    if (processing.collapseSpace) for (const part of parts) part.value = tidy(part.value)
    return {parts, value: parts.map((part) => part.value).join('')}
  }

  private convert(node: Part, {convertNumbers, expandMacros}: Processing): ValuePart {
    const {type, value} = node
    if (type === 'number' && !convertNumbers) return {type, value}
    if (type === 'macro')
      return expandMacros ? {type: 'string', value: this.expand(node)} : {type, value}
    return {type: 'string', value: type === 'loose' ? readLooseValue(value) : value}
  }

  private expand(node: Part): string {
    const name = node.value.toLowerCase()
    const text = this.macros.get(name) ?? monthNames[(parseMonth(name) ?? 0) - 1]
    if (text === undefined) this.addFault(node, undefinedMacro(name))
    return text ?? ''
  }

  private pay(node: Part, {value}: ValuePart): boolean {
    if (node.type !== 'macro') return true
    if (value.length > this.budget) return false
    this.budget -= value.length
    return true
  }

  private addFault(node: Part, fault: Omit<Fault, 'start' | 'end'>): void {
    if (this.faults.size >= this.limits.faults) return
    const {start, end} = node.position ?? {}
    this.faults.set(node, {...fault, start: start?.offset ?? 0, end: end?.offset ?? 0})
  }
}

function contentOf(node: Item): Part[] {
  if (node.type === 'comment') return [{type: 'braced', value: node.value, position: node.position}]
  return node.type === 'preamble' ? partsIn(node) : []
}

function createGetter(fields: ItemField[], usual: 'first' | 'last' = 'first'): BibItem['get'] {
  return (name, repeated = usual) => {
    const lower = name.toLowerCase()
    const matches = (field: ItemField) => field.name === lower
    return (repeated === 'last' ? fields.findLast(matches) : fields.find(matches))?.value
  }
}
