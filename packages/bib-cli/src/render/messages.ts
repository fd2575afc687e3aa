import {relative} from 'node:path'
import {VFile} from 'vfile'
import {reporter} from 'vfile-reporter'

/** Prints each message under the file that is at fault, which may be a `.bib` or `.bst`. */
export function printMessages(page: VFile): void {
  const files = new Map<string | undefined, VFile>()
  for (const message of page.messages) {
    const fullPath = message.file || page.path
    const path = fullPath?.startsWith(page.cwd) ? relative(page.cwd, fullPath) : fullPath
    const file = files.get(path) ?? new VFile(path ? {path} : undefined)
    files.set(path, file)
    file.messages.push(message)
  }
  if (files.size === 0) return
  const color = process.stderr.isTTY === true && process.stderr.hasColors()
  process.stderr.write(`${reporter([...files.values()], {color, defaultName: '<stdin>'})}\n`)
}
