import {Lines} from 'bib-util'
import {VFileMessage} from 'vfile-message'

/** A message about TeX. */
export interface TexMessage extends VFileMessage {
  /** The key of the entry that it is about. */
  entry?: string
}

/** One broken entry must not bury the messages about the others. */
const messagesPerEntry = 20

/** Collects messages, each once for an entry, and finds their places. */
export class Reporter {
  readonly messages: TexMessage[] = []
  private entry: string | undefined = undefined
  private said: Set<string> | undefined = undefined
  private readonly lines: Lines
  private readonly path: string | undefined

  constructor(source: string, path: string | undefined) {
    this.lines = new Lines(source)
    this.path = path
  }

  /** What follows is about the entry `key`, or about none. */
  enter(key: string | undefined): void {
    this.entry = key
    this.said = undefined
  }

  /** Whether `warn` would add `reason`. */
  accepts(reason: string): boolean {
    return !this.said || (this.said.size < messagesPerEntry && !this.said.has(reason))
  }

  /** `reason` is what was found, then a semicolon and what to do; the entry is named between. */
  warn(ruleId: string, reason: string, offset: number | undefined, fatal = false): void {
    if (!fatal && !this.accepts(reason)) return
    this.said ??= new Set()
    this.said.add(reason)
    const entry = this.entry
    const text =
      entry === undefined
        ? reason
        : reason.replace(/(?=; [^;]*$)|$/, () => ` in entry \`${entry}\``)
    const place = offset === undefined ? undefined : this.lines.point(offset)
    const message: TexMessage = new VFileMessage(text, {ruleId, source: 'bbl-to-hast', place})
    message.fatal = fatal
    if (this.path) message.file = this.path
    if (entry !== undefined) message.entry = entry
    this.messages.push(message)
  }
}
