import {isAscii} from 'bib-parse/exact'
import {VFileMessage} from 'vfile-message'
import type {Entry} from '../database/entry.js'
import type {Program} from '../language/model.js'
import type {RunResult} from '../options.js'
import {readable, toBytes} from './encoding.js'
import type {Origin, Report} from './log.js'
import type {Machine} from './machine.js'

const FATAL = {info: undefined, warning: false, error: false, fatal: true}

/** The outcome of a run. Its costlier parts are made when they are first read. */
export function toResult(machine: Machine, entries: Entry[]): RunResult {
  const {program, log} = machine
  const {exact} = program
  const text = machine.output.toString()
  const keys = entries.map(({key}) => key)
  let bbl: string | undefined
  let messages: VFileMessage[] | undefined
  return {
    get bbl() {
      bbl ??= readable(text, exact)
      return bbl
    },
    get bytes() {
      return toBytes(text, exact)
    },
    get messages() {
      messages ??= log.reports.map((report) => report.message ?? toMessage(report, program))
      return messages
    },
    keys: exact && !isAscii(keys.join('')) ? keys.map((key) => readable(key, exact)) : keys,
    get log() {
      return readable(log.text, exact)
    },
    get logBytes() {
      return toBytes(log.text, exact)
    },
    errors: log.errors,
    warnings: log.warnings,
    finished: !log.fatal
  }
}

function toMessage(report: Report, program: Program): VFileMessage {
  const {ruleId, reason, severity, key} = report
  const {file, place} = report.origin?.() ?? originInStyle(report, program)
  const message = new VFileMessage(readable(reason, program.exact), {
    source: 'bst-vm',
    ruleId,
    place
  })
  message.fatal = FATAL[severity]
  if (file !== undefined) message.file = file
  return key === undefined ? message : Object.assign(message, {entry: readable(key, program.exact)})
}

function originInStyle({styleOffset}: Report, {path, source}: Program): Origin {
  if (styleOffset === undefined) return {file: undefined, place: undefined}
  return {file: path, place: source.point(styleOffset)}
}
