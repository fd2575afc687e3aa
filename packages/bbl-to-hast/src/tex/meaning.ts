// What a control sequence can stand for, and helpers for writing tables of commands.
import type {Engine} from './engine.js'
import type {Token} from './token.js'

export type Handler = (tex: Engine, token: Token) => void

export interface Macro {
  readonly type: 'macro'
  /** What must follow the name, before the first parameter. */
  readonly prefix: readonly Token[]
  /** For each parameter, the tokens that end it; none when it is undelimited. */
  readonly delimiters: ReadonlyArray<readonly Token[]>
  /** The default of the first parameter, when that is optional. */
  readonly fallback: readonly Token[] | undefined
  /** Stretches of tokens, and the indexes of the arguments that go between them. */
  readonly body: ReadonlyArray<readonly Token[] | number>
  readonly origin: 'built-in' | 'option' | 'input'
  /** Whether `\edef` leaves it alone. */
  readonly robust: boolean
  /** Is shown the arguments of each call. */
  readonly observe: ((tex: Engine, args: readonly Token[][]) => void) | undefined
}

export interface Expandable {
  readonly type: 'expandable'
  readonly run: Handler
  /** Its part in a conditional, which matters even in skipped text. */
  readonly role?: 'if' | 'else' | 'or' | 'fi'
  /** Reads a conditional's test, for `\unless`. */
  readonly test?: (tex: Engine) => boolean
}

export interface Register {
  readonly type: 'register'
  readonly kind: 'count' | 'dimension' | 'glue' | 'tokens'
  /** Where the scope keeps its value. */
  readonly slot: string
}

/** What a control sequence stands for. */
export type Meaning =
  | Macro
  | Expandable
  | Register
  | {readonly type: 'command'; readonly run: Handler}
  | {readonly type: 'symbol'; readonly text: string}
  /** From `\let\bgroup={`. */
  | {readonly type: 'token'; readonly token: Token}
  /** From `\chardef`; also the value of a register. */
  | {readonly type: 'number'; readonly value: number}
  | {readonly type: 'tokens'; readonly tokens: readonly Token[]}

/** Meanings by name, without the backslash. */
export type Table = Readonly<Record<string, Meaning>>

export function command(run: Handler): Meaning {
  return {type: 'command', run}
}

export function expandable(run: Handler): Meaning {
  return {type: 'expandable', run}
}

export function symbol(text: string): Meaning {
  return {type: 'symbol', text}
}

/** A table in which all of the space-separated `names` mean the same. */
export function each(names: string, meaning: Meaning): Table {
  return Object.fromEntries(
    names
      .trim()
      .split(/\s+/)
      .map((name) => [name, meaning])
  )
}

export function tableOf<Value>(
  values: Readonly<Record<string, Value>>,
  toMeaning: (value: Value) => Meaning
): Table {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, toMeaning(value)]))
}

export const relax: Meaning = command(() => {})

/** What `\csname` makes of an undefined name: `\relax` to every test, yet a pack may supply it. */
export const unset: Meaning = command(() => {})

export function isUndefined(meaning: Meaning | undefined): boolean {
  return meaning === undefined || meaning === unset || meaning === relax
}
