import {LimitExceeded, type Limits} from '../limits.js'

/** Real styles spend under two tokens on a character of their `.bbl`. */
const tokensPerCharacter = 16

/**
 * Counts work against the limits. The entries share one allowance of `limits.expansions`, which is
 * refilled as input is read, so many runaway entries still cost time linear in the file's size.
 */
export class Budget {
  readonly limits: Limits
  private tokens: number
  /** How many may yet be printed. */
  characters: number
  private credited = 0

  constructor(limits: Limits) {
    this.limits = limits
    this.tokens = limits.expansions
    this.characters = limits.outputSize
  }

  /** Credits the input before `offset`, as far as that has not been done. */
  earnUpTo(offset: number): void {
    const characters = Math.max(offset - this.credited, 0)
    this.credited += characters
    const earned = Math.max(this.tokens, 0) + characters * tokensPerCharacter
    this.tokens = Math.min(earned, this.limits.expansions)
  }

  /** A fresh start for the `characters` of an entry that follow a runaway macro. */
  resume(characters: number): void {
    this.tokens = Math.min(characters * tokensPerCharacter, this.limits.expansions)
  }

  spend(tokens: number): void {
    this.tokens -= tokens
    if (this.tokens < 0) throw new LimitExceeded('expansions')
  }

  print(characters: number): void {
    this.characters -= characters
    if (this.characters < 0) throw new LimitExceeded('outputSize')
  }

  checkDepth(depth: number): void {
    if (depth > this.limits.braceDepth) throw new LimitExceeded('braceDepth')
  }
}
