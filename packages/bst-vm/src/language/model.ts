// A style once it is parsed: its commands, functions, variables and values.
import type {StyleVocabulary} from 'bib-parse'
import type {SourceText} from 'bib-parse/exact'
import type {Report} from '../machine/log.js'
import type {Machine} from '../machine/machine.js'

/** What the stack holds. */
export type Value = number | string | Callable | Missing | Nothing

/** The value of a field that an entry lacks. */
export interface Missing {
  kind: 'missing'
  name: string
}

/** What popping an empty stack gives. It can be pushed back, and draws no second complaint. */
export interface Nothing {
  kind: 'nothing'
}

/** All that a name can stand for. BibTeX calls each of them a function. */
export type Callable = Block | Variable | Field | Builtin

/** The body of a `FUNCTION`, or braces inside one. */
export interface Block {
  kind: 'block'
  /** Inner blocks are named `'0`, `'1` and so on. */
  name: string
  body: Instruction[]
  /** The longest chain of blocks that it names, itself included. */
  height: number
}

export type Instruction =
  | {kind: 'push'; operand: number | string | Callable; offset: number}
  | {kind: 'call'; operand: Callable; offset: number}

export interface Variable {
  kind: 'variable'
  name: string
  type: 'integer' | 'string'
  scope: 'global' | 'entry'
  index: number
}

export interface Field {
  kind: 'field'
  name: string
  index: number
  missing: Missing
}

export type Builtin = Operator | Shuffle | Control

export type Type = 'integer' | 'string' | 'function' | 'any'

/** A built-in that takes and gives a fixed number of values. */
export interface Operator {
  kind: 'operator'
  name: string
  /** The types of its operands, deepest first. `run` is called only when they fit. */
  takes: readonly Type[]
  gives: 'integer' | 'string' | undefined
  /** What it gives when an operand has the wrong type. */
  fallback: number | string | undefined
  needsEntry: boolean
  /** Whether `run` never complains, and so need not know its place in the style. */
  silent: boolean
  /** For `:=`: which operand names the variable. */
  target?: 0 | 1 | undefined
  run(machine: Machine, a?: Value, b?: Value, c?: Value): number | string | undefined
}

/** A built-in that only rearranges the top of the stack. */
export interface Shuffle {
  kind: 'shuffle'
  name: string
  takes: number
  /** The operands that it pushes back, each by its index, deepest first. */
  gives: readonly number[]
}

/** A built-in whose effect on the stack depends on what it finds there. */
export interface Control {
  kind: 'control'
  name: string
  run(machine: Machine): void
}

/** What a style has declared by the time it says `READ`. */
export interface Declarations {
  /** Any function defined so far can serve as an entry type. */
  types: ReadonlyMap<string, Block>
  fields: ReadonlyMap<string, number>
  macros: ReadonlyMap<string, string>
  /** The same, as `adaptEntry` takes it. */
  vocabulary: StyleVocabulary
}

export interface Call {
  kind: 'execute' | 'iterate' | 'reverse'
  target: Callable
  /** `default.type`, if it is defined by now. */
  defaultType: Block | undefined
  offset: number
}

/** Faults are commands too, because BibTeX runs a style as it reads it and logs in that order. */
export type Command =
  | Call
  | {kind: 'read'; declarations: Declarations}
  | {kind: 'sort'}
  | {kind: 'fault'; report: Report}

/**
 * Which built-ins a style needs in default mode: the usual ones, those that show it the bytes of
 * UTF-8, or those of the Japanese pBibTeX.
 */
export type Flavour = 'usual' | 'bytes' | 'pbibtex'

export interface Program {
  source: SourceText
  /** The style's path in messages. */
  path: string | undefined
  exact: boolean
  dialect: '0.99' | '0.98'
  flavour: Flavour
  commands: Command[]
  /** The first values of the global variables, and of each entry's. */
  globals: (number | string)[]
  entryVariables: (number | string)[]
}

/** The index of `crossref` among the fields. */
export const CROSSREF = 0
/** The index of `sort.key$` among an entry's variables. */
export const SORT_KEY = 0
/** `entry.max$` and `global.max$`, as TeX Live builds BibTeX. */
export const STRING_CAPACITY = {entry: 500, global: 200_000} as const

export function isCallable(value: Value): value is Callable {
  return typeof value === 'object' && value.kind !== 'missing' && value.kind !== 'nothing'
}

/** BibTeX's word for what a name stands for. */
export function className(callable: Callable): string {
  if (callable.kind === 'block') return 'wizard-defined'
  if (callable.kind === 'field') return 'field'
  if (callable.kind === 'variable') return `${callable.type}-${callable.scope}-variable`
  return 'built-in'
}
