import {quote} from 'bib-util'
import {createMessage, locate} from '../fault.js'
import type {BibMessage} from '../message.js'
import {monthText, parseMonth} from '../months.js'
import {collapse} from '../white-space.js'
import type {FileIndex} from './file-index.js'
import {placeOfValue, type RawField, type RawFile} from './records.js'

/** A field of a `@string`, and which of a database's files it is in. */
interface Definition {
  rank: number
  field: RawField
}

interface Expansion {
  /** Absent when it came out too long. */
  text: string | undefined
  /** The first name in it, at any depth, that nothing defines. */
  undefinedName?: string | undefined
  /** The first definition in it, at any depth, of which text was lost. */
  broken?: Definition | undefined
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
  private readonly expansions = new Map<RawField, Expansion>()
  /** The fields that the budget has paid for. */
  private readonly paid = new Set<string>()
  private budget = 0

  constructor(indexes: readonly FileIndex[], styleMacros: ReadonlyMap<string, string>) {
    this.indexes = indexes
    this.styleMacros = styleMacros
    for (const {file} of indexes) {
      this.budget += GROWTH * file.size + LONGEST_VALUES * file.limits.stringLength
    }
  }

  /** The text of a field. Faults found on the way go to `messages`. */
  expand(rank: number, field: RawField, messages?: BibMessage[]): string {
    const file = this.fileAt(rank)
    let text: string | undefined = ''
    let hasMacro = false
    for (const part of field.parts) {
      const expansion = part.isMacro ? this.expandMacro(rank, field, part.text) : undefined
      const fault = expansion && this.faultOfUse(part.text, expansion)
      if (fault && messages && messages.length < MOST_MESSAGES) {
        messages.push(createMessage({...part, ...fault}, file, field.item.key))
      }
      text = join(text, (expansion ?? part).text, file)
      hasMacro ||= part.isMacro
    }
    const isFree = !hasMacro || (text?.length ?? 0) <= FREE_LENGTH
    if (text !== undefined && (isFree || this.pay(`${rank} ${field.order}`, text))) return text
    const fault = {...tooLong(file.limits.stringLength), ...placeOfValue(field)}
    messages?.push(createMessage(fault, file, field.item.key))
    return ''
  }

  private fileAt(rank: number): RawFile {
    return (this.indexes[rank] as FileIndex).file
  }

  private faultOfUse(name: string, {undefinedName, broken}: Expansion) {
    if (undefinedName !== undefined) return undefinedMacro(undefinedName, name)
    if (!broken) return undefined
    const file = this.fileAt(broken.rank)
    const where = `${file.path === undefined ? 'line ' : `${file.path}:`}${locate(file, broken.field.item).start.line}`
    const reason = `The macro ${quote(name)} comes from a \`@string\` that could not be read whole, at ${where}; mend that`
    return {ruleId: 'broken-macro', reason, fatal: true}
  }

  /** A macro as `user` sees it. Given `pending`, a definition not yet expanded is only added to it. */
  private expandMacro(
    rank: number,
    user: RawField,
    name: string,
    pending?: Definition[]
  ): Expansion {
    const definition = this.findDefinition(rank, user, name)
    if (!definition) {
      const month = this.styleMacros.has(name) ? undefined : parseMonth(name)
      const text = month ? monthText(month, this.styleMacros) : this.styleMacros.get(name)
      return text === undefined ? {text: '', undefinedName: name} : {text}
    }
    if (!this.expansions.has(definition.field)) {
      if (pending) pending.push(definition)
      else this.expandDefinitions([definition])
    }
    return this.expansions.get(definition.field) ?? {text: undefined}
  }

  /** The last definition before the field that uses it. So no macro can reach itself. */
  private findDefinition(rank: number, user: RawField, name: string): Definition | undefined {
    for (let earlier = rank; earlier >= 0; earlier--) {
      const fields = this.indexes[earlier]?.macros.get(name)
      const field = fields && (earlier === rank ? lastBefore(fields, user) : fields.at(-1))
      if (field) return {rank: earlier, field}
    }
    return undefined
  }

  /** Keeps its own stack, as a chain of definitions can be longer than JavaScript's. */
  private expandDefinitions(stack: Definition[]): void {
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const depth = stack.length
      const expansion = this.expansions.get(top.field) ?? this.joinParts(top, stack)
      if (stack.length > depth) continue
      this.expansions.set(top.field, expansion)
      stack.pop()
    }
  }

  /** The result is void if it had to add to `pending`. */
  private joinParts(definition: Definition, pending: Definition[]): Expansion {
    const {rank, field} = definition
    const isBroken = field.item.faults?.some(({fatal}) => fatal)
    const result: Expansion = {text: '', broken: isBroken ? definition : undefined}
    for (const {isMacro, text} of field.parts) {
      const inner = isMacro ? this.expandMacro(rank, field, text, pending) : {text: collapse(text)}
      result.text = join(result.text, inner.text, this.fileAt(rank))
      result.undefinedName ??= inner.undefinedName
      result.broken ??= inner.broken
    }
    return result
  }

  /** Stops many short entries from each making a long text of one macro. */
  private pay(id: string, text: string): boolean {
    if (this.paid.has(id)) return true
    if (text.length > this.budget) return false
    this.budget -= text.length
    this.paid.add(id)
    return true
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

/** Gives nothing once the text is too long. */
function join(text: string | undefined, more: string | undefined, {limits}: RawFile) {
  if (text === undefined || more === undefined) return undefined
  return text.length + more.length > limits.stringLength ? undefined : text + more
}

function lastBefore(fields: RawField[], {order}: RawField): RawField | undefined {
  let low = 0
  for (let high = fields.length; low < high; ) {
    const middle = (low + high) >> 1
    if ((fields[middle] as RawField).order < order) low = middle + 1
    else high = middle
  }
  return low === 0 ? undefined : fields[low - 1]
}
