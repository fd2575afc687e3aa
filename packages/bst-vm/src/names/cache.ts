import {type ListedName, listNames, type NameParts} from 'bib-parse/exact'
import type {TextContext} from '../text/context.js'
import {type Pattern, parsePattern} from './pattern.js'

/** More patterns than any style has. */
const MOST_PATTERNS = 256

/** A name of a list. Its parts are found when they are first needed. */
export interface KnownName extends ListedName {
  parts?: NameParts
}

/** A style asks for each name of a list in turn, so reading the list each time would be quadratic. */
export class NameCache {
  private readonly context: TextContext
  private readonly isJapanese: boolean
  private readonly patterns = new Map<string, Pattern>()
  private latest: {list: string; names: KnownName[]} = {list: '', names: []}

  constructor(context: TextContext, isJapanese: boolean) {
    this.isJapanese = isJapanese
    this.context = context
  }

  split(list: string): KnownName[] {
    if (list === this.latest.list) this.context.spend(list.length >> 10)
    else {
      this.context.spendOn(list)
      this.latest = {list, names: listNames(list, this.isJapanese)}
    }
    return this.latest.names
  }

  pattern(text: string): Pattern {
    let pattern = this.patterns.get(text)
    if (!pattern) {
      this.context.spendOn(text)
      pattern = parsePattern(text, this.context.unicode)
      if (this.patterns.size < MOST_PATTERNS) this.patterns.set(text, pattern)
    }
    return pattern
  }
}
