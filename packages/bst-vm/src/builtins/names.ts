import {
  type NameError,
  type NameParts,
  NO_SEPARATOR,
  parseName,
  putFamilyFirst
} from 'bib-parse/exact'
import {LimitReached} from '../limits.js'
import type {Machine} from '../machine/machine.js'
import type {KnownName} from '../names/cache.js'
import {formatFamilyFirst} from '../names/family-first.js'
import {formatName} from '../names/format.js'
import {operator} from './define.js'

export const names = [
  operator('format.name$', ['string', 'integer', 'string'], 'string', format),
  operator('num.names$', ['string'], 'integer', (machine, list) => {
    const names = machine.names.split(list)
    complainOfBraces(machine, list, names.at(-1))
    return names.length
  })
]

const NAME_ERRORS: Record<NameError, (position: number, list: string) => string> = {
  'comma-at-end': (position, list) => `Name ${position} in "${list}" has a comma at the end`,
  'too-many-commas': (position, list) => `Too many commas in name ${position} of "${list}"`,
  'stray-brace': (position, list) => `Name ${position} of "${list}" isn't brace balanced`
}

/** Name number `position` of `list`, laid out by a pattern such as `{ff~}{ll}`. */
function format(machine: Machine, list: string, position: number, pattern: string): string {
  const {unicode, limits} = machine
  const name = findName(machine, list, position)
  const {pieces, faults} = machine.names.pattern(pattern)
  machine.spend(pattern.length + 2 * name.separators.length)
  machine.separators = unicode ? name.separators : overlay(name.separators, machine.separators)
  for (const error of name.errors) {
    machine.textFault('error', 'bad-name', NAME_ERRORS[error](position, list))
  }
  for (const fault of faults) {
    const words = `The format string "${pattern}" has an illegal brace-level-1 letter`
    if (fault === 'unbalanced') machine.unbalanced(pattern)
    else machine.styleError('bad-name-pattern', words)
  }
  const text =
    name.joint === undefined
      ? formatName(machine, name, pieces, machine.separators)
      : formatFamilyFirst(machine, name, pieces, machine.settings.habits?.putsGivenNameFirst())
  if (text.length <= limits.stringLength) return text
  throw new LimitReached('stringLength', limits, 'A formatted name is too long')
}

/** Asked for a name past the end, BibTeX complains and takes the last. */
function findName(machine: Machine, list: string, position: number): NameParts {
  const names = machine.names.split(list)
  const listed = position > 0 ? names[Math.min(position, names.length) - 1] : undefined
  complainOfBraces(machine, list, listed)
  if (position > names.length) {
    const lack = position === 1 ? 'is no name' : `aren't ${position} names`
    machine.textFault('error', 'bad-name', `There ${lack} in "${list}"`)
  }
  if (listed?.parts) return listed.parts
  const text = listed ? list.slice(listed.start, listed.end) : ''
  machine.spendOn(text)
  const parts = parseName(text, listed?.depth ?? 0, machine.unicode)
  // Styles for pBibTeX order Japanese names themselves.
  if (machine.unicode && machine.program.flavour !== 'pbibtex') putFamilyFirst(parts, text)
  if (listed) listed.parts = parts
  return parts
}

function complainOfBraces(machine: Machine, list: string, name: KnownName | undefined): void {
  for (let count = name?.braceErrors ?? 0; count > 0; count--) machine.unbalanced(list)
}

/** The separators of a name, written over those of the names before it. */
function overlay(separators: string, earlier: string): string {
  if (earlier.startsWith(separators)) return earlier
  const own = separators.replaceAll(NO_SEPARATOR, (_, index: number) => earlier[index] ?? ' ')
  return own + earlier.slice(separators.length)
}
