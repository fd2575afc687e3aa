import {realpathSync, statSync} from 'node:fs'
import {join, normalize} from 'node:path'
import {globSync, isDynamicPattern} from 'tinyglobby'
import {UsageError} from '../usage-error.js'

export const STANDARD_INPUT = '-'

const NOT_SEARCHED = ['**/node_modules/**']

/**
 * The files that the arguments name, each once: a file as it is, and in a folder or for a glob those
 * with one of the extensions.
 *
 * @throws {UsageError} When an argument names nothing.
 */
export function findFiles(names: readonly string[], extensions: readonly string[]): string[] {
  const byRealPath = new Map<string, string>()
  for (const path of names.flatMap((name) => expand(name, extensions))) {
    // A pipe has no real path.
    const real = path !== STANDARD_INPUT && statSync(path).isFile() ? realpathSync(path) : path
    if (!byRealPath.has(real)) byRealPath.set(real, path)
  }
  return [...byRealPath.values()]
}

function expand(name: string, extensions: readonly string[]): string[] {
  if (name === STANDARD_INPUT) return [name]
  const stats = statSync(name, {throwIfNoEntry: false})
  if (stats && !stats.isDirectory()) return [name]
  if (!stats && !isDynamicPattern(name))
    throw new UsageError(`there is no file or folder \`${name}\``)
  const found = stats
    ? globSync('**/*', {cwd: name, ignore: NOT_SEARCHED}).map((path) => join(name, path))
    : globSync(name, {ignore: name.includes('node_modules') ? [] : NOT_SEARCHED}).map(normalize)
  // A glob that spells out another extension, such as `*.txt`, means it.
  const isExplicit = !stats && /\.\w+$/.test(name)
  const wanted = found.filter(
    (path) => isExplicit || extensions.some((extension) => path.toLowerCase().endsWith(extension))
  )
  if (wanted.length > 0) return wanted.sort()
  throw new UsageError(`found no ${extensions[0]} file ${stats ? 'in' : 'for'} \`${name}\``)
}
