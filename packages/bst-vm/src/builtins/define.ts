import type {Callable, Operator, Type, Value} from '../language/model.js'
import type {Machine} from '../machine/machine.js'

interface Values {
  integer: number
  string: string
  function: Callable
  any: Value
}

type Operands<Takes extends readonly Type[]> = {[Index in keyof Takes]: Values[Takes[Index]]}

type Traits = Partial<Pick<Operator, 'fallback' | 'needsEntry' | 'silent' | 'target'>>

export const SILENT: Traits = {silent: true}

/** Defines a built-in that gives a value: 0 or the empty string when an operand does not fit. */
export function operator<const Takes extends readonly Type[], Gives extends 'integer' | 'string'>(
  name: string,
  takes: Takes,
  gives: Gives,
  run: (machine: Machine, ...operands: Operands<Takes>) => Values[Gives],
  traits?: Traits
): Operator {
  return {
    kind: 'operator',
    name,
    takes,
    gives,
    fallback: traits?.fallback ?? (gives === 'integer' ? 0 : ''),
    needsEntry: traits?.needsEntry ?? false,
    silent: traits?.silent ?? false,
    target: traits?.target,
    run: run as unknown as Operator['run']
  }
}

/** Defines a built-in that gives nothing. */
export function procedure<const Takes extends readonly Type[]>(
  name: string,
  takes: Takes,
  run: (machine: Machine, ...operands: Operands<Takes>) => void,
  traits?: Traits
): Operator {
  return {
    kind: 'operator',
    name,
    takes,
    gives: undefined,
    fallback: undefined,
    needsEntry: false,
    silent: traits?.silent ?? false,
    target: traits?.target,
    run: run as unknown as Operator['run']
  }
}
