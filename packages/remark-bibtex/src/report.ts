import type {Position} from 'unist'
import type {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {platform} from '#bibtex-platform'
import {BoundedCache} from './inputs/cache.js'
import type {Options} from './options.js'

/** Beyond this, a page's further messages are only counted. */
const MAX_MESSAGES = 1000

/** Hosts run the plugin again on a page, and a fault in a `.bib` shows on many pages. */
const printed = new BoundedCache<true>({entries: 10_000, size: 2 ** 22})

export type Place = Position | undefined

/** Gathers the messages of one page. */
export class Report {
  readonly #file: VFile
  readonly #options: Options
  readonly #messages = new Map<string, VFileMessage>()
  #dropped = 0
  #droppedFault = false

  constructor(file: VFile, options: Options) {
    this.#file = file
    this.#options = options
  }

  warn(ruleId: string, reason: string, place?: Place): void {
    this.#add(reason, {ruleId, place}, false)
  }

  /** A warning that fails the build under `strict`. */
  fault(ruleId: string, reason: string, place?: Place): void {
    this.#add(reason, {ruleId, place}, true)
  }

  /** Stops: the page cannot be made. */
  fail(ruleId: string, reason: string, place?: Place): never {
    this.#stop(this.#create(reason, {ruleId, place}))
  }

  /** Takes over messages about a database, a style or its TeX. They may be cached, so it copies. */
  adopt(messages: readonly VFileMessage[]): void {
    for (const message of messages) {
      const isFault = message.fatal === true || message.ruleId === 'unknown-key'
      this.#add(this.#reasonWithFile(message), message, isFault)
    }
  }

  /** Stops with another package's message. */
  abort(message: VFileMessage): never {
    this.#stop(this.#create(this.#reasonWithFile(message), message))
  }

  /** Puts the messages on the file, and throws the first fault if `strict` is on. */
  finish(): void {
    if (this.#dropped > 0) {
      const reason = `There are ${this.#dropped} more messages; mend those above to see them`
      const message = this.#create(reason, {ruleId: 'too-many-messages'})
      message.fatal = this.#droppedFault && this.#options.strict === true
      this.#messages.set(reason, message)
    }
    const error = [...this.#messages.values()].find(({fatal}) => fatal)
    this.#flush(error)
    if (error) throw error
  }

  #stop(error: VFileMessage): never {
    error.fatal = true
    this.#messages.set('', error)
    this.#flush(error)
    throw error
  }

  #add(reason: string, origin: Origin, isFault: boolean): void {
    const identity = `${origin.file}:${JSON.stringify(origin.place)}:${reason}`
    if (this.#messages.has(identity)) return
    if (this.#messages.size >= MAX_MESSAGES) {
      this.#dropped++
      this.#droppedFault ||= isFault
      return
    }
    const message = this.#create(reason, origin)
    message.fatal = isFault && this.#options.strict === true
    this.#messages.set(identity, message)
  }

  #create(reason: string, {ruleId, source, place, file, entry}: Origin): VFileMessage {
    const message = new VFileMessage(reason, {
      ruleId,
      source: source ?? 'remark-bibtex',
      place: source ? place : this.#inSourceFile(place)
    })
    message.file = source ? file : this.#file.path
    if (message.file) message.name = `${message.file}:${message.name}`
    return entry === undefined ? message : Object.assign(message, {entry})
  }

  /** Reporters print every message under the page's name, so another file has to be named. */
  #reasonWithFile({reason, file}: VFileMessage): string {
    return file && !reason.includes(file)
      ? `${reason} (in ${platform.shortPath(file, this.#file.cwd)})`
      : reason
  }

  #hiddenLines: number | undefined

  /** Astro hands over a page without its front matter, and counts lines from there. */
  #inSourceFile(place: Origin['place']): Origin['place'] {
    if (!place || !('start' in place) || !('astro' in this.#file.data)) return place
    this.#hiddenLines ??= platform.linesBefore(this.#file)
    const lines = this.#hiddenLines
    const {start, end} = place
    return lines === 0
      ? place
      : {
          start: {line: start.line + lines, column: start.column},
          end: {line: end.line + lines, column: end.column}
        }
  }

  /** The host prints what is `thrown`. */
  #flush(thrown: VFileMessage | undefined): void {
    const prints = this.#options.printMessages ?? swallowsMessages(this.#file)
    for (const message of this.#messages.values()) {
      this.#file.messages.push(message)
      if (prints && message !== thrown) printOnce(message)
    }
  }
}

interface Origin {
  ruleId?: string | undefined
  source?: string | undefined
  place?: VFileMessage['place']
  file?: string | undefined
  entry?: string | undefined
}

/** Astro and Docusaurus leave their marks on the file; Next.js only in the environment. */
function swallowsMessages({data}: VFile): boolean {
  return 'astro' in data || 'frontMatter' in data || platform.isNext()
}

function printOnce({name, fatal, reason, source, ruleId}: VFileMessage): void {
  // A key can hold control characters, which a terminal would obey.
  const line = `${name}: ${fatal ? 'error' : 'warning'}: ${reason} [${source}:${ruleId}]`.replace(
    /\p{Cc}/gu,
    ' '
  )
  if (printed.get(line)) return
  printed.set(line, true, line.length)
  console.warn(line)
}
