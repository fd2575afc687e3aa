// The second step of compiling: from the lowered tree to JavaScript. In the generated code `k…` are
// constants and `v…` locals; the other names are those of environment.ts.
import {fit} from '../builtins/assignment.js'
import {callType} from '../builtins/control.js'
import {
  type Block,
  type Callable,
  type Operator,
  STRING_CAPACITY,
  type Type,
  type Value,
  type Variable
} from '../language/model.js'
import type {Machine} from '../machine/machine.js'
import {Frame, type Operand} from './frame.js'
import {type Effect, isMetered, type Node, type Sequence, stepsOf} from './lower.js'

export interface Linked {
  code: (...operands: Value[]) => Value | undefined
  /** Without one, the function takes and leaves its values on the real stack. */
  signature: Effect | undefined
  /** The type of the value that it returns. */
  returns: Type
  /** What to charge for a call from outside generated code. */
  steps: number
}

export interface Linker {
  link(block: Block): Linked
  callType(machine: Machine): void
  interpret(machine: Machine, callable: Callable): void
}

/** One side of a branch: its statements, and the values that it leaves. */
interface Arm {
  code: string
  results: Operand[]
}

export class Emitter {
  readonly frame = new Frame()
  private readonly linker: Linker

  constructor(linker: Linker) {
    this.linker = linker
  }

  /** Writes a function's body. Of several results it returns the top one, and pushes the others. */
  body(sequence: Sequence): {parameters: string[]; returns: Type} {
    const {frame} = this
    const parameters = Array.from({length: sequence.effect?.takes ?? 0}, () => frame.local())
    frame.stack = parameters.map((code) => ({code, type: 'any'}))
    this.metered(sequence)
    const result = sequence.effect?.gives ? frame.pop('any') : undefined
    frame.spill()
    if (result) frame.emit(`return ${result.code};`)
    return {parameters, returns: result?.type ?? 'any'}
  }

  private spend(steps: number, offset?: number): void {
    const place = offset === undefined ? '' : `m.offset=${offset},`
    this.frame.emit(`if((m.fuel-=${steps + 1})<0)${place}m.outOfSteps();`)
  }

  private metered(sequence: Sequence): void {
    if (isMetered(sequence)) this.spend(stepsOf(sequence))
    this.sequence(sequence)
  }

  private sequence({nodes}: Sequence): void {
    for (const node of nodes) {
      if (node.kind === 'push') this.frame.stack.push(this.frame.literal(node.operand))
      else if (node.kind === 'call') this.call(node.operand, node.offset)
      else if (node.kind === 'branch') this.branch(node)
      else this.loop(node)
    }
  }

  private call(callable: Callable, offset: number): void {
    const {frame} = this
    if (callable.kind === 'block') this.invoke(this.linker.link(callable))
    else if (callable.kind === 'operator') this.operator(callable, offset)
    else if (callable.kind === 'variable') {
      frame.stack.push(frame.evaluate(placeOf(callable), callable.type))
    } else if (callable.kind === 'field') {
      const missing = frame.constant(callable.missing)
      frame.stack.push(frame.evaluate(`fields[${callable.index}]??${missing}`, 'any'))
    } else if (callable.kind === 'shuffle') {
      const operands = frame.take(callable.takes)
      for (const index of callable.gives) frame.stack.push(operands[index] as Operand)
    } else {
      frame.spill()
      this.leaveToLinker(callable, offset)
    }
  }

  private leaveToLinker(callable: Callable, offset: number): void {
    const {frame} = this
    const call = callable === callType ? 'callType(m)' : `interpret(m,${frame.constant(callable)})`
    frame.emit(`m.offset=${offset};${frame.constant(this.linker)}.${call};`)
  }

  private invoke({code, signature, returns}: Linked): void {
    const {frame} = this
    if (!signature) frame.spill()
    const operands = frame.take(signature?.takes ?? 0).map((each) => each.code)
    const call = `${frame.constant(code)}(${operands})`
    if (!signature?.gives) {
      frame.emit(`${call};`)
      return
    }
    const below = frame.stack
    frame.stack = [frame.evaluate(call, returns)]
    frame.load(signature.gives)
    frame.stack = below.concat(frame.stack)
  }

  private operator(operator: Operator, offset: number): void {
    const {frame} = this
    const operands = frame.take(operator.takes.length)
    if (operator.target !== undefined) {
      this.assign(operator, operands, offset)
      return
    }
    const codes = operands.map(
      (each, index) => frame.typed(each, operator.takes[index] as Type).code
    )
    const call = `${frame.constant(operator.run)}(${['m', ...codes]})`
    if (!operator.silent) frame.emit(`m.offset=${offset};`)
    if (operator.gives) frame.stack.push(frame.evaluate(call, operator.gives))
    else frame.emit(`${call};`)
  }

  /** A `:=` whose variable is known only when it runs is left to the interpreter. */
  private assign(operator: Operator, operands: Operand[], offset: number): void {
    const {frame} = this
    const [target, value] = operator.target === 0 ? operands : operands.toReversed()
    const variable = target?.literal
    if (typeof variable === 'object' && variable.kind === 'variable') {
      this.store(variable, frame.typed(value as Operand, variable.type), offset)
      return
    }
    const below = frame.stack
    frame.stack = operands
    frame.spill()
    this.leaveToLinker(operator, offset)
    frame.stack = below
  }

  private store(variable: Variable, operand: Operand, offset: number): void {
    const {frame} = this
    const store = `${placeOf(variable)}=`
    if (variable.type === 'integer') {
      frame.emit(`${store}${operand.code};`)
      return
    }
    const {code} = operand
    const fitted = `(m.offset=${offset},${frame.constant(fit)}(m,${code},${frame.constant(variable)}))`
    if (variable.scope === 'entry') frame.emit(`${store}${fitted};`)
    else frame.emit(`${store}${code}.length>${STRING_CAPACITY.global}?${fitted}:${code};`)
  }

  private branch({yes, no, effect}: Node & {kind: 'branch'}): void {
    const {frame} = this
    const condition = `(${frame.pop('integer').code}>0)`
    if (!effect) frame.spill()
    const operands = frame.take(effect ? effect.takes - 1 : 0)
    const below = frame.stack
    const [first, second] = [this.arm(yes, operands, effect), this.arm(no, operands, effect)]
    frame.stack = below
    first.results.forEach((result, index) => {
      frame.stack.push(this.meet(first, result, second, second.results[index] as Operand))
    })
    frame.emit(`if(${condition}){${first.code}}${second.code && `else{${second.code}}`}`)
  }

  private arm(sequence: Sequence, operands: Operand[], effect: Effect | undefined): Arm {
    const {frame} = this
    let results: Operand[] = []
    const code = frame.apart(() => {
      frame.stack = [...operands]
      this.metered(sequence)
      if (!effect) frame.spill()
      results = frame.stack
    })
    return {code, results}
  }

  /** The value that two arms leave in one place of the stack. */
  private meet(first: Arm, one: Operand, second: Arm, other: Operand): Operand {
    if (one === other) return one
    const code = this.declare()
    first.code += `${code}=${one.code};`
    second.code += `${code}=${other.code};`
    return {code, type: one.type === other.type ? one.type : 'any'}
  }

  private loop({test, body, effect, offset}: Node & {kind: 'loop'}): void {
    const {frame} = this
    if (!effect) frame.spill()
    frame.load(effect?.takes ?? 0)
    const operands = frame.take(effect?.takes ?? 0)
    const below = frame.stack
    const carried = operands.map(() => this.declare())
    const results = Array.from({length: effect?.gives ?? 0}, () => this.declare())
    frame.stack = operands
    this.settle(carried, effect)
    let left: Operand[] = []
    const round = frame.apart(() => {
      this.spend(stepsOf(test) + stepsOf(body), offset)
      // Copies, so that the end of a round can set the carried locals in any order.
      for (const code of carried) frame.stack.push(frame.evaluate(code, 'any'))
      this.sequence(test)
      const condition = `(${frame.pop('integer').code}>0)`
      const midway = [...frame.stack]
      const exit = frame.apart(() => {
        left = this.settle(results, effect)
      })
      frame.emit(`if(!${condition}){${exit}break;}`)
      frame.stack = midway
      this.sequence(body)
      this.settle(carried, effect)
    })
    frame.emit(`for(;;){${round}}`)
    frame.stack = below.concat(left)
  }

  private declare(): string {
    const name = this.frame.local()
    this.frame.emit(`var ${name};`)
    return name
  }

  /** Puts the values into agreed locals or, with no static effect, on the stack. */
  private settle(locals: string[], effect: Effect | undefined): Operand[] {
    const {frame} = this
    if (!effect) frame.spill()
    return frame.stack.splice(0).map(({code, type}, index) => {
      frame.emit(`${locals[index]}=${code};`)
      return {code: locals[index] as string, type}
    })
  }
}

function placeOf({scope, index}: Variable): string {
  return scope === 'global' ? `g${index}` : `variables[${index}]`
}
