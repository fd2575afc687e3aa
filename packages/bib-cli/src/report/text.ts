// The report that people read, on standard error. It has the layout of vfile-reporter, which measures
// every character's width and so takes longer over a long report than the rules do.
import {printable} from 'bib-util'
import {relativeInside} from 'bib-util/paths'
import {stringifyPosition} from 'unist-util-stringify-position'
import {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import type {Io} from '../io/io.js'
import {byPlace} from './order.js'

const COLORS = {red: 31, green: 32, yellow: 33, cyan: 36}

type Paint = (color: keyof typeof COLORS, text: string) => string

/** Prints each file's messages. With `quiet`, a file that has none is left out. */
export function printReport(
  files: readonly VFile[],
  io: Io,
  {quiet = false}: {quiet?: boolean | undefined} = {}
): void {
  const shown = files.filter(({messages}) => !quiet || messages.length > 0)
  if (shown.length === 0) return
  const paint: Paint = io.hasColors
    ? (color, text) => `\x1b[${COLORS[color]}m${text}\x1b[39m`
    : (_, text) => text
  const messages = shown.flatMap((file) => file.messages)
  const widths = [0, 0, 0, 0]
  for (const cells of messages.map(cellsOf)) {
    for (const [index, width] of widths.entries())
      widths[index] = Math.max(width, cells[index]?.length ?? 0)
  }
  const sections = shown
    .toSorted((a, b) => (a.path ?? '').localeCompare(b.path ?? ''))
    .map((file) => {
      const rows = file.messages.toSorted(byPlace).map((message) => toRow(message, widths, paint))
      return toHeading(file, paint) + rows.join('') + (rows.length > 0 ? '\n' : '')
    })
  const gap = messages.length > 0 && !sections.at(-1)?.endsWith('\n\n') ? '\n' : ''
  io.tellInColor(sections.join('') + gap + toSummary(messages, paint))
}

function toHeading({path = '<stdin>', stored, messages}: VFile, paint: Paint): string {
  const color = messages.some(({fatal}) => fatal) ? 'red' : messages.length > 0 ? 'yellow' : 'green'
  const state = stored ? ': written' : messages.length > 0 ? '' : ': no issues found'
  return `${paint(color, printable(path))}${state}\n`
}

function cellsOf({place, fatal, reason, ruleId = '', source = ''}: VFileMessage): string[] {
  return [stringifyPosition(place), fatal ? 'error' : 'warning', reason, ruleId, source].map(
    printable
  )
}

function toRow(message: VFileMessage, widths: number[], paint: Paint): string {
  const [place, label = '', reason = '', ...origin] = cellsOf(message).map((cell, index) =>
    cell.padEnd(widths[index] ?? 0)
  )
  const marked = reason.replace(/`[^`]*`/g, (code) => paint('cyan', code))
  return `${[place, paint(message.fatal ? 'red' : 'yellow', label), marked, ...origin].join(' ').trimEnd()}\n`
}

function toSummary(messages: VFileMessage[], paint: Paint): string {
  const errors = messages.filter(({fatal}) => fatal).length
  const count = (sign: string, number: number, noun: string) =>
    number > 0 ? [`${sign} ${number} ${noun}${number > 1 ? 's' : ''}`] : []
  const counts = [
    ...count(paint('red', '✖'), errors, 'error'),
    ...count(paint('yellow', '⚠'), messages.length - errors, 'warning')
  ]
  if (counts.length > 1) return `${messages.length} messages (${counts.join(', ')})\n`
  return counts.map((line) => `${line}\n`).join('')
}

/** Puts each message under the file that is at fault, which may be a `.bib` or `.bst`, and only once. */
export function splitByFile(pages: readonly VFile[]): VFile[] {
  const files = new Map<string | undefined, VFile>()
  const seen = new Set<string>()
  for (const page of pages) {
    for (const message of page.messages) {
      const fullPath = message.file || page.path
      const path = fullPath && (relativeInside(page.cwd, fullPath) ?? fullPath)
      const signature = `${path}:${message.line}:${message.column} ${message.reason}`
      if (seen.has(signature)) continue
      seen.add(signature)
      const file = files.get(path) ?? new VFile(path ? {path} : undefined)
      files.set(path, file)
      file.messages.push(message)
    }
  }
  return [...files.values()]
}
