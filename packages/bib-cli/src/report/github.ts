// The messages as workflow commands, which GitHub Actions shows beside the lines that they are about.
import {resolve} from 'node:path'
import {relativeInside, toSlashes} from 'bib-util/paths'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {withoutControlCodes} from '../io/streams.js'
import {byPlace} from './order.js'

/** GitHub wants paths from the repository's root, wherever the step runs, and shows only the first few. */
export function toGithubReport(files: readonly VFile[]): string {
  const root = process.env.GITHUB_WORKSPACE
  const found = files.flatMap(({path, messages}) => {
    const inRoot = root && relativeInside(root, resolve(path))
    const file = toSlashes(inRoot || (relativeInside('.', path) ?? path))
    return messages.toSorted(byPlace).map((message) => ({file, message}))
  })
  return found
    .sort((a, b) => Number(Boolean(b.message.fatal)) - Number(Boolean(a.message.fatal)))
    .map(({file, message}) => toCommand(file, message))
    .join('')
}

function toCommand(
  file: string,
  {fatal, line, column, place, ruleId, reason}: VFileMessage
): string {
  const end = place && 'end' in place ? place.end : undefined
  // GitHub takes columns only within one line, so a longer stretch is shown at its start.
  const endColumn = end?.line === line ? end?.column : undefined
  const properties = Object.entries({file, line, col: column, endColumn, title: ruleId})
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${encode(String(value), /[%\r\n:,]/g)}`)
  return `::${fatal ? 'error' : 'warning'} ${properties.join(',')}::${encode(reason, /[%\r\n]/g)}\n`
}

function encode(text: string, special: RegExp): string {
  return withoutControlCodes(text.replace(special, encodeURIComponent))
}
