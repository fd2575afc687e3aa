import {checkLength} from '../builtins/strings.js'
import type {Entry} from '../database/entry.js'
import type {Machine} from '../machine/machine.js'

/** One object, so no stack is captured. */
export const GIVEN_UP = new Error('This turn needs the interpreter')

export function giveUp(): never {
  throw GIVEN_UP
}

/**
 * The variables that all generated functions of a style share: `m`, the machine; `fields`,
 * `variables` and `type`, of the current entry; and `g…`, the style's globals. Until V8 has
 * optimised a function, it reads these many times faster than it reads properties.
 */
export interface Environment {
  /** Evaluates code among the variables. */
  evaluate(code: string): unknown
  /** Takes over a machine's globals. */
  load(machine: Machine): void
  /** Writes the globals back to it. */
  save(): void
  /** Lets go of the machine and all that it holds. */
  clear(): void
  enter(entry: Entry): void
}

export function createEnvironment(globals: number): Environment {
  const each = (write: (index: number) => string): string =>
    Array.from({length: globals}, (_, index) => write(index)).join('')
  const source = `'use strict';
    var m,shortString,fields,variables,type${each((index) => `,g${index}`)};
    function checkLength(text,offset){m.offset=offset;check(m,text.length)}
    return {
      evaluate(code){return eval(code)},
      load(machine){const g=machine.globals;m=machine;shortString=m.shortString;${each((index) => `g${index}=g[${index}];`)}},
      save(){const g=m.globals;${each((index) => `g[${index}]=g${index};`)}},
      clear(){m=fields=variables=undefined;${each((index) => `g${index}=0;`)}},
      enter(entry){fields=entry.fields;variables=entry.variables;type=entry.type}
    }`
  return new Function('giveUp', 'check', source)(giveUp, checkLength)
}

let allowed: boolean | undefined

/** Whether the host lets us make functions from text. A Content Security Policy may not. */
export function canGenerateCode(): boolean {
  try {
    allowed ??= new Function('answer', 'return eval("answer")')(true) as boolean
  } catch {
    allowed = false
  }
  return allowed
}
