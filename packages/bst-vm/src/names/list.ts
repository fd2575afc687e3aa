import type {Machine} from '../machine/machine.js'
import {braceBalance, groupEnd, isWhite, LEFT_BRACE, RIGHT_BRACE} from '../text/characters.js'
import type {Name} from './name.js'
import {type Pattern, parsePattern} from './pattern.js'

/** The cache starts afresh when it holds this many characters. */
const CACHE_SIZE = 500_000
const CACHE_OVERHEAD = 32
const MAY_BE_SEVERAL = /[{}]|[ \t\r]and[ \t\r]/i
const AND = /and[ \t\r]/iy

export interface ListedName {
  text: string
  /** How often BibTeX complains of braces on its way from the start of the list to this name's end. */
  braceFaults: number
  /** The braces that the name leaves open. */
  depth: number
  parsed: Name | undefined
}

/** Lists and patterns already read: a style asks for each name in turn, and in several passes. */
export class NameCache {
  private readonly lists = new Map<string, ListedName[]>()
  private readonly patterns = new Map<string, Pattern>()
  private size = 0
  private latest: {text: string; names: ListedName[]} = {text: '', names: []}

  split(machine: Machine, text: string): ListedName[] {
    machine.fuel -= text.length >> 10
    const {latest} = this
    if (text !== latest.text) {
      latest.names = this.lists.get(text) ?? this.keep(machine, this.lists, text, splitNames(text))
      latest.text = text
    }
    return latest.names
  }

  pattern(machine: Machine, text: string): Pattern {
    return (
      this.patterns.get(text) ??
      this.keep(machine, this.patterns, text, parsePattern(text, machine.unicode))
    )
  }

  private keep<Parsed>(
    machine: Machine,
    cache: Map<string, Parsed>,
    text: string,
    parsed: Parsed
  ): Parsed {
    machine.spendOn(text)
    this.size += text.length + CACHE_OVERHEAD
    if (this.size > CACHE_SIZE) {
      this.lists.clear()
      this.patterns.clear()
      this.size = 0
    }
    cache.set(text, parsed)
    return parsed
  }
}

/** `num.names$`. */
export function countNames(machine: Machine, text: string): number {
  const names = machine.names.split(machine, text)
  if (names.length > 0) complainOfBraces(machine, text, names[names.length - 1] as ListedName)
  return names.length
}

export function complainOfBraces(machine: Machine, list: string, name: ListedName): void {
  for (let count = name.braceFaults; count > 0; count--) machine.unbalanced(list)
}

/** Splits at each "and" that stands between white space, outside braces. */
function splitNames(text: string): ListedName[] {
  if (text !== '' && !MAY_BE_SEVERAL.test(text))
    return [{text, braceFaults: 0, depth: 0, parsed: undefined}]
  const names: ListedName[] = []
  let start = 0
  let braceFaults = 0
  let depth = 0
  let index = 0
  while (index < text.length) {
    const code = text.charCodeAt(index++)
    if (code === LEFT_BRACE) {
      const open = index - 1
      index = groupEnd(text, index, 1)
      if (index === text.length) depth = braceBalance(text, open, index)
      if (depth > 0) braceFaults++
    } else if (code === RIGHT_BRACE) braceFaults++
    else if (isWhite(code) && startsAnd(text, index)) {
      names.push({text: text.slice(start, index - 1), braceFaults, depth, parsed: undefined})
      index += 'and'.length
      start = index
    }
  }
  if (text !== '') names.push({text: text.slice(start), braceFaults, depth, parsed: undefined})
  return names.slice()
}

function startsAnd(text: string, index: number): boolean {
  if (index >= text.length || (text.charCodeAt(index) | 32) !== 97) return false
  AND.lastIndex = index
  return AND.test(text)
}
