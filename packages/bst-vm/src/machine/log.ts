import type {VFileMessage} from 'vfile-message'
import {LimitReached, type Limits} from '../limits.js'

/** A place in a database. */
export interface Origin {
  file: string | undefined
  place: VFileMessage['place']
}

/** Something to tell the user, kept in this cheap form until the messages are asked for. */
export interface Report {
  /** BibTeX counts warnings and errors, and carries on after both. `info` is a style's printing. */
  severity: 'info' | 'warning' | 'error' | 'fatal'
  ruleId: string
  reason: string
  /** What BibTeX prints. */
  log: string
  /** The place at fault, when it is in the style. */
  styleOffset?: number
  /** The place at fault, when it is in a database. */
  origin?: (() => Origin) | undefined
  key?: string | undefined
  /** The message, when another package has worded it. */
  message?: VFileMessage
}

export interface LogMark {
  reports: number
  text: string
  errors: number
  warnings: number
}

/** The log may take a quarter of the limit `outputSize`. */
const LOG_SHARE = 4

/** What a run has had to say. */
export class Log {
  readonly reports: Report[] = []
  text = ''
  errors = 0
  warnings = 0
  private readonly limits: Limits

  constructor(limits: Limits) {
    this.limits = limits
  }

  /** Whether the run was stopped. */
  get fatal(): boolean {
    return this.reports.at(-1)?.severity === 'fatal'
  }

  add(report: Report): void {
    const {severity} = report
    const {messages} = this.limits
    if (severity === 'error') this.errors++
    if (severity === 'warning') this.warnings++
    if (this.reports.length < messages || severity === 'fatal') this.reports.push(report)
    else if (this.reports.length === messages) this.reports.push(overflowReport(this.limits))
    if (severity === 'fatal') this.text += report.log
    else this.print(report.log)
  }

  print(text: string): void {
    if (this.text.length + text.length > this.limits.outputSize / LOG_SHARE) {
      throw new LimitReached('outputSize', this.limits, 'The log is too long')
    }
    this.text += text
  }

  /** Passes on messages of the database. */
  forward(messages: readonly VFileMessage[]): void {
    for (let index = 0; index < messages.length; index++) {
      const message = messages[index] as VFileMessage
      const {ruleId = '', reason, fatal, file, line} = message
      const words = fatal ? reason : `Warning--${reason}`
      const log = line && file ? `${words}\n--line ${line} of file ${file}\n` : `${words}\n`
      this.add({severity: fatal ? 'error' : 'warning', ruleId, reason, log, message})
    }
  }

  mark(): LogMark {
    const {text, errors, warnings} = this
    return {reports: this.reports.length, text, errors, warnings}
  }

  rewind(mark: LogMark): void {
    this.reports.length = mark.reports
    this.text = mark.text
    this.errors = mark.errors
    this.warnings = mark.warnings
  }
}

export function limitReport({ruleId, message}: LimitReached): Report {
  return {severity: 'fatal', ruleId, reason: message, log: `${message}\n`}
}

function overflowReport(limits: Limits): Report {
  const reached = new LimitReached('messages', limits, 'Further messages are only in the log')
  return {...limitReport(reached), severity: 'warning'}
}
