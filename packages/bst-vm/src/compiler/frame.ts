import type {Callable, Type} from '../language/model.js'

/** A value on the stack, as generated code can get it. */
export interface Operand {
  /** A local or a constant, so it may be repeated and outlasts assignments. */
  code: string
  type: Type
  /** Its value, when that is written in the style. */
  literal?: number | string | Callable
}

const CHECKS_REMEMBERED = 8

/**
 * The JavaScript of one function while it is being written, and a model of the top of the stack.
 * What the model holds is in locals; the real stack lies beneath it.
 *
 * The code is made of fixed fragments and numbers alone. Every string and object that it needs is
 * handed to it as a constant, so no text of a style can become code.
 */
export class Frame {
  code = ''
  stack: Operand[] = []
  readonly constants = new Map<unknown, string>()
  private locals = 0
  /** The locals whose type the code has checked on its way here. */
  private checks: {code: string; type: Type}[] = []

  emit(statement: string): void {
    this.code += statement
  }

  /** Gives the code that `write` emits, for a part that may not run, in place of emitting it. */
  apart(write: () => void): string {
    const {code, checks} = this
    this.code = ''
    write()
    const written = this.code
    this.code = code
    this.checks = checks
    return written
  }

  /** The name under which the code can use a value. */
  constant(value: unknown): string {
    let name = this.constants.get(value)
    if (name === undefined) {
      name = `k${this.constants.size}`
      this.constants.set(value, name)
    }
    return name
  }

  literal(value: number | string | Callable): Operand {
    const code = typeof value === 'number' ? `(${value})` : this.constant(value)
    const type =
      typeof value === 'number' ? 'integer' : typeof value === 'string' ? 'string' : 'function'
    return {code, type, literal: value}
  }

  local(): string {
    return `v${this.locals++}`
  }

  /** Puts the value of an expression in a new local. */
  evaluate(expression: string, type: Type): Operand {
    const code = this.local()
    this.emit(`const ${code}=${expression};`)
    return {code, type}
  }

  /** Makes sure that the model holds the top `count` values. */
  load(count: number): void {
    while (this.stack.length < count) {
      this.stack.unshift(this.evaluate('m.stack.pop()??giveUp()', 'any'))
    }
  }

  /** Removes the top `count` values, deepest first. */
  take(count: number): Operand[] {
    this.load(count)
    return this.stack.splice(this.stack.length - count)
  }

  /** The operand, after a check of its type unless that is known. */
  typed(operand: Operand, type: Type): Operand {
    if (type === 'any' || operand.type === type) return operand
    const {code} = operand
    if (!this.checks.some((check) => check.code === code && check.type === type)) {
      this.emit(`if(typeof ${code}!=='${type === 'integer' ? 'number' : 'string'}')giveUp();`)
      this.checks = [...this.checks, {code, type}].slice(-CHECKS_REMEMBERED)
    }
    return {code, type}
  }

  pop(type: Type): Operand {
    return this.typed(this.take(1)[0] as Operand, type)
  }

  /** Moves all values from the model to the real stack. */
  spill(): void {
    for (const operand of this.stack.splice(0)) this.emit(`m.push(${operand.code});`)
  }
}
