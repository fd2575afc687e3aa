import {isEmpty} from '../builtins/entry.js'
import {concatenate} from '../builtins/strings.js'
import type {Operator} from '../language/model.js'

/** Takes the code of the operands, and of a call of the built-in for the cases that it leaves. */
type Shortcut = (operands: string[], call: () => string) => string

const ARITHMETIC = new Map<string, Shortcut>([
  ['+', ([a, b]) => `${a}+${b}|0`],
  ['-', ([a, b]) => `${a}-${b}|0`],
  ['<', ([a, b]) => `${a}<${b}?1:0`],
  ['>', ([a, b]) => `${a}>${b}?1:0`]
])

/** JavaScript for the usual case of the most used built-ins, where a call would cost the most. */
export function shortcutFor({name, run}: Operator): Shortcut | undefined {
  if (run === (concatenate as unknown)) {
    return ([a, b], call) => `${a}.length+${b}.length>m.shortString?${call()}:${a}+${b}`
  }
  if (run === (isEmpty as unknown)) {
    return ([a], call) => `${a}===''?1:typeof ${a}==='string'&&${a}.charCodeAt(0)>32?0:${call()}`
  }
  return ARITHMETIC.get(name)
}
