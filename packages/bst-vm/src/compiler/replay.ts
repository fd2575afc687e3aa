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
/** Once the recordings hold this many characters, all are forgotten. */
const MOST_KEPT = 16_000_000
const VALUE_OVERHEAD = 8

/** The part of a machine's and an entry's state that is saved whole. */
interface Moment {
  variables: (number | string)[]
  afterColon: boolean
}

interface Recording extends Footprint {
  /** The settings of the run that can make a difference. */
  conditions: string
  before: Moment
  after: Moment
  /** What was written; nothing stands for `newline$`. */
  output: (string | undefined)[]
  steps: number
}

/** What is known of one command's turns. */
interface History {
  recordings: WeakMap<object, Recording>
  waste: number
}

/** Runs turns with a compiler that tracks globals, or replays them. */
export class Replayer {
  private readonly compiler: Compiler
  private readonly histories = new Map<Call, History>()
  private kept = 0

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
    const {identity} = entry
    const history = this.historyOf(command)
    if (!identity || history.waste > PATIENCE) return this.compiler.turn(machine, command, entry)
    this.compiler.release()
    const known = history.recordings.get(identity)
    if (known && applies(known, machine, entry)) {
      if (history.waste > 0) history.waste--
      replay(known, machine, entry)
      return true
    }
    const {fuel, conditions} = machine
    const before = momentOf(machine, entry)
    const logged = machine.log.text.length
    const output = machine.output.startCopy()
    const isDone = this.compiler.turn(machine, command, entry)
    machine.output.stopCopy()
    const footprint = this.compiler.takeFootprint()
    const steps = fuel - machine.fuel
    if (known || steps < FEWEST_STEPS) history.waste++
    const hasOtherEffects = machine.log.text.length > logged || machine.characterCodes.size > 0
    if (footprint && !hasOtherEffects && steps >= FEWEST_STEPS) {
      const {read, left} = footprint
      const after = momentOf(machine, entry)
      this.keep(history, identity, {read, left, conditions, before, after, output, steps})
    }
    return isDone
  }

  private historyOf(command: Call): History {
    let history = this.histories.get(command)
    if (!history) {
      history = {recordings: new WeakMap(), waste: 0}
      this.histories.set(command, history)
    }
    return history
  }

  private keep({recordings}: History, identity: object, recording: Recording): void {
    const {read, left, before, after, output} = recording
    recordings.set(identity, recording)
    this.kept += sizeOf(output) + sizeOf(left) + sizeOf(read.map(({value}) => value))
    this.kept += sizeOf(before.variables) + sizeOf(after.variables)
    if (this.kept <= MOST_KEPT) return
    this.histories.clear()
    this.kept = 0
  }
}

function sizeOf(values: readonly (number | string | undefined)[]): number {
  let size = VALUE_OVERHEAD * values.length
  for (let index = 0; index < values.length; index++) {
    const value = values[index]
    if (typeof value === 'string') size += value.length
  }
  return size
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
