import {type BibInput, type Source, toDatabase} from 'bib-parse'
import {type ExactHandler, lowerAscii, readExact, SourceText, toByteString} from 'bib-parse/exact'
import type {Declarations} from '../language/model.js'
import {LimitReached} from '../limits.js'
import type {Origin} from '../machine/log.js'
import type {Machine} from '../machine/machine.js'
import {CitationList} from './citation-list.js'

/** Reads the databases from their bytes, from start to end, as BibTeX does. */
export function readExactly(
  machine: Machine,
  declarations: Declarations,
  inputs: readonly BibInput[],
  cite: readonly string[]
): {list: CitationList; preambles: string[]} {
  const {limits, log} = machine
  const list = new CitationList(machine, declarations, cite, lowerAscii)
  const preambles: string[] = []
  const options = {
    ...declarations,
    macros: new Map(declarations.macros),
    stringLength: limits.stringLength,
    preambleLines: machine.settings.preambleLines
  }
  inputs.flatMap(toSources).forEach(({path, value}, index) => {
    if (value.length > limits.fileSize) {
      const origin = (): Origin => ({file: path, place: undefined})
      throw new LimitReached('fileSize', limits, 'The database is too large', origin)
    }
    const source = new SourceText(toByteString(value), toByteString(path ?? 'the database'))
    const at = (offset: number) => (): Origin => ({file: path, place: source.point(offset)})
    const handler: ExactHandler = {
      entry: (key, type, offset) => list.add(key, lowerAscii(key), type, at(offset)),
      crossref: (key) => list.refer(key),
      preamble: (text) => preambles.push(text),
      fault({severity, ruleId, reason, log: words, key, offset}) {
        log.add({severity, ruleId, reason, log: words, key, origin: at(offset)})
        if (severity === 'error' && log.errors > limits.messages) {
          throw new LimitReached('messages', limits, 'The database has too many faults', at(offset))
        }
      },
      overflow(offset) {
        throw new LimitReached('stringLength', limits, 'Macros build too much text', at(offset))
      }
    }
    log.print(`Database file #${index + 1}: ${source.name}\n`)
    readExact(source, options, handler)
  })
  return {list, preambles}
}

/** Text and bytes need no parsing to be had. */
function toSources(input: BibInput): readonly Source[] {
  if (typeof input === 'string' || ArrayBuffer.isView(input)) return [{value: input}]
  return typeof input === 'object' && input && 'value' in input
    ? [input]
    : toDatabase(input).sources
}
