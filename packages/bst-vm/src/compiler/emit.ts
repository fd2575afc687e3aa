// The second step of compiling: from the lowered tree to JavaScript. In the generated code `m` is
// the machine, `e` the current entry, `g` the globals, `k…` are constants and `v…` locals.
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
import {interpret} from '../machine/interpret.js'
import type {Machine} from '../machine/machine.js'
import {Frame, type Operand} from './frame.js'
import type {Effect, Node, Sequence} from './lower.js'
import {shortcutFor} from './shortcuts.js'

export interface Linked {
  code: (machine: Machine, ...operands: Value[]) => Value | undefined
  /** Without one, the function takes and leaves its values on the real stack. */
  signature: Effect | undefined
  /** The type of the value that it returns. */
  returns: Type
}

export interface Linker {
  link(block: Block): Linked
  callType(machine: Machine): void
}

/** An arm of a branch is charged to the code around it unless it is larger than this. */
const FREE_ARM_SIZE = 32
const SHORT_STRING = 64

export class Emitter {
  readonly frame = new Frame()
  readonly #linker: Linker

  constructor(linker: Linker) {
    this.#linker = linker
  }

  /** Writes a function's body. Of several results it returns the top one, and pushes the others. */
  body(sequence: Sequence): {parameters: string[]; returns: Type} {
    const {frame} = this
    const parameters = Array.from({length: sequence.effect?.takes ?? 0}, () => frame.local())
    frame.stack = parameters.map((code) => ({code, type: 'any'}))
    frame.emit('const e=m.entry,g=m.globals;')
    this.#spend(sequence.nodes.length)
    this.#sequence(sequence)
    const result = sequence.effect && frame.stack.pop()
    frame.spill()
    if (result) frame.emit(`return ${result.code};`)
    return {parameters, returns: result?.type ?? 'any'}
  }

  #spend(steps: number, offset?: number): void {
    const place = offset === undefined ? '' : `m.offset=${offset},`
    this.frame.emit(`if((m.fuel-=${steps + 1})<0)${place}m.outOfSteps();`)
  }

  #sequence({nodes}: Sequence): void {
    for (const node of nodes) this.#node(node)
  }

  #node(node: Node): void {
    if (node.kind === 'push') this.frame.stack.push(this.#literal(node.operand))
    else if (node.kind === 'call') this.#call(node.operand, node.offset)
    else if (node.kind === 'assign') this.#assign(node.variable, node.offset)
    else if (node.kind === 'branch') this.#branch(node)
    else this.#loop(node)
  }

  #literal(value: number | string | Callable): Operand {
    if (typeof value === 'number') return {code: `(${value})`, type: 'integer'}
    const code = this.frame.constant(value)
    if (typeof value === 'object') return {code, type: 'function'}
    return {code, type: 'string', short: value.length < SHORT_STRING}
  }

  #call(callable: Callable, offset: number): void {
    const {frame} = this
    if (callable.kind === 'block') this.#invoke(this.#linker.link(callable))
    else if (callable.kind === 'operator') this.#operator(callable, offset)
    else if (callable.kind === 'variable') frame.pushResult(place(callable), callable.type)
    else if (callable.kind === 'field') {
      frame.pushResult(`e.fields[${callable.index}]??${frame.constant(callable.missing)}`, 'any')
    } else if (callable.kind === 'shuffle') {
      const operands = frame.take(callable.takes)
      for (const index of callable.gives) frame.stack.push(operands[index] as Operand)
    } else {
      frame.spill()
      frame.emit(`m.offset=${offset};`)
      if (callable === callType) frame.emit(`${frame.constant(this.#linker)}.callType(m);`)
      else frame.emit(`${frame.constant(interpret)}(m,${frame.constant(callable)});`)
    }
  }

  #invoke({code, signature, returns}: Linked): void {
    const {frame} = this
    if (!signature) frame.spill()
    const operands = frame.take(signature?.takes ?? 0).map((operand) => `,${operand.code}`)
    const call = `${frame.constant(code)}(m${operands.join('')})`
    if (!signature?.gives) {
      frame.emit(`${call};`)
      return
    }
    const below = frame.stack.splice(0)
    frame.pushResult(call, returns)
    frame.load(signature.gives)
    frame.stack = below.concat(frame.stack)
  }

  #operator(operator: Operator, offset: number): void {
    const {frame} = this
    const operands = frame.take(operator.takes.length)
    const [a, b] = operands as [Operand, Operand]
    if (operator.name === '=' && (isCheap(a) || isCheap(b))) {
      const {type} = isCheap(a) ? a : b
      frame.pushResult(`${frame.checked(a, type)}===${frame.checked(b, type)}?1:0`, 'integer')
      return
    }
    const codes = operands.map((each, index) => frame.checked(each, operator.takes[index] as Type))
    const call = (): string => {
      const code = `${frame.constant(operator.run)}(${['m', ...codes]})`
      return operator.silent ? code : `(m.offset=${offset},${code})`
    }
    const code = shortcutFor(operator)?.(codes, call) ?? call()
    if (operator.gives) frame.pushResult(code, operator.gives)
    else frame.emit(`${code};`)
  }

  #assign(variable: Variable, offset: number): void {
    const {frame} = this
    const value = frame.pop(variable.type)
    const fitted = `${frame.constant(fit)}(m,${value},${frame.constant(variable)})`
    const store = `${place(variable)}=`
    if (variable.type === 'integer') frame.emit(`${store}${value};`)
    else if (variable.scope === 'entry') frame.emit(`m.offset=${offset};${store}${fitted};`)
    else {
      const tooLong = `${value}.length>${STRING_CAPACITY.global}`
      frame.emit(`${store}${tooLong}?(m.offset=${offset},${fitted}):${value};`)
    }
  }

  #branch({yes, no, effect}: Node & {kind: 'branch'}): void {
    const {frame} = this
    const condition = frame.pop('integer')
    if (!effect) frame.spill()
    const operands = frame.take(effect ? effect.takes - 1 : 0)
    const below = frame.stack
    const results = this.#declare(effect?.gives ?? 0)
    const arm = (sequence: Sequence): Operand[] => {
      frame.stack = [...operands]
      if (sequence.size > FREE_ARM_SIZE) this.#spend(sequence.nodes.length)
      this.#sequence(sequence)
      return this.#settle(results, effect)
    }
    frame.emit(`if(${condition}>0){`)
    const first = arm(yes)
    frame.emit('}else{')
    const second = arm(no)
    frame.emit('}')
    frame.stack = below.concat(
      first.map(({code, type}, index) => ({
        code,
        type: type === second[index]?.type ? type : 'any'
      }))
    )
  }

  #loop({test, body, effect, offset}: Node & {kind: 'loop'}): void {
    const {frame} = this
    if (!effect) frame.spill()
    const operands = frame.take(effect?.takes ?? 0)
    const below = frame.stack
    const carried = this.#declare(operands.length)
    const results = this.#declare(effect?.gives ?? 0)
    frame.stack = operands
    this.#settle(carried, effect)
    frame.emit('for(;;){')
    this.#spend(test.nodes.length + body.nodes.length, offset)
    // Copies, so that the end of a round can set the carried locals in any order.
    for (const code of carried) frame.pushResult(code, 'any')
    this.#sequence(test)
    frame.emit(`if(${frame.pop('integer')}<=0){`)
    const midway = [...frame.stack]
    const left = this.#settle(results, effect)
    frame.emit('break;}')
    frame.stack = midway
    this.#sequence(body)
    this.#settle(carried, effect)
    frame.emit('}')
    frame.stack = below.concat(left)
  }

  #declare(count: number): string[] {
    const names = Array.from({length: count}, () => this.frame.local())
    if (count > 0) this.frame.emit(`let ${names};`)
    return names
  }

  /** Where paths meet: puts the values into agreed locals or, with no static effect, on the stack. */
  #settle(locals: string[], effect: Effect | undefined): Operand[] {
    const {frame} = this
    if (!effect) frame.spill()
    return frame.stack.splice(0).map(({code, type}, index) => {
      frame.emit(`${locals[index]}=${code};`)
      return {code: locals[index] as string, type}
    })
  }
}

function place({scope, index}: Variable): string {
  return scope === 'global' ? `g[${index}]` : `e.variables[${index}]`
}

/** Whether `===` with this operand needs no charge for the length of a string. */
function isCheap({type, short}: Operand): boolean {
  return type === 'integer' || short === true
}
