import {
  type NameError,
  type NameParts,
  NO_SEPARATOR,
  parseName,
  putFamilyFirst
} from 'bib-parse/exact'
import {
  braceBalance,
  characterEnd,
  groupEnd,
  LEFT_BRACE,
  opensSpecial,
  RIGHT_BRACE,
  TIE
} from 'bib-util'
import {LimitReached} from '../limits.js'
import type {Machine} from '../machine/machine.js'
import {formatFamilyFirst} from './family-first.js'
import {initial} from './initial.js'
import {complainOfBraces, type KnownName} from './list.js'
import type {PartPattern, PatternFault, Piece} from './pattern.js'

/** Text of fewer characters than this is tied to what follows. */
const LONG_ENOUGH = 3

/** `format.name$`: name number `position` of `list`, laid out by a pattern such as `{ff~}{ll}`. */
export function formatName(
  machine: Machine,
  list: string,
  position: number,
  patternText: string
): string {
  const listed = findName(machine, list, position)
  if (!listed.parts) {
    machine.spendOn(listed.text)
    listed.parts = parseName(listed.text, listed.depth, machine.unicode)
    if (machine.program.putsFamilyFirst) putFamilyFirst(listed.parts, listed.text)
  }
  const name = listed.parts
  machine.spend(patternText.length + 2 * name.separators.length)
  machine.separators = machine.unicode
    ? name.separators
    : overlay(name.separators, machine.separators)
  const {pieces, faults} = machine.names.pattern(machine, patternText)
  for (const error of name.errors) complainOfName(machine, error, list, position)
  for (const fault of faults) complainOfPattern(machine, fault, patternText)
  if (name.joint !== undefined) return formatFamilyFirst(name, pieces)
  const writer = new NameWriter(machine, name)
  for (const piece of pieces) writer.write(piece)
  return writer.result
}

/** Asked for a name past the end, BibTeX complains and takes the last. */
function findName(machine: Machine, list: string, position: number): KnownName {
  const names = machine.names.split(machine, list)
  const index = Math.min(position, names.length) - 1
  const listed = index < 0 ? undefined : names[index]
  if (listed?.braceErrors) complainOfBraces(machine, list, listed)
  if (position > names.length) {
    const lack = position === 1 ? 'is no name' : `aren't ${position} names`
    machine.textFault('error', 'bad-name', `There ${lack} in "${list}"`)
  }
  return listed ?? {text: '', braceErrors: 0, depth: 0, parts: undefined}
}

function complainOfName(machine: Machine, fault: NameError, list: string, position: number): void {
  const words = {
    'comma-at-end': `Name ${position} in "${list}" has a comma at the end`,
    'too-many-commas': `Too many commas in name ${position} of "${list}"`,
    'stray-brace': `Name ${position} of "${list}" isn't brace balanced`
  }
  machine.textFault('error', 'bad-name', words[fault])
}

function complainOfPattern(machine: Machine, fault: PatternFault, pattern: string): void {
  if (fault === 'unbalanced') machine.unbalanced(pattern)
  else {
    const words = `The format string "${pattern}" has an illegal brace-level-1 letter`
    machine.styleError('bad-name-pattern', words)
  }
}

/** The separators of a name, written over those of the names before it. */
function overlay(separators: string, earlier: string): string {
  if (earlier.startsWith(separators)) return earlier
  if (!separators.includes(NO_SEPARATOR)) return separators + earlier.slice(separators.length)
  let merged = ''
  for (let index = 0; index < separators.length; index++) {
    merged += separators[index] === NO_SEPARATOR ? (earlier[index] ?? ' ') : separators[index]
  }
  return merged + earlier.slice(separators.length)
}

class NameWriter {
  result = ''
  private readonly machine: Machine
  private readonly name: NameParts
  /** BibTeX does not reset this between its counts, so one that ends in a group skews the next. */
  private depth: number

  constructor(machine: Machine, name: NameParts) {
    this.machine = machine
    this.name = name
    this.depth = name.depth
  }

  write(piece: Piece): void {
    if (typeof piece === 'string') this.result += piece
    else this.writePart(piece)
  }

  private writePart(pattern: PartPattern): void {
    const machine = this.machine
    const start = partStart(this.name, pattern.part)
    const end = partEnd(this.name, pattern.part)
    if (start === end && pattern.part) return
    machine.spend(this.result.length >> 7)
    let text = pattern.before
    for (let index = start; index < end; index++) {
      const token = index < 0 ? '' : (this.name.tokens[index] as string)
      text += pattern.whole ? token : initial(token, machine.unicode)
      if (index + 1 < end) {
        if (pattern.between === undefined && !pattern.whole) text += '.'
        text += pattern.between ?? this.separator(text, index + 1, end)
      }
      machine.spend(token.length + (text.length >> 5) + 4)
      if (this.result.length + text.length > machine.limits.stringLength) {
        throw new LimitReached('stringLength', machine.limits, 'A formatted name is too long')
      }
    }
    this.append(text + pattern.after)
  }

  /** A hyphen or tie of the name is kept. Otherwise the last token, and a short start, are tied. */
  private separator(text: string, next: number, end: number): string {
    const typed = this.machine.separators.charAt(next)
    if (typed === '-' || typed === '~') return typed
    return next === end - 1 || !this.isLong(text) ? '~' : ' '
  }

  /** A tie that ends a group stays only after short text. Two ties make one that always stays. */
  private append(text: string): void {
    const whole = this.result + text
    if (!endsInTie(text === '' ? whole : text)) {
      this.result = whole
      return
    }
    const rest = text.slice(0, -1)
    const untied = text === '' ? whole.slice(0, -1) : this.result + rest
    if (endsInTie(rest === '' ? untied : rest)) this.result = untied
    else this.result = untied + (this.isLong(rest) ? ' ' : '~')
  }

  /** Here a special character counts once, but other braces count too. */
  private isLong(text: string): boolean {
    let characters = 0
    for (let index = 0; index < text.length && characters < LONG_ENOUGH; characters++) {
      const code = text.charCodeAt(index)
      if (code === LEFT_BRACE && ++this.depth === 1 && opensSpecial(text, index)) {
        const end = groupEnd(text, index + 1, 1)
        this.depth = braceBalance(text, index, end)
        index = end
      } else {
        if (code === RIGHT_BRACE) this.depth--
        index = characterEnd(text, index, this.machine.unicode)
      }
    }
    return characters === LONG_ENOUGH
  }
}

function endsInTie(text: string): boolean {
  return text !== '' && text.charCodeAt(text.length - 1) === TIE
}

function partStart(name: NameParts, part: PartPattern['part']): number {
  if (part === 'f') return name.firstStart
  if (part === 'v') return name.vonStart
  return part === 'l' ? name.vonEnd : part === 'j' ? name.lastEnd : 0
}

function partEnd(name: NameParts, part: PartPattern['part']): number {
  if (part === 'f') return name.firstEnd
  if (part === 'v') return name.vonEnd
  return part === 'l' ? name.lastEnd : part === 'j' ? name.jrEnd : 0
}
