// The scope in which generated code runs.
import type {Entry} from '../database/entry.js'
import type {Machine} from '../machine/machine.js'

/** One object, so no stack is captured. */
export const GIVEN_UP = new Error('This call needs the interpreter')

export function giveUp(): never {
  throw GIVEN_UP
}

/**
 * The variables that all generated functions of a style share: `m`, the machine; `fields` and
 * `variables`, of the current entry; and `g…`, the style's globals. Until V8 has
 * optimised a function, it reads these many times faster than it reads properties.
 */
export interface Environment {
  /** Evaluates code among the variables. */
  evaluate(code: string): unknown
  /** With no machine, it lets go of all that belongs to a run. */
  load(machine: Machine | undefined): void
  globals(): Machine['globals']
  enter(entry: Entry): void
}

export function createEnvironment(globals: number): Environment {
  const names = Array.from({length: globals}, (_, index) => `g${index}`)
  const source = `'use strict';
    var m,fields,variables,${names};
    return {
      evaluate(code){return eval(code)},
      load(machine){
        m=machine;fields=variables=undefined;
        ${names.map((name, index) => `${name}=m?.globals[${index}];`).join('')}
      },
      globals(){return [${names}]},
      enter(entry){fields=entry.fields;variables=entry.variables}
    }`
  return new Function('giveUp', source)(giveUp)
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
