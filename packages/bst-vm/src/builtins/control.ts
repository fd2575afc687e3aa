import type {Block, Builtin, Callable, Control} from '../language/model.js'
import {interpret, requireEntry} from '../machine/interpret.js'
import type {Machine} from '../machine/machine.js'
import {checkType} from '../machine/values.js'

export const branch: Control = {kind: 'control', name: 'if$', run: runBranch}
export const loop: Control = {kind: 'control', name: 'while$', run: runLoop}
export const callType: Control = {kind: 'control', name: 'call.type$', run: runType}

export const control: Builtin[] = [
  branch,
  loop,
  callType,
  {kind: 'shuffle', name: 'duplicate$', takes: 1, gives: [0, 0]},
  {kind: 'shuffle', name: 'pop$', takes: 1, gives: []},
  {kind: 'shuffle', name: 'skip$', takes: 0, gives: []},
  {kind: 'shuffle', name: 'swap$', takes: 2, gives: [1, 0]}
]

/** The function that `call.type$` calls for the current entry. */
export function typeFunction(machine: Machine): Block | undefined {
  return machine.entry?.handler ?? machine.command?.defaultType
}

function runBranch(machine: Machine): void {
  const otherwise = machine.pop()
  const then = machine.pop()
  const condition = machine.pop()
  if (
    checkType(machine, otherwise, 'function') &&
    checkType(machine, then, 'function') &&
    checkType(machine, condition, 'integer')
  ) {
    call(machine, ((condition as number) > 0 ? then : otherwise) as Callable)
  }
}

function runLoop(machine: Machine): void {
  const body = machine.pop()
  const test = machine.pop()
  const {offset} = machine
  if (!checkType(machine, body, 'function') || !checkType(machine, test, 'function')) return
  for (;;) {
    machine.spend(1)
    call(machine, test as Callable)
    machine.offset = offset
    const condition = machine.pop()
    if (!checkType(machine, condition, 'integer') || (condition as number) <= 0) return
    call(machine, body as Callable)
  }
}

/** Blocks count their own depth, but `if$` and `while$` can also be handed each other. */
function call(machine: Machine, callable: Callable): void {
  const levels = callable.kind === 'control' ? 1 : 0
  machine.descend(levels)
  interpret(machine, callable)
  machine.depth -= levels
}

function runType(machine: Machine): void {
  const block = requireEntry(machine) && typeFunction(machine)
  if (block) interpret(machine, block)
}
