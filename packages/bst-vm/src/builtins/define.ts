// Makes a built-in from its name, the types of its operands and a function.
import type {Callable, Operator, Type, Value} from '../language/model.js'
import type {Machine} from '../machine/machine.js'

interface Values {
  integer: number
  string: string
  function: Callable
  any: Value
}

type Operands<Takes extends readonly Type[]> = {[Index in keyof Takes]: Values[Takes[Index]]}

type Traits = Partial<Pick<Operator, 'fallback' | 'needsEntry' | 'silent'>>

export const SILENT: Traits = {silent: true}

/** Defines a built-in that gives a value: 0 or the empty string when an operand does not fit. */
export function operator<const Takes extends readonly Type[], Gives extends 'integer' | 'string'>(
  name: string,
  takes: Takes,
  gives: Gives,
  run: (machine: Machine, ...operands: Operands<Takes>) => Values[Gives],
  traits?: Traits
): Operator {
  const fallback = gives === 'integer' ? 0 : ''
  return {...procedure(name, takes, run), gives, fallback, ...traits}
}

/** Defines a built-in that gives nothing. */
export function procedure<const Takes extends readonly Type[]>(
  name: string,
  takes: Takes,
  run: (machine: Machine, ...operands: Operands<Takes>) => void,
  traits?: Traits & Pick<Operator, 'target'>
): Operator {
  const usual = {gives: undefined, fallback: undefined, needsEntry: false, silent: false}
  return {
    kind: 'operator',
    name,
    takes,
    run: run as unknown as Operator['run'],
    ...usual,
    ...traits
  }
}
