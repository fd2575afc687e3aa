import type {Builtin} from '../language/model.js'
import {arithmetic} from './arithmetic.js'
import {assignment} from './assignment.js'
import {characterCodes} from './character-codes.js'
import {control} from './control.js'
import {oldDialect} from './dialect-098.js'
import {entryAccess} from './entry.js'
import {printing} from './printing.js'
import {strings} from './strings.js'

/** The built-ins of a dialect. Of two with one name, the later counts. */
export function builtins(dialect: '0.99' | '0.98'): Builtin[] {
  const current = [arithmetic, assignment, characterCodes, control, entryAccess, printing, strings]
  return dialect === '0.99' ? current.flat() : [...current.flat(), ...oldDialect]
}
