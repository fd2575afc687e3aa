/** Bounds on what a `.bbl` may ask for. */
export interface Limits {
  /** Characters of input. */
  fileSize: number
  /** Groups, arguments and expansions open inside one another. */
  braceDepth: number
  /** Tokens that macros may produce for one entry. */
  expansions: number
  /** Characters of text, for the whole bibliography. */
  outputSize: number
}

/** The limits that hold unless the option `limits` names others. */
export const defaultLimits: Readonly<Limits> = Object.freeze({
  fileSize: 256 * 2 ** 20,
  braceDepth: 255,
  expansions: 1_000_000,
  outputSize: 256 * 2 ** 20
})

export function resolveLimits(given: Partial<Limits> = {}): Limits {
  return {
    fileSize: given.fileSize ?? defaultLimits.fileSize,
    braceDepth: given.braceDepth ?? defaultLimits.braceDepth,
    expansions: given.expansions ?? defaultLimits.expansions,
    outputSize: given.outputSize ?? defaultLimits.outputSize
  }
}

const reasons: Record<keyof Limits, string> = {
  fileSize: 'The input is too large',
  braceDepth: 'Groups or macros are nested too deeply',
  expansions: 'A macro does not stop expanding',
  outputSize: 'The output is too large'
}

/** Abandons the entry at hand. It never leaves the package: it becomes a message. */
export class LimitExceeded {
  readonly limit: keyof Limits

  constructor(limit: keyof Limits) {
    this.limit = limit
  }

  get ruleId(): string {
    return `limit-${this.limit.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)}`
  }

  describe(limits: Limits): string {
    const option = `\`limits.${this.limit}\``
    return `${reasons[this.limit]}, so some text was left out; fix the TeX, or raise the limit ${option} (${limits[this.limit]})`
  }
}
