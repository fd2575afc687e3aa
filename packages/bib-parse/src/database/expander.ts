import {quote} from 'bib-util'
import {createMessage, type Fault} from '../fault.js'
import type {BibMessage} from '../message.js'
import {monthText, parseMonth} from '../months.js'
import {keyOf} from '../syntax/scan-file.js'
import {MACRO, type Tokens} from '../syntax/tokens.js'
import type {FileIndex, Value} from './file-index.js'
import {collapse, tidy} from './white-space.js'

/** A value, and which of a database's files it is in. */
export interface PlacedValue {
  rank: number
  value: Value
}

interface Expansion {
  /** Absent when it came out too long. */
  text: string | undefined
  /** The first name in it, at any depth, that nothing defines. */
  undefinedName: string | undefined
  /** The first definition in it, at any depth, of which text was lost. */
  broken: PlacedValue | undefined
}

/** A longer value made with macros counts towards the budget for the whole database. */
const FREE_LENGTH = 1024
/** That budget: this many times the size of the files, and a few values of the greatest length. */
export const GROWTH = 16
export const LONGEST_VALUES = 4
/** An entry with this many messages already gets no more about macros. */
const MOST_MESSAGES = 16

/** Expands the macros in values, when they are first asked for, as BibTeX would have on reading. */
export class Expander {
  private readonly indexes: readonly FileIndex[]
  private readonly styleMacros: ReadonlyMap<string, string>
  private readonly expansions = new Map<Value, Expansion>()
  /** For each file, the first tokens of the values that the budget has paid for. */
  private readonly paid: Set<number>[]
  private budget = 0

  constructor(indexes: readonly FileIndex[], styleMacros: ReadonlyMap<string, string>) {
    this.indexes = indexes
    this.styleMacros = styleMacros
    this.paid = indexes.map(() => new Set())
    for (const {file} of indexes) {
      this.budget += GROWTH * file.text.length + LONGEST_VALUES * file.limits.stringLength
    }
  }

  /** The text of a value. Faults found on the way go to `messages`. */
  expand(rank: number, value: Value, messages: BibMessage[] = []): string {
    const index = this.indexes[rank] as FileIndex
    const {tokens, limits} = index.file
    let text = ''
    let hasMacro = false
    for (let token = value.firstToken; token < value.endToken; token++) {
      const isMacro = tokens.kind(token) === MACRO
      const part = isMacro ? this.use(rank, value, token, messages) : index.textAt(token)
      if (part === undefined || text.length + part.length > limits.stringLength) {
        return this.refuse(index, value, messages)
      }
      text += part
      hasMacro ||= isMacro
    }
    const isCostly = hasMacro && text.length > FREE_LENGTH
    return isCostly && !this.pay(rank, value, text) ? this.refuse(index, value, messages) : text
  }

  /** The tidy text of a macro that is used at `offset`, if it is short and draws no message. */
  soundMacro(rank: number, offset: number, name: string): string | undefined {
    const definition = this.findDefinition(rank, offset, name)
    const expansion = definition && this.expandDefinition(definition)
    if (expansion?.broken || expansion?.undefinedName !== undefined) return undefined
    const text = expansion ? expansion.text : this.builtIn(name)
    const longest = Math.min(
      FREE_LENGTH,
      (this.indexes[rank] as FileIndex).file.limits.stringLength
    )
    return text === undefined || text.length > longest ? undefined : tidy(text)
  }

  private use(rank: number, value: Value, token: number, messages: BibMessage[]) {
    const index = this.indexes[rank] as FileIndex
    const name = index.macroAt(token)
    const definition = this.findDefinition(rank, index.file.tokens.start(token), name)
    const known = definition ? undefined : this.builtIn(name)
    if (known !== undefined) return known
    const {text, undefinedName, broken} = definition
      ? this.expandDefinition(definition)
      : {text: '', undefinedName: name, broken: undefined}
    const fault = this.faultOfUse(name, undefinedName, broken)
    if (fault && messages.length < MOST_MESSAGES) {
      const {tokens} = index.file
      const place = {start: tokens.start(token), end: tokens.end(token)}
      messages.push(messageIn(index, value, {...fault, ...place}))
    }
    return text
  }

  private faultOfUse(name: string, undefinedName?: string, broken?: PlacedValue) {
    if (undefinedName !== undefined) return undefinedMacro(undefinedName, name)
    if (!broken) return undefined
    const {path, lines} = (this.indexes[broken.rank] as FileIndex).file
    const where = `${path === undefined ? 'line ' : `${path}:`}${lines.point(broken.value.item.start).line}`
    const reason = `The macro ${quote(name)} comes from a \`@string\` that could not be read whole, at ${where}; mend that`
    return {ruleId: 'broken-macro', reason, fatal: true}
  }

  private builtIn(name: string): string | undefined {
    const text = this.styleMacros.get(name)
    if (text !== undefined) return text
    const month = parseMonth(name)
    return month === undefined ? undefined : monthText(month, this.styleMacros)
  }

  /** The last definition that is complete before this offset. So no macro can reach itself. */
  private findDefinition(rank: number, offset: number, name: string): PlacedValue | undefined {
    for (let earlier = rank; earlier >= 0; earlier--) {
      const {macros, file} = this.indexes[earlier] as FileIndex
      const definitions = macros.get(name)
      if (!definitions) continue
      const value =
        earlier === rank ? lastBefore(definitions, file.tokens, offset) : definitions.at(-1)
      if (value) return {rank: earlier, value}
    }
    return undefined
  }

  /** Keeps its own stack, as a chain of definitions can be longer than JavaScript's. */
  private expandDefinition(wanted: PlacedValue): Expansion {
    const known = this.expansions.get(wanted.value)
    if (known) return known
    const stack = [wanted]
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const depth = stack.length
      const expansion = this.expansions.get(top.value) ?? this.join(top, stack)
      if (stack.length > depth) continue
      this.expansions.set(top.value, expansion)
      stack.pop()
    }
    return this.expansions.get(wanted.value) as Expansion
  }

  /** Joins the parts of a definition. The result is void if it had to add to `pending`. */
  private join({rank, value}: PlacedValue, pending: PlacedValue[]): Expansion {
    const index = this.indexes[rank] as FileIndex
    const {tokens, limits} = index.file
    const broken = value.item.faults?.some(({fatal}) => fatal) ? {rank, value} : undefined
    const result: Expansion = {text: '', undefinedName: undefined, broken}
    for (let token = value.firstToken; token < value.endToken; token++) {
      const text =
        tokens.kind(token) === MACRO
          ? this.joinMacro(result, rank, token, pending)
          : collapse(index.textAt(token))
      const joined =
        text === undefined || result.text === undefined ? undefined : result.text + text
      result.text =
        joined !== undefined && joined.length <= limits.stringLength ? joined : undefined
    }
    return result
  }

  private joinMacro(result: Expansion, rank: number, token: number, pending: PlacedValue[]) {
    const index = this.indexes[rank] as FileIndex
    const name = index.macroAt(token)
    const definition = this.findDefinition(rank, index.file.tokens.start(token), name)
    if (!definition) {
      const text = this.builtIn(name)
      if (text === undefined) result.undefinedName ??= name
      return text ?? ''
    }
    const inner = this.expansions.get(definition.value)
    if (!inner) pending.push(definition)
    result.undefinedName ??= inner?.undefinedName
    result.broken ??= inner?.broken
    return inner?.text
  }

  /** Stops many short entries from each making a long text of one macro. */
  private pay(rank: number, {firstToken}: Value, text: string): boolean {
    const paid = this.paid[rank] as Set<number>
    if (paid.has(firstToken)) return true
    if (text.length > this.budget) return false
    this.budget -= text.length
    paid.add(firstToken)
    return true
  }

  private refuse(index: FileIndex, value: Value, messages: BibMessage[]): string {
    const {tokens, limits} = index.file
    const place = {start: tokens.start(value.firstToken), end: tokens.end(value.endToken - 1)}
    messages.push(messageIn(index, value, {...tooLong(limits.stringLength), ...place}))
    return ''
  }
}

export function undefinedMacro(name: string, usedName = name) {
  const through = name === usedName ? '' : `, which ${quote(usedName)} uses,`
  const reason = `The macro ${quote(name)}${through} is not defined, so it gives no text; define it with \`@string\` before its use, or put the text in braces`
  return {ruleId: 'undefined-macro', reason}
}

export function tooLong(limit: number) {
  const reason = `This value expands to more text than is allowed (${limit} characters) and was left out; look for \`@string\`s that repeat each other, or raise \`limits.stringLength\``
  return {ruleId: 'limit-string-length', reason, fatal: true}
}

function messageIn({file}: FileIndex, {item}: Value, fault: Fault): BibMessage {
  return createMessage(fault, file, keyOf(file, item))
}

function lastBefore(definitions: Value[], tokens: Tokens, offset: number): Value | undefined {
  let low = 0
  let high = definitions.length
  while (low < high) {
    const middle = (low + high) >> 1
    if (tokens.end((definitions[middle] as Value).endToken - 1) <= offset) low = middle + 1
    else high = middle
  }
  return low === 0 ? undefined : definitions[low - 1]
}
