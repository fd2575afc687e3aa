import {isCallable, type Value} from '../language/model.js'
import type {Machine} from '../machine/machine.js'
import {describe, isNothing, wrongType} from '../machine/values.js'
import {operator, SILENT} from './define.js'

export const arithmetic = [
  operator('+', ['integer', 'integer'], 'integer', (_, a, b) => (a + b) | 0, SILENT),
  operator('-', ['integer', 'integer'], 'integer', (_, a, b) => (a - b) | 0, SILENT),
  operator('<', ['integer', 'integer'], 'integer', (_, a, b) => (a < b ? 1 : 0), SILENT),
  operator('>', ['integer', 'integer'], 'integer', (_, a, b) => (a > b ? 1 : 0), SILENT),
  operator('=', ['any', 'any'], 'integer', equals),
  operator('int.to.str$', ['integer'], 'string', (_, value) => String(value), SILENT)
]

function equals(machine: Machine, a: Value, b: Value): number {
  if (typeof a === 'string' && typeof b === 'string') {
    if (a.length === b.length) machine.fuel -= a.length >> 6
    return a === b ? 1 : 0
  }
  if (typeof a === 'number' && typeof b === 'number') return a === b ? 1 : 0
  if (isNothing(a) || isNothing(b)) return 0
  if (typeof a === 'object' && typeof b === 'object' && isCallable(a) === isCallable(b)) {
    wrongType(machine, b, 'an integer or a string')
  } else {
    const words = `${describe(b)}, ${describe(a)}\n---they aren't the same literal types`
    machine.styleError('wrong-type', words)
  }
  return 0
}
