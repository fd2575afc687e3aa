// Gets warnings to the terminal in hosts that show no vfile messages.

import {BoundedCache} from 'bib-util'
import type {VFileMessage} from 'vfile-message'
import {isMdsvex} from './hosts/mdsvex.js'
import type {PageFile} from './page/file.js'

/** Hosts run the plugin again on a page, and a fault in a `.bib` shows on many pages. */
const printed = new BoundedCache<true>({entries: 10_000, size: 2 ** 22})

/** How long a caller has to read a message after the last one was made. */
const PATIENCE_MS = 1000

/** A reporter reads at least one of these. */
const WORDS = ['reason', 'message', 'ruleId'] as const

const unread = new Map<VFileMessage, string>()
let timer: ReturnType<typeof setTimeout> | undefined

/** A browser has none. */
const host: Partial<NodeJS.Process> | undefined = globalThis.process

/** Astro, Docusaurus and mdsvex leave their marks on the file; Next.js only in the environment. */
export function swallowsMessages(file: PageFile): boolean {
  const isNext = host?.env?.NEXT_RUNTIME !== undefined
  return 'astro' in file.data || 'frontMatter' in file.data || isMdsvex(file) || isNext
}

/**
 * Whether the file may never reach the user's own code: under MDX, or when the program that runs
 * is an installed tool. remark-cli and its kin report messages, and so do a test's assertions.
 */
export function maySwallowMessages(file: PageFile, isCompiled: boolean): boolean {
  if (swallowsMessages(file) || 'unifiedEngineGiven' in file.data) return false
  const isTool = /[\\/]node_modules[\\/]/.test(host?.argv?.[1] ?? '')
  return isCompiled || (isTool && host?.env?.NODE_ENV !== 'test')
}

export function printOnce(message: VFileMessage): void {
  printLine(toLine(message))
}

/** Prints the messages that nobody has read in a second, or by the end of the process. */
export function printUnlessRead(messages: readonly VFileMessage[]): void {
  if (messages.length === 0) return
  for (const message of messages) {
    unread.set(message, toLine(message))
    for (const name of WORDS) noticeReading(message, name)
  }
  if (timer === undefined) host?.once?.('exit', printUnread)
  clearTimeout(timer)
  timer = setTimeout(printUnread, PATIENCE_MS)
  timer.unref?.()
}

function noticeReading(message: VFileMessage, name: (typeof WORDS)[number]): void {
  let value = message[name]
  Object.defineProperty(message, name, {
    get() {
      unread.delete(message)
      return value
    },
    set(next) {
      value = next
    }
  })
}

function printUnread(): void {
  host?.off?.('exit', printUnread)
  timer = undefined
  for (const line of unread.values()) printLine(line)
  unread.clear()
}

function toLine({name, fatal, reason, source, ruleId}: VFileMessage): string {
  return `${name}: ${fatal ? 'error' : 'warning'}: ${reason} [${source}:${ruleId}]`
}

function printLine(line: string): void {
  if (printed.get(line)) return
  printed.set(line, true, line.length)
  // A key can hold control characters, which a terminal would obey.
  console.warn(line.replace(/\p{Cc}/gu, ' '))
}
