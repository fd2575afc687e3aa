import type {Callable, Type} from '../language/model.js'
import {fixed, type Operand} from './operand.js'

/** A longer expression gets a local, so that none nests deep or is copied much. */
const LONGEST_EXPRESSION = 160
const CHECKS_REMEMBERED = 8

/**
 * The JavaScript of one function while it is being written, and a model of the top of the stack.
 * What the model holds is in expressions and locals; the real stack lies beneath it.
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
    return {code, type, isFixed: true, literal: value}
  }

  local(): string {
    return `v${this.locals++}`
  }

  /** Evaluates an expression now. */
  evaluate(expression: string, type: Type): Operand {
    const code = this.local()
    this.emit(`const ${code}=${expression};`)
    return fixed(code, type)
  }

  push(operand: Operand): void {
    const length = operand.code.length + (operand.test?.length ?? 0)
    this.stack.push(length > LONGEST_EXPRESSION ? this.fix(operand) : operand)
  }

  fix(operand: Operand): Operand {
    if (operand.isFixed) return operand
    const result = this.evaluate(operand.code, operand.type)
    const {code} = result
    if (operand.missing) result.missing = operand.missing
    if (operand.joinedAt !== undefined) {
      this.emit(`if(${code}.length>shortString)checkLength(${code},${operand.joinedAt});`)
    }
    return result
  }

  /** Evaluates all that the model holds, before something that may assign to a variable. */
  fixAll(): void {
    this.stack = this.stack.map((operand) => this.fix(operand))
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
    const {code} = this.fix(operand)
    if (!this.checks.some((check) => check.code === code && check.type === type)) {
      this.emit(`if(typeof ${code}!=='${type === 'integer' ? 'number' : 'string'}')giveUp();`)
      this.checks = [...this.checks, {code, type}].slice(-CHECKS_REMEMBERED)
    }
    return fixed(code, type)
  }

  /** The operand, ready for any use but being joined to more. */
  finished(operand: Operand, type: Type = 'any'): Operand {
    return this.typed(operand.joinedAt === undefined ? operand : this.fix(operand), type)
  }

  pop(type: Type): Operand {
    return this.finished(this.take(1)[0] as Operand, type)
  }

  /** Moves all values from the model to the real stack. */
  spill(): void {
    for (const operand of this.stack.splice(0)) this.emit(`m.push(${this.finished(operand).code});`)
  }
}
