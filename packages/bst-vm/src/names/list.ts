import {type ListedName, listNames, type NameParts} from 'bib-parse/exact'
import type {Machine} from '../machine/machine.js'
import {type Pattern, parsePattern} from './pattern.js'

/** The cache starts afresh when it holds this many characters. */
const CACHE_SIZE = 500_000
const CACHE_OVERHEAD = 32

/** A name of a list, with what `format.name$` has found out about it. */
export interface KnownName extends Pick<ListedName, 'braceErrors' | 'depth'> {
  text: string
  parts: NameParts | undefined
}

/** Lists and patterns already read: a style asks for each name in turn, and in several passes. */
export class NameCache {
  private readonly lists = new Map<string, KnownName[]>()
  private readonly patterns = new Map<string, Pattern>()
  private size = 0
  private latest: {text: string; names: KnownName[]} = {text: '', names: []}

  split(machine: Machine, text: string): KnownName[] {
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
  if (names.length > 0) complainOfBraces(machine, text, names[names.length - 1] as KnownName)
  return names.length
}

export function complainOfBraces(machine: Machine, list: string, name: KnownName): void {
  for (let count = name.braceErrors; count > 0; count--) machine.unbalanced(list)
}

function splitNames(list: string): KnownName[] {
  return listNames(list).map(({start, end, braceErrors, depth}) => {
    return {text: list.slice(start, end), braceErrors, depth, parts: undefined}
  })
}
