import {BoundedCache} from 'bib-util'
import type {Program} from '../language/model.js'
import {Trial} from './trial.js'

type Fields = [name: string, text: string][]

/** No style has a function of this name, so BibTeX would call `default.type`. */
const UNKNOWN_TYPE = 'unknown-type-in-a-trial'
const YEAR = '1987'

/** What trials have shown of one style. Each is run when its answer is first needed. */
export class Habits {
  private readonly program: Program
  private readonly verdicts = new BoundedCache<boolean>({entries: 256})

  constructor(program: Program) {
    this.program = program
  }

  /**
   * Whether the function for a type does worse than `default.type` on an entry with these fields: it
   * leaves one out, or has a fault. The `webpage` of some styles has hardly been run.
   */
  givesLess(type: string, fieldNames: string[]): boolean {
    const names = fieldNames.toSorted()
    return this.verdicts.ensure([type, ...names].join(), () => {
      const fields: Fields = names.map((name, index) => [
        name,
        name === 'year' ? YEAR : mark(index)
      ])
      const own = this.outcome(type, fields)
      const fallback = this.outcome(UNKNOWN_TYPE, fields)
      const isLost = (text: string): boolean =>
        fallback.bbl.includes(text) && !own.bbl.includes(text)
      return own.faults > fallback.faults || fields.some(([, text]) => isLost(text))
    })
  }

  /** Whether the style asks for the parts of a name one by one, and prints a given name first. */
  putsGivenNameFirst(): boolean {
    return this.verdicts.ensure('', () => {
      const fields: Fields = [
        ['author', '林, 花 and 森, 葉'],
        ['title', mark(0)],
        ['year', YEAR]
      ]
      const {bbl} = this.outcome('article', fields)
      // Labels come first, and hold only family names.
      const precedes = (given: string, family: string): boolean =>
        bbl.includes(given) && bbl.lastIndexOf(given) < bbl.lastIndexOf(family)
      return precedes('花', '林') || precedes('葉', '森')
    })
  }

  private outcome(type: string, fields: Fields): {bbl: string; faults: number} {
    const {output, log} = new Trial(this.program).run([type], fields)
    return {bbl: output.toString().toLowerCase(), faults: log.errors + Number(log.fatal)}
  }
}

/** A word by which to know a field again. It has no digits, which a style might read as a number. */
function mark(index: number): string {
  return `zq${String(index).replace(/\d/g, (digit) => 'abcdefghij'.charAt(Number(digit)))}x`
}
