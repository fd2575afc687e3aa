// Default mode learns about a style by running it on invented entries, which works
// however the style is written.
import type {Program} from '../language/model.js'
import {defaultLimits} from '../limits.js'
import {Machine, type Settings} from '../machine/machine.js'
import {Run} from '../machine/run.js'

const SETTINGS: Settings = {
  minCrossrefs: 2,
  wrap: false,
  preambleLines: false,
  // The heaviest styles take a third of these steps for an entry, and a hostile one gets no more.
  limits: {...defaultLimits, steps: 500_000},
  givenLimits: {},
  trace: undefined,
  habits: undefined
}

export class Trial extends Machine {
  constructor(program: Program) {
    super(program, SETTINGS)
  }

  /** Interprets the style on entries of these types, each with these fields. */
  run(types: string[], fields: [name: string, text: string][]): this {
    const body = fields.map(([name, text]) => `${name} = {${text}}`).join()
    const bib = types.map((type, index) => `@${type}{k${index}, ${body}}\n`).join('')
    new Run(this, {bib}, undefined).start()
    return this
  }
}
