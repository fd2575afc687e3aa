import type {Type} from '../language/model.js'

/** A value that the generated code holds in a local, or that is a constant. */
export interface Operand {
  code: string
  type: Type
  /** Whether it is a short string of the style, so that comparing with it costs next to nothing. */
  short?: boolean
}

/**
 * The JavaScript of one function while it is being written, and a model of the top of the stack.
 * What the model holds lives in locals; the real stack lies beneath it.
 *
 * The code is made of fixed fragments and numbers alone. Every string and object that it needs is
 * handed to it as a constant, so no text of a style can become code.
 */
export class Frame {
  code = ''
  stack: Operand[] = []
  readonly constants = new Map<unknown, string>()
  #locals = 0

  emit(statement: string): void {
    this.code += `${statement}\n`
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

  local(): string {
    return `v${this.#locals++}`
  }

  /** Evaluates an expression now, and pushes its value. */
  pushResult(expression: string, type: Type): void {
    const code = this.local()
    this.emit(`const ${code}=${expression};`)
    this.stack.push({code, type})
  }

  /** Makes sure that the top `count` values are in locals. */
  load(count: number): void {
    while (this.stack.length < count) {
      const code = this.local()
      this.emit(`const ${code}=m.stack.pop()??giveUp();`)
      this.stack.unshift({code, type: 'any'})
    }
  }

  /** Removes the top `count` values, deepest first. */
  take(count: number): Operand[] {
    this.load(count)
    return this.stack.splice(this.stack.length - count)
  }

  /** The code of an operand, after a check of its type unless that is known. */
  checked({code, type}: Operand, wanted: Type): string {
    if (wanted !== 'any' && type !== wanted) {
      this.emit(`if(typeof ${code}!=='${wanted === 'integer' ? 'number' : 'string'}')giveUp();`)
    }
    return code
  }

  pop(wanted: Type): string {
    return this.checked(this.take(1)[0] as Operand, wanted)
  }

  /** Moves all values from locals to the real stack. */
  spill(): void {
    for (const {code} of this.stack.splice(0)) this.emit(`m.push(${code});`)
  }
}
