// Compiled code handles only entries for which the style keeps to the language's rules. On a wrong
// type, an empty stack or a value left over it gives up, and the interpreter does the entry again,
// with BibTeX's complaints and recovery. That needs a checkpoint before each entry, which most
// styles never use. So a style starts without them, and at its first fault the whole run restarts.
import {callType, typeFunction} from '../builtins/control.js'
import type {Entry} from '../database/entry.js'
import type {Block, Call, Callable, Program} from '../language/model.js'
import {interpret} from '../machine/interpret.js'
import type {Machine} from '../machine/machine.js'
import {Emitter, type Linked, type Linker} from './emit.js'
import {
  canGenerateCode,
  createEnvironment,
  type Environment,
  GIVEN_UP,
  giveUp
} from './environment.js'
import {isMetered, LARGEST, Lowering, stepsOf} from './lower.js'

/** Compiling recurses as deep as a function nests, and so does the JavaScript engine's parser. */
const TALLEST = 150

/** Going between compiled code and the interpreter copies every global. Real styles have few. */
const MOST_GLOBALS = 500

export function canCompile({globals}: Program): boolean {
  return globals.length <= MOST_GLOBALS && canGenerateCode()
}

/** Compiles the functions of one style, each when an entry first needs it. */
export class Compiler implements Linker {
  private readonly lowering = new Lowering()
  private readonly linked = new Map<Block, Linked>()
  private readonly environment: Environment
  /** The machine whose globals are in the environment. */
  private machine: Machine | undefined = undefined
  private hasGivenUp = false

  constructor({globals}: Program) {
    this.environment = createEnvironment(globals.length)
  }

  /** Calls `run`, and calls it again if it shows that this style needs checkpoints. */
  attempt<Result>(run: () => Result): Result {
    try {
      return run()
    } catch (error) {
      if (error !== GIVEN_UP) throw error
      this.hasGivenUp = true
      return run()
    } finally {
      this.release()
    }
  }

  /** Runs a command for one entry. Returns `false`, having changed nothing, if the interpreter must. */
  call(machine: Machine, {target}: Call, entry: Entry): boolean {
    if (this.machine !== machine) this.borrow(machine)
    const checkpoint = this.hasGivenUp ? machine.checkpoint(entry) : undefined
    this.environment.enter(entry)
    try {
      if (target === callType) this.callType(machine)
      else this.runOnStack(machine, target)
      if (machine.stack.length === 0) return true
    } catch (error) {
      // Large functions nested deep can exhaust JavaScript's stack, where small frames would not.
      if (error !== GIVEN_UP && !(error instanceof RangeError)) throw error
    }
    this.release()
    machine.rewind(entry, checkpoint ?? giveUp())
    return false
  }

  /** Gives the machine its globals back, as the interpreter needs. */
  release(): void {
    if (!this.machine) return
    this.machine.globals = this.environment.globals()
    this.machine.borrower = undefined
    this.machine = undefined
    this.environment.load(undefined)
  }

  callType(machine: Machine): void {
    const block = typeFunction(machine)
    if (block) this.runOnStack(machine, block)
  }

  interpret(machine: Machine, callable: Callable): void {
    machine.spend(2 * machine.globals.length)
    this.release()
    interpret(machine, callable)
    this.borrow(machine)
    this.environment.enter(machine.entry as Entry)
  }

  link(block: Block): Linked {
    let linked = this.linked.get(block)
    if (!linked) {
      linked = this.compile(block)
      this.linked.set(block, linked)
    }
    return linked
  }

  private borrow(machine: Machine): void {
    this.release()
    this.environment.load(machine)
    this.machine = machine
    machine.borrower = this.environment
  }

  private runOnStack(machine: Machine, target: Callable): void {
    if (target.kind !== 'block' || machine.depth + target.height > TALLEST) {
      this.interpret(machine, target)
      return
    }
    const {code, signature, steps} = this.link(target)
    const takes = signature?.takes ?? 0
    if (machine.stack.length < takes) giveUp()
    machine.descend(target.height)
    machine.spend(steps)
    const result = takes === 0 ? code() : code(...machine.stack.splice(-takes))
    machine.depth -= target.height
    if (result !== undefined) machine.push(result)
  }

  private compile(block: Block): Linked {
    const sequence = this.lowering.lower(block)
    if (sequence.size > LARGEST) {
      const code = () => void this.interpret(this.machine as Machine, block)
      return {code, signature: undefined, returns: 'any', steps: 0}
    }
    const emitter = new Emitter(this)
    const {parameters, returns} = emitter.body(sequence)
    const {constants, code} = emitter.frame
    // The number keeps the engine from treating functions with the same text as one.
    const header = `function f${this.linked.size}(${parameters})`
    const source = `(function(${[...constants.values()]}){return (${header}{${code}})})`
    const make = this.environment.evaluate(source) as (...constants: unknown[]) => Linked['code']
    const steps = isMetered(sequence) ? 0 : stepsOf(sequence)
    return {code: make(...constants.keys()), signature: sequence.effect, returns, steps}
  }
}
