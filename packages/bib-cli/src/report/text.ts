// The report that people read, on standard error.
import {printable} from 'bib-util'
import {VFile} from 'vfile'
import type {Io} from '../io/io.js'
import {relativeInside} from '../io/paths.js'
import {withoutControlCodes} from '../io/streams.js'

/** Prints each file's messages. With `quiet`, a file that has none is left out. */
export async function printReport(
  files: readonly VFile[],
  io: Io,
  {quiet = false}: {quiet?: boolean | undefined} = {}
): Promise<void> {
  const shown = files.filter(({messages}) => !quiet || messages.length > 0)
  if (shown.length === 0) return
  const {reporter} = await import('vfile-reporter')
  const color = process.stderr.isTTY ? undefined : false
  io.tellInColor(`${reporter(shown.map(toPrintable), {color, defaultName: '<stdin>'})}\n`)
}

function toPrintable({path, stored, messages}: VFile): VFile {
  const file = new VFile(path ? {path: printable(path)} : undefined)
  file.stored = stored
  for (const {reason, place, ruleId, source, fatal} of messages) {
    file.message(withoutControlCodes(reason), {place, ruleId, source}).fatal = fatal
  }
  return file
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
