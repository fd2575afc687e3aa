// Checks the types of values on the stack, and words them for BibTeX's complaints.
import {isCallable, type Type, type Value} from '../language/model.js'
import type {Machine} from './machine.js'

const TYPE_NAMES = {integer: 'an integer', string: 'a string', function: 'a function'}

export function hasType(value: Value, type: Type): boolean {
  if (type === 'string') return typeof value === 'string'
  if (type === 'integer') return typeof value === 'number'
  return type === 'any' || isCallable(value)
}

export function isNothing(value: Value): boolean {
  return typeof value === 'object' && value.kind === 'nothing'
}

/** Whether a value has a type. If not, complains as BibTeX does. */
export function checkType(machine: Machine, value: Value, type: Type): boolean {
  if (type === 'any' || hasType(value, type)) return true
  wrongType(machine, value, TYPE_NAMES[type])
  return false
}

export function wrongType(
  machine: Machine,
  value: Value,
  wanted: string,
  ruleId = 'wrong-type'
): void {
  if (isNothing(value)) return
  machine.styleError(ruleId, `${describe(value)}, not ${wanted},`)
}

/** A value as BibTeX's complaints name it. */
export function describe(value: Value): string {
  if (typeof value === 'number') return `${value} is an integer literal`
  if (typeof value === 'string') return `"${value}" is a string literal`
  return `\`${print(value)}' is a ${isCallable(value) ? 'function literal' : 'missing field'}`
}

/** A value as `top$` and `stack$` print it. */
export function print(value: Value): string {
  if (typeof value !== 'object') return String(value)
  return value.kind === 'nothing' ? 'Empty literal' : value.name
}

/** A value as a style would spell it, for a trace. */
export function spell(value: Value): string {
  if (typeof value === 'number') return `#${value}`
  if (typeof value === 'string') return `"${value}"`
  if (value.kind === 'nothing') return '<nothing>'
  if (value.kind === 'missing') return `<missing ${value.name}>`
  return value.name.startsWith("'") ? '{...}' : `'${value.name}`
}
