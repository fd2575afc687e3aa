import {
  className,
  isCallable,
  STRING_CAPACITY,
  type Value,
  type Variable
} from '../language/model.js'
import {requireEntry} from '../machine/interpret.js'
import {type Machine, OLD_DIALECT} from '../machine/machine.js'
import {checkType, wrongType} from '../machine/values.js'
import {substring} from '../text/substring.js'
import {procedure} from './define.js'

/** BibTeX ends an entry's string with this character, so whatever follows one is lost. */
const END_OF_STRING = '\x7f'

const assign = procedure(
  ':=',
  ['any', 'any'],
  (machine, value, target) => {
    const reversed = isCallable(value) && value.kind === 'variable'
    store(machine, target, value, reversed ? OLD_DIALECT : undefined)
  },
  {target: 1}
)

export const assignment = [assign]

export function store(machine: Machine, target: Value, value: Value, ruleId?: string): void {
  if (!isCallable(target)) {
    wrongType(machine, target, 'a function', ruleId)
  } else if (target.kind !== 'variable') {
    const words = `You can't assign to type ${className(target)}, a nonvariable function class`
    machine.styleError('wrong-type', words)
  } else {
    const values = target.scope === 'global' ? machine.globals : requireEntry(machine)?.variables
    if (!values || !checkType(machine, value, target.type)) return
    values[target.index] =
      typeof value === 'string' ? fit(machine, value, target) : (value as number)
  }
}

/** What a string variable keeps of `text`. */
export function fit(machine: Machine, text: string, {scope}: Variable): string {
  const kept = text.length > STRING_CAPACITY[scope] ? truncate(machine, text, scope) : text
  const end = scope === 'entry' ? kept.indexOf(END_OF_STRING) : -1
  return end === -1 ? kept : kept.slice(0, end)
}

function truncate(machine: Machine, text: string, scope: Variable['scope']): string {
  const capacity = STRING_CAPACITY[scope]
  machine.spend(text.length >> 3)
  // A global variable only points at a field, which therefore fits whatever its length.
  if (scope === 'global' && machine.entry?.fields.includes(text)) return text
  const kept = substring(machine, text, 1, capacity)
  if (kept.length < text.length) {
    const words = `you've exceeded ${capacity}, the ${scope}-string-size,`
    machine.textFault('warning', 'long-string', words, '*Please notify the bibstyle designer*\n')
  }
  return kept
}
