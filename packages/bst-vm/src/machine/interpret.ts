import type {Entry} from '../database/entry.js'
import type {
  Block,
  Callable,
  Instruction,
  Operator,
  Shuffle,
  Type,
  Value
} from '../language/model.js'
import {readable} from './encoding.js'
import type {Machine} from './machine.js'
import {checkType, spell} from './values.js'

/** Runs anything that has a name, on the machine's stack, with all of BibTeX's complaints. */
export function interpret(machine: Machine, callable: Callable): void {
  switch (callable.kind) {
    case 'block':
      runBlock(machine, callable)
      break
    case 'operator':
      runOperator(machine, callable)
      break
    case 'shuffle':
      runShuffle(machine, callable)
      break
    case 'control':
      callable.run(machine)
      break
    case 'field': {
      const entry = requireEntry(machine)
      if (entry) machine.push(entry.fields[callable.index] ?? callable.missing)
      break
    }
    case 'variable': {
      const values =
        callable.scope === 'global' ? machine.globals : requireEntry(machine)?.variables
      if (values) machine.push(values[callable.index] as Value)
    }
  }
}

/** The current entry. Under `EXECUTE` there is none, which is the style's fault. */
export function requireEntry(machine: Machine): Entry | undefined {
  if (!machine.entry) machine.styleError('no-entry', "You can't mess with entries here")
  return machine.entry
}

function runBlock(machine: Machine, {body}: Block): void {
  const {trace} = machine.settings
  machine.descend(1)
  machine.spend(body.length + 1)
  for (const instruction of body) {
    machine.offset = instruction.offset
    if (trace) traceStep(machine, instruction)
    if (instruction.kind === 'push') machine.push(instruction.operand)
    else interpret(machine, instruction.operand)
  }
  machine.depth--
}

/** All operands are popped first. Only the topmost one of a wrong type draws a complaint. */
function runOperator(machine: Machine, operator: Operator): void {
  const {takes} = operator
  const c = takes.length > 2 ? machine.pop() : undefined
  const b = takes.length > 1 ? machine.pop() : undefined
  const a = takes.length > 0 ? machine.pop() : undefined
  if (operator.needsEntry && !requireEntry(machine)) return
  const fits =
    (c === undefined || checkType(machine, c, takes[2] as Type)) &&
    (b === undefined || checkType(machine, b, takes[1] as Type)) &&
    (a === undefined || checkType(machine, a, takes[0] as Type))
  const result = fits ? operator.run(machine, a, b, c) : operator.fallback
  if (result !== undefined) machine.push(result)
}

function runShuffle(machine: Machine, {takes, gives}: Shuffle): void {
  const b = takes > 1 ? machine.pop() : undefined
  const a = takes > 0 ? machine.pop() : undefined
  for (const index of gives) machine.push((index === 0 ? a : b) as Value)
}

function traceStep(machine: Machine, {kind, operand, offset}: Instruction): void {
  const {program, entry, depth, stack} = machine
  const show = (text: string): string => readable(text, program.exact)
  machine.settings.trace?.({
    token: show(kind === 'call' ? operand.name : spell(operand)),
    line: program.source.point(offset).line,
    depth,
    entry: entry && show(entry.key),
    stack: stack.map((value) => show(spell(value)))
  })
}
