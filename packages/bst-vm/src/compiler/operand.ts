import type {Callable, Type} from '../language/model.js'

/** A value on the stack, as generated code can get it: an expression that changes nothing. */
export interface Operand {
  /** In parentheses unless it is one term. */
  code: string
  type: Type
  /** Whether the code is a local or a constant, which may be repeated and outlasts assignments. */
  isFixed?: boolean
  /** Its value, when that is written in the style. */
  literal?: number | string | Callable
  /** For an integer: a quicker way to tell that it is above zero. */
  test?: string
  /** For a field: its value when the entry lacks it. */
  missing?: string
  /** For joined strings whose length is yet to be checked: the place of the last `*`. */
  joinedAt?: number
}

export function fixed(code: string, type: Type): Operand {
  return {code, type, isFixed: true}
}

/** The integer 1 or 0. */
export function flag(test: string): Operand {
  return {code: `(${test}?1:0)`, type: 'integer', test: `(${test})`}
}

/** The condition for which `if$` takes an integer. */
export function truthOf({code, test, literal}: Operand): string {
  return typeof literal === 'number' ? String(literal > 0) : (test ?? `(${code}>0)`)
}

/** One of two operands, as `condition` decides. */
export function either(condition: string, yes: Operand, no: Operand): Operand {
  const code = `(${condition}?${yes.code}:${no.code})`
  if (yes.type !== no.type) return {code, type: 'any'}
  if (yes.type !== 'integer') return {code, type: yes.type}
  return {code, type: 'integer', test: `(${condition}?${truthOf(yes)}:${truthOf(no)})`}
}
