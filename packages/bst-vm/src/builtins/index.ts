import type {Builtin, Flavour} from '../language/model.js'
import {arithmetic} from './arithmetic.js'
import {assignment} from './assignment.js'
import {characterCodes} from './character-codes.js'
import {control} from './control.js'
import {oldDialect} from './dialect-098.js'
import {entryAccess} from './entry.js'
import {names} from './names.js'
import {pbibtex} from './pbibtex.js'
import {printing} from './printing.js'
import {strings} from './strings.js'
import {utf8Bytes} from './utf8-bytes.js'

/** The built-ins for a style. Of two with one name, the later counts. */
export function builtinsFor(dialect: '0.99' | '0.98', flavour: Flavour): Builtin[] {
  const families = [
    arithmetic,
    assignment,
    characterCodes,
    control,
    entryAccess,
    names,
    printing,
    strings
  ]
  if (flavour === 'bytes') families.push(utf8Bytes)
  if (flavour === 'pbibtex') families.push(pbibtex)
  if (dialect === '0.98') families.push(oldDialect)
  return families.flat()
}
