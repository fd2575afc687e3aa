import type {Origin} from './machine/log.js'

/** Bounds on a run. Each is far above what real styles and databases need. */
export interface Limits {
  /** The size of a style or a database, in bytes or characters. */
  fileSize: number
  /** How deep the braces of a function may nest. */
  braceDepth: number
  /** How many fields and variables `ENTRY` may declare. Every entry has room for them all. */
  entrySlots: number
  /** The length of a string that a style or a macro builds. */
  stringLength: number
  /**
   * The work of one `EXECUTE`, or of the call for one entry in `ITERATE` or `REVERSE`; a very large entry
   * gets up to eight times as much. The budget of the whole run grows with the entries it lists.
   */
  steps: number
  /** The number of values on the stack. */
  stackDepth: number
  /** How deep functions may call one another. */
  callDepth: number
  /** The length of the `.bbl`. The log may be a quarter as long. */
  outputSize: number
  /** How many messages a run lists; the log holds the rest. More syntax faults than this end the run. */
  messages: number
}

export const defaultLimits: Readonly<Limits> = Object.freeze({
  fileSize: 2 ** 28,
  braceDepth: 1000,
  entrySlots: 1000,
  stringLength: 2 ** 21,
  steps: 30_000_000,
  stackDepth: 10_000,
  callDepth: 1000,
  outputSize: 200_000_000,
  messages: 50_000
})

/** `base` with the limits that `given` sets. Names that belong to other packages are ignored. */
export function resolveLimits(base: Limits, given: Partial<Limits> | undefined): Limits {
  if (!given) return base
  const limits = {...base}
  for (const name of Object.keys(base) as (keyof Limits)[]) limits[name] = given[name] ?? base[name]
  return limits
}

/** Thrown to end a run, or the reading of a style, that has reached a limit. */
export class LimitReached extends Error {
  readonly ruleId: string
  /** The place, when it is in a database. */
  readonly origin: (() => Origin) | undefined

  constructor(name: keyof Limits, limits: Limits, finding: string, origin?: () => Origin) {
    super(`${finding}: the limit \`${name}\` is ${limits[name]}`)
    this.origin = origin
    this.ruleId = `limit-${name.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`)}`
  }
}
