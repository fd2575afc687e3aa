// Compiled code handles only turns in which the style keeps to the language's rules. On a wrong
// type, an empty stack or a value left over it gives up, and the interpreter does the turn again,
// with BibTeX's complaints and recovery. That needs a checkpoint before each turn, which most
// styles never use. So a style starts without them, and at its first fault the whole run restarts.
import {callType, typeFunction} from '../builtins/control.js'
import type {Entry} from '../database/entry.js'
import type {Block, Callable} from '../language/model.js'
import {interpret} from '../machine/interpret.js'
import type {Machine} from '../machine/machine.js'
import {Emitter, type Linked, type Linker} from './emit.js'
import {LARGEST, Lowering} from './lower.js'

/** Compiling recurses as deep as a function nests, and so does the JavaScript engine's parser. */
const TALLEST = 150

/** One object, so no stack is captured. */
const GIVEN_UP = new Error('This turn needs the interpreter')

function giveUp(): never {
  throw GIVEN_UP
}

let allowed: boolean | undefined

/** Whether the host lets us make functions from text. A Content Security Policy may not. */
export function canGenerateCode(): boolean {
  try {
    allowed ??= new Function('return true')() as boolean
  } catch {
    allowed = false
  }
  return allowed
}

/** Compiles the functions of one style, each when an entry first needs it. */
export class Compiler implements Linker {
  readonly #lowering = new Lowering()
  readonly #linked = new Map<Block, Linked>()
  #hasGivenUp = false

  /** Calls `run`, and calls it again if it shows that this style needs checkpoints. */
  attempt<Result>(run: () => Result): Result {
    try {
      return run()
    } catch (error) {
      if (error !== GIVEN_UP) throw error
      this.#hasGivenUp = true
      return run()
    }
  }

  /** Runs one entry's turn. Returns `false`, having changed nothing, if the interpreter must. */
  turn(machine: Machine, target: Callable, entry: Entry): boolean {
    const checkpoint = this.#hasGivenUp ? machine.checkpoint(entry) : undefined
    try {
      if (target === callType) this.callType(machine)
      else this.#runOnStack(machine, target)
      if (machine.stack.length === 0) return true
    } catch (error) {
      // Large functions nested deep can exhaust JavaScript's stack, where small frames would not.
      if (error !== GIVEN_UP && !(error instanceof RangeError)) throw error
    }
    machine.rewind(entry, checkpoint ?? giveUp())
    return false
  }

  callType(machine: Machine): void {
    const block = typeFunction(machine)
    if (block) this.#runOnStack(machine, block)
  }

  link(block: Block): Linked {
    let linked = this.#linked.get(block)
    if (!linked) {
      linked = this.#compile(block)
      this.#linked.set(block, linked)
    }
    return linked
  }

  #runOnStack(machine: Machine, target: Callable): void {
    if (target.kind !== 'block' || machine.depth + target.height > TALLEST) {
      interpret(machine, target)
      return
    }
    const {code, signature} = this.link(target)
    const {stack} = machine
    const takes = signature?.takes ?? 0
    if (stack.length < takes) giveUp()
    machine.descend(target.height)
    const result = takes === 0 ? code(machine) : code(machine, ...stack.splice(-takes))
    machine.depth -= target.height
    if (result !== undefined) machine.push(result)
  }

  #compile(block: Block): Linked {
    const sequence = this.#lowering.lower(block)
    if (sequence.size > LARGEST) {
      const code = (machine: Machine) => void interpret(machine, block)
      return {code, signature: undefined, returns: 'any'}
    }
    const emitter = new Emitter(this)
    const {parameters, returns} = emitter.body(sequence)
    const {constants, code} = emitter.frame
    // The number keeps the engine from treating functions with the same text as one.
    const header = `function f${this.#linked.size}(${['m', ...parameters]})`
    const source = `'use strict';const [${[...constants.values()]}]=k;return (${header}{\n${code}})`
    const make = new Function('giveUp', 'k', source)
    return {code: make(giveUp, [...constants.keys()]), signature: sequence.effect, returns}
  }
}
