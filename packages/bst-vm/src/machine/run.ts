import type {Compiler} from '../compiler/compiler.js'
import type {Entry} from '../database/entry.js'
import {readDatabase} from '../database/read.js'
import {sortEntries} from '../database/sort.js'
import type {Call, Command} from '../language/model.js'
import {LimitReached} from '../limits.js'
import type {RunOptions} from '../options.js'
import {Budget} from './budget.js'
import {interpret} from './interpret.js'
import {limitReport} from './log.js'
import type {Machine} from './machine.js'
import {print} from './values.js'

/** A `RangeError` under this many calls means that JavaScript's own stack is full. */
const DEEP = 100
/** What it costs to start a call, besides saving the variables. */
const START_STEPS = 32

/** Carries out the commands of a style. */
export class Run {
  entries: Entry[] = []
  private readonly machine: Machine
  private readonly options: RunOptions
  private readonly compiler: Compiler | undefined
  private readonly budget: Budget
  private callsDone = 0
  private passes = 0

  constructor(machine: Machine, options: RunOptions, compiler: Compiler | undefined) {
    this.machine = machine
    this.options = options
    this.compiler = compiler
    this.budget = new Budget(machine.limits.steps)
  }

  start(): void {
    const machine = this.machine
    const {commands} = machine.program
    this.passes = commands.filter(({kind}) => kind === 'iterate' || kind === 'reverse').length
    try {
      for (const command of commands) this.perform(command)
    } catch (error) {
      if (error instanceof LimitReached) this.reportLimit(error)
      else if (error instanceof RangeError && machine.depth > DEEP)
        this.reportLimit(machine.tooDeep())
      else throw error
    }
  }

  private perform(command: Command): void {
    const machine = this.machine
    machine.command = undefined
    machine.entry = undefined
    if (command.kind === 'fault') machine.log.add(command.report)
    else if (command.kind === 'sort') {
      this.charge(this.entries.length * Math.log2(this.entries.length + 1))
      this.entries = sortEntries(this.entries, machine.unicode)
    } else if (command.kind === 'read') {
      this.entries = readDatabase(machine, command.declarations, this.options)
      this.budget.grantFor(this.entries)
    } else if (command.kind === 'execute') this.call(command, undefined)
    else this.iterate(command)
  }

  private iterate(command: Call): void {
    const {entries} = this
    const {onProgress} = this.options
    for (const entry of command.kind === 'reverse' ? entries.toReversed() : entries) {
      this.call(command, entry)
      onProgress?.(++this.callsDone, this.passes * entries.length)
    }
  }

  /** One call of a command's function. */
  private call(command: Call, entry: Entry | undefined): void {
    const machine = this.machine
    const fuel = this.budget.forCall(entry)
    machine.command = command
    machine.entry = entry
    machine.offset = command.offset
    machine.fuel = fuel
    if (!entry || !this.compiler?.call(machine, command, entry)) {
      this.compiler?.release()
      machine.offset = command.offset
      interpret(machine, command.target)
      if (machine.stack.length > 0) this.emptyStack(command)
    }
    this.charge(fuel - machine.fuel + START_STEPS + (machine.globals.length >> 3))
  }

  private charge(steps: number): void {
    if (!this.budget.take(steps)) this.machine.outOfSteps()
  }

  private emptyStack(command: Call): void {
    const machine = this.machine
    const values = machine.stack.splice(0).reverse().map(print)
    machine.offset = command.offset
    machine.spend(values.reduce((sum, value) => sum + value.length, 0))
    const words = `ptr=${values.length}, stack=\n${values.join('\n')}\n---the literal stack isn't empty`
    machine.styleError('stack-not-empty', words)
  }

  private reportLimit(reached: LimitReached): void {
    const machine = this.machine
    const report = limitReport(reached)
    if (!machine.command) {
      machine.log.add({...report, origin: reached.origin})
      return
    }
    const reason = report.reason + machine.context()
    const key = machine.entry?.key
    machine.log.add({...report, reason, log: `${reason}\n`, key, styleOffset: machine.offset})
  }
}
