// The built-ins that ask about the current entry and its fields.
import {isBlank, SPACE} from 'bib-util'
import type {Entry} from '../database/entry.js'
import type {Value} from '../language/model.js'
import type {Machine} from '../machine/machine.js'
import {wrongType} from '../machine/values.js'
import {operator} from './define.js'

const OF_ENTRY = {needsEntry: true}

export const entryAccess = [
  operator('cite$', [], 'string', ({entry}) => (entry as Entry).key, OF_ENTRY),
  operator('type$', [], 'string', ({entry}) => (entry as Entry).type, OF_ENTRY),
  operator('missing$', ['any'], 'integer', isMissing, OF_ENTRY),
  operator('empty$', ['any'], 'integer', isEmpty),
  operator('preamble$', [], 'string', (machine) => machine.preamble)
]

function isMissing(machine: Machine, value: Value): number {
  if (typeof value === 'string') return 0
  if (typeof value === 'object' && value.kind === 'missing') return 1
  wrongType(machine, value, 'a string or missing field')
  return 0
}

function isEmpty(machine: Machine, value: Value): number {
  if (typeof value !== 'string') return isMissing(machine, value)
  if (value !== '' && value.charCodeAt(0) > SPACE) return 0
  machine.spend(value.length >> 2)
  return isBlank(value) ? 1 : 0
}
