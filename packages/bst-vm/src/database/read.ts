import type {BibInput} from 'bib-parse'
import type {Declarations} from '../language/model.js'
import {internal} from '../machine/encoding.js'
import type {Machine} from '../machine/machine.js'
import type {RunOptions} from '../options.js'
import type {Entry} from './entry.js'
import {readExactly} from './read-exactly.js'
import {readForgivingly} from './read-forgivingly.js'

/** The command `READ`. Sets the machine's preamble, and returns the entries to list. */
export function readDatabase(
  machine: Machine,
  declarations: Declarations,
  {bib = [], cite = ['*']}: RunOptions
): Entry[] {
  const {exact} = machine.program
  const inputs: readonly BibInput[] = Array.isArray(bib) ? bib : [bib]
  const keys = cite.map((key) => internal(key, exact))
  const read = exact ? readExactly : readForgivingly
  const {list, preambles} = read(machine, declarations, inputs, keys)
  machine.preamble = machine.settings.preambleLines
    ? preambles.map(asOwnLines).join('')
    : preambles.join('')
  return list.finish()
}

function asOwnLines(preamble: string): string {
  const text = preamble.replace(/\r\n?/g, '\n').replace(/^[ \t\n]+/, '')
  let end = text.length
  while (end > 0 && ' \t\n'.includes(text.charAt(end - 1))) end--
  return end === 0 ? '' : `${text.slice(0, end)}\n`
}
