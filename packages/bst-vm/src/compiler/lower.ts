// The first step of compiling: from a flat list of instructions to a tree of branches and loops,
// with each part's effect on the stack where that does not depend on the data.
import {branch, loop} from '../builtins/control.js'
import type {Block, Callable, Instruction} from '../language/model.js'

/** Code reaches `takes` values down into the stack, and leaves `gives` in their place. */
export interface Effect {
  takes: number
  gives: number
}

export type Node =
  | Instruction
  | {kind: 'branch'; yes: Sequence; no: Sequence; effect: Effect | undefined}
  | {kind: 'loop'; test: Sequence; body: Sequence; effect: Effect | undefined; offset: number}

export interface Sequence {
  nodes: Node[]
  effect: Effect | undefined
  /** The number of nodes, nested ones included. */
  size: number
  /** The most nodes that one run of it can reach, short of those that are charged for apart. */
  reach: number
}

/** A function of more nodes than this is left to the interpreter: it would need too many locals. */
export const LARGEST = 5000
/** Code that moves more values than this is left on the real stack. */
const MOST_LOCALS = 16

/** A function or an arm is charged to the code around it, unless it can reach more than this. */
const UNMETERED_REACH = 256
/** Making a string or storing a value counts as this many nodes more. */
const STRING_WORK = 8

const NO_EFFECT: Effect = {takes: 0, gives: 0}
const PUSH: Effect = {takes: 0, gives: 1}
const POP: Effect = {takes: 1, gives: 0}

export class Lowering {
  private readonly done = new Map<Block, Sequence>()

  lower(block: Block): Sequence {
    let sequence = this.done.get(block)
    if (!sequence) {
      const nodes: Node[] = []
      for (const instruction of block.body) this.add(nodes, instruction)
      sequence = this.sequence(nodes)
      this.done.set(block, sequence)
    }
    return sequence
  }

  /** The function's signature, if it can take its operands and give its results as locals. */
  private signature(block: Block): Effect | undefined {
    const {effect, size} = this.lower(block)
    return size > LARGEST ? undefined : effect
  }

  private add(nodes: Node[], instruction: Instruction): void {
    const {kind, operand, offset} = instruction
    const [first, second] = [quoted(nodes.at(-2)), quoted(nodes.at(-1))]
    if (kind === 'call' && (operand === branch || operand === loop) && first && second) {
      const join = operand === branch ? toBranch : toLoop
      nodes.splice(-2, 2, join(this.operand(first, offset), this.operand(second, offset), offset))
    } else nodes.push(instruction)
  }

  /** The code of an operand of `if$` or `while$`. */
  private operand(operand: Callable, offset: number): Sequence {
    if (operand.kind === 'block' && operand.name.startsWith("'")) return this.lower(operand)
    return this.sequence([{kind: 'call', operand, offset}])
  }

  private sequence(nodes: Node[]): Sequence {
    let effect: Effect | undefined = NO_EFFECT
    let size = 0
    let reach = 0
    for (const node of nodes) {
      effect = chain(effect, this.effect(node))
      size += 1 + innerSize(node)
      reach += 1 + this.innerReach(node)
    }
    return {nodes, effect, size, reach}
  }

  private innerReach(node: Node): number {
    if (node.kind === 'branch') return Math.max(unmeteredReach(node.yes), unmeteredReach(node.no))
    if (node.kind !== 'call') return 0
    const {operand} = node
    if (operand.kind === 'block') return unmeteredReach(this.lower(operand))
    if (operand.kind !== 'operator') return 0
    return operand.gives === 'string' || operand.target !== undefined ? STRING_WORK : 0
  }

  private effect(node: Node): Effect | undefined {
    if (node.kind === 'push') return PUSH
    if (node.kind !== 'call') return node.effect
    const {operand} = node
    switch (operand.kind) {
      case 'block':
        return this.signature(operand)
      case 'operator':
        return {takes: operand.takes.length, gives: operand.gives ? 1 : 0}
      case 'shuffle':
        return {takes: operand.takes, gives: operand.gives.length}
      case 'control':
        return undefined
      default:
        return PUSH
    }
  }
}

export function isMetered({reach}: Sequence): boolean {
  return reach > UNMETERED_REACH
}

function unmeteredReach(sequence: Sequence): number {
  return isMetered(sequence) ? 0 : sequence.reach
}

/** What one run is charged. Its arms and callees count for less, as it seldom takes the longest way. */
export function stepsOf({nodes, reach}: Sequence): number {
  return nodes.length + ((reach - nodes.length) >> 2)
}

function quoted(node: Node | undefined): Callable | undefined {
  return node?.kind === 'push' && typeof node.operand === 'object' ? node.operand : undefined
}

function innerSize(node: Node): number {
  if (node.kind === 'branch') return node.yes.size + node.no.size
  return node.kind === 'loop' ? node.test.size + node.body.size : 0
}

/** A branch has a static effect when both arms change the depth alike. */
function toBranch(yes: Sequence, no: Sequence): Node {
  let effect: Effect | undefined
  if (yes.effect && no.effect && change(yes.effect) === change(no.effect)) {
    effect = chain(POP, yes.effect.takes > no.effect.takes ? yes.effect : no.effect)
  }
  return {kind: 'branch', yes, no, effect}
}

/** A loop has a static effect when a whole round leaves the depth as it was. */
function toLoop(test: Sequence, body: Sequence, offset: number): Node {
  const exit = chain(test.effect, POP)
  const round = chain(exit, body.effect)
  const effect = round && change(round) === 0 ? chain(round, exit) : undefined
  return {kind: 'loop', test, body, effect, offset}
}

function change({takes, gives}: Effect): number {
  return gives - takes
}

function chain(first: Effect | undefined, second: Effect | undefined): Effect | undefined {
  if (!first || !second) return undefined
  const takes = first.takes + Math.max(0, second.takes - first.gives)
  const gives = second.gives + Math.max(0, first.gives - second.takes)
  return takes > MOST_LOCALS || gives > MOST_LOCALS ? undefined : {takes, gives}
}
