// The pages of a site cite the same entries over and over. What a turn does depends only on its entry
// and on the variables that it reads, so where those are as they once were, it is replayed.
import type {Entry} from '../database/entry.js'
import type {Call} from '../language/model.js'
import type {Machine} from '../machine/machine.js'
import type {Compiler, Footprint} from './compiler.js'

/** A turn of fewer steps is run in less time than it is recorded. */
const FEWEST_STEPS = 32
/** A command is no longer recorded once so many more of its turns were wasted than replayed. */
const PATIENCE = 100

/** The part of a machine's and an entry's state that is saved whole. */
interface Moment {
  variables: (number | string)[]
  afterColon: boolean
}

export interface Recording extends Footprint {
  /** The settings of the run that can make a difference. */
  conditions: string
  before: Moment
  after: Moment
  /** What was written; nothing stands for `newline$`. */
  output: (string | undefined)[]
  steps: number
}

/** Runs turns with a compiler that tracks globals, or replays them. */
export class Replayer {
  private readonly compiler: Compiler
  private readonly waste = new Map<Call, number>()

  constructor(compiler: Compiler) {
    this.compiler = compiler
  }

  attempt<Result>(run: () => Result): Result {
    return this.compiler.attempt(run)
  }

  release(): void {
    this.compiler.release()
  }

  /** As the compiler's `turn`. */
  turn(machine: Machine, command: Call, entry: Entry): boolean {
    const {recordings} = entry
    const waste = this.waste.get(command) ?? 0
    if (!recordings || waste > PATIENCE) return this.compiler.turn(machine, command, entry)
    this.compiler.release()
    const known = recordings.get(command)
    if (known && applies(known, machine, entry)) {
      if (waste > 0) this.waste.set(command, waste - 1)
      replay(known, machine, entry)
      return true
    }
    const {fuel, output, log} = machine
    const before = momentOf(machine, entry)
    const logged = log.text.length
    const written = output.startCopy()
    const isDone = this.compiler.turn(machine, command, entry)
    output.stopCopy()
    const footprint = this.compiler.takeFootprint()
    const steps = fuel - machine.fuel
    if (known || steps < FEWEST_STEPS) this.waste.set(command, waste + 1)
    const hasOtherEffects = log.text.length > logged || machine.characterCodes.size > 0
    if (footprint && !hasOtherEffects && steps >= FEWEST_STEPS) {
      const {read, left} = footprint
      const {conditions} = machine
      const after = momentOf(machine, entry)
      recordings.set(command, {read, left, conditions, before, after, output: written, steps})
    }
    return isDone
  }
}

function momentOf({afterColon}: Machine, {variables}: Entry): Moment {
  return {variables: variables.slice(), afterColon}
}

function applies(
  {read, conditions, before, steps}: Recording,
  machine: Machine,
  entry: Entry
): boolean {
  const {globals} = machine
  return (
    conditions === machine.conditions &&
    steps <= machine.fuel &&
    before.afterColon === machine.afterColon &&
    before.variables.every((value, index) => value === entry.variables[index]) &&
    read.every(({index, value}) => value === globals[index])
  )
}

function replay({left, after, output, steps}: Recording, machine: Machine, entry: Entry): void {
  for (let index = 0; index < output.length; index++) {
    const text = output[index]
    if (text === undefined) machine.output.newline()
    else machine.output.write(text)
  }
  machine.setGlobals(left)
  machine.afterColon = after.afterColon
  machine.fuel -= steps
  entry.variables = after.variables.slice()
}
