import type {Position} from 'unist'
import {VFileMessage} from 'vfile-message'
import {platform} from '#bibtex-platform'
import type {Options} from './options.js'
import type {PageFile} from './page/file.js'
import type {PageSource} from './page/source.js'
import {printOnce, swallowsMessages} from './print.js'

/** Beyond this, a page's further messages are only counted. */
const MAX_MESSAGES = 1000

/** A place in the text that the host handed over, unless it is marked as one in the file `onDisk`. */
export type Place = (Position & {onDisk?: true}) | undefined

/** What a message is made from. A message of another package is one too. */
export interface Finding {
  reason: string
  ruleId?: string | undefined
  source?: string | undefined
  /** Whether it fails the build under `strict`. */
  fatal?: boolean | null | undefined
  file?: string | undefined
  place?: VFileMessage['place']
  entry?: string | undefined
}

/** Gathers the messages of one page. */
export class Report {
  private readonly findings = new Map<string, Finding>()
  private dropped = 0
  private droppedFault = false
  private hiddenLines: number | undefined = undefined

  constructor(
    private readonly file: PageFile,
    private readonly options: Options,
    private readonly source?: PageSource
  ) {}

  /** All that has been found so far. */
  get all(): Finding[] {
    return [...this.findings.values()]
  }

  warn(ruleId: string, reason: string, place?: Place): void {
    this.add(this.onPage(ruleId, reason, place))
  }

  /** A warning that fails the build under `strict`. */
  fault(ruleId: string, reason: string, place?: Place): void {
    this.add({...this.onPage(ruleId, reason, place), fatal: true})
  }

  /** Stops: the page cannot be made. */
  fail(ruleId: string, reason: string, place?: Place): never {
    this.abort(this.onPage(ruleId, reason, place))
  }

  /** Takes over messages about a database, a style or its TeX. */
  adopt(findings: readonly Finding[]): void {
    for (const {reason, ruleId, source, fatal, file, place, entry} of findings) {
      this.add({
        reason,
        ruleId,
        source,
        fatal: fatal || ruleId === 'unknown-key',
        file,
        place,
        entry
      })
    }
  }

  /** Stops with another package's message. */
  abort(finding: Finding): never {
    const error = this.toMessage(finding, true)
    this.deliver([...this.messages(), error], error)
    throw error
  }

  /** Puts the messages on the file, and throws the first fault if `strict` is on. */
  finish(): void {
    const messages = this.messages()
    const error = messages.find(({fatal}) => fatal)
    this.deliver(messages, error)
    if (error) throw error
  }

  private onPage(ruleId: string, reason: string, place: Place): Finding {
    const file = this.file.path
    return {reason, ruleId, source: 'remark-bibtex', file, place: place && this.onDisk(place)}
  }

  /** A host that cuts off front matter counts lines from there. */
  private onDisk({start, end, onDisk}: NonNullable<Place>): Position {
    this.hiddenLines ??= this.source?.linesBefore ?? 0
    const lines = onDisk ? 0 : this.hiddenLines
    if (lines === 0) return {start, end}
    return {
      start: {line: start.line + lines, column: start.column},
      end: {line: end.line + lines, column: end.column}
    }
  }

  private add(finding: Finding): void {
    const identity = JSON.stringify([finding.file, finding.place, finding.reason])
    if (this.findings.has(identity)) return
    if (this.findings.size < MAX_MESSAGES) this.findings.set(identity, finding)
    else {
      this.dropped++
      this.droppedFault ||= finding.fatal === true
    }
  }

  private messages(): VFileMessage[] {
    const findings = this.all
    if (this.dropped > 0) {
      const reason = `There are ${this.dropped} more messages; mend those above to see them`
      findings.push({
        ...this.onPage('too-many-messages', reason, undefined),
        fatal: this.droppedFault
      })
    }
    const isStrict = this.options.strict === true
    return findings.map((finding) => this.toMessage(finding, isStrict && finding.fatal === true))
  }

  private toMessage(
    {reason, ruleId, source, file, place, entry}: Finding,
    fatal: boolean
  ): VFileMessage {
    // Reporters print every message under the page's name, so another file has to be named.
    const other = file && file !== this.file.path && platform.shortPath(file, this.file.cwd)
    const message = new VFileMessage(other ? `${reason} (in ${other})` : reason, {
      ruleId,
      source,
      place
    })
    message.fatal = fatal
    message.file = file || this.file.path
    if (message.file) message.name = `${message.file}:${message.name}`
    return entry === undefined ? message : Object.assign(message, {entry})
  }

  /** The host prints what is `thrown`. */
  private deliver(messages: VFileMessage[], thrown: VFileMessage | undefined): void {
    const prints = this.options.printMessages ?? swallowsMessages(this.file)
    for (const message of messages) {
      this.file.messages.push(message)
      if (prints && message !== thrown) printOnce(message)
    }
  }
}
