import type {Builtin, Value} from '../language/model.js'
import type {Machine} from '../machine/machine.js'
import {print} from '../machine/values.js'
import {procedure, SILENT} from './define.js'

const LINE_STEPS = 16

export const printing: Builtin[] = [
  procedure('write$', ['string'], write, SILENT),
  procedure(
    'newline$',
    [],
    (machine) => {
      machine.spend(LINE_STEPS)
      machine.output.newline()
    },
    SILENT
  ),
  procedure('warning$', ['string'], (machine, reason) => {
    const log = `Warning--${reason}\n`
    machine.reportOnEntry({severity: 'warning', ruleId: 'style-warning', reason, log})
  }),
  procedure('top$', ['any'], show),
  {
    kind: 'control',
    name: 'stack$',
    run(machine) {
      while (machine.stack.length > 0) show(machine, machine.pop())
    }
  }
]

export function write(machine: Machine, text: string): void {
  machine.spend(text.length + LINE_STEPS)
  machine.output.write(text)
}

function show(machine: Machine, value: Value): void {
  const reason = print(value)
  const log = `${reason}\n`
  const place = {key: machine.entry?.key, styleOffset: machine.offset}
  machine.report({severity: 'info', ruleId: 'style-output', reason, log, ...place})
}
