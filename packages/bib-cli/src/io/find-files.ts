// Turns names of files, folders and globs into paths.
import {existsSync, realpathSync, statSync} from 'node:fs'
import {isAbsolute, join} from 'node:path'
import {UsageError} from '../usage-error.js'
import {splitPattern} from './pattern.js'

export const STANDARD_INPUT = '-'

const NOT_SEARCHED = ['**/node_modules/**']

/**
 * The files that the arguments name, each once: a file as it is, and in a folder or for a glob those
 * with one of the extensions.
 *
 * @param base The folder that the names are relative to.
 * @throws {UsageError} When an argument names nothing.
 */
export async function findFiles(
  names: readonly string[],
  extensions: readonly string[],
  base = '.'
): Promise<string[]> {
  const byRealPath = new Map<string, string>()
  for (const name of names) {
    for (const path of await expand(name, extensions, base)) {
      // A pipe has no real path.
      const real = path !== STANDARD_INPUT && statSync(path).isFile() ? realpathSync(path) : path
      if (!byRealPath.has(real)) byRealPath.set(real, path)
    }
  }
  return [...byRealPath.values()]
}

async function expand(name: string, extensions: readonly string[], base: string) {
  const path = under(base, name)
  const exists = existsSync(path)
  if (name === STANDARD_INPUT || (exists && !isFolder(path))) return [path]
  const found = await matchFiles(name, base, {
    ignore: name.includes('node_modules') ? [] : NOT_SEARCHED
  })
  // A glob that spells out another extension, such as `*.txt`, means it.
  const isExplicit = !exists && /\.\w+$/.test(name)
  const wanted = found.filter(
    (each) => isExplicit || extensions.some((extension) => each.toLowerCase().endsWith(extension))
  )
  if (wanted.length > 0) return wanted.sort()
  if (!exists && !/[*?[{]/.test(name))
    throw new UsageError(`there is no file or folder \`${path}\``)
  throw new UsageError(`found no ${extensions[0]} file ${exists ? 'in' : 'for'} \`${path}\``)
}

/** The file with this name, the files in the folder with this name, or else those that it matches as a glob. */
export async function matchFiles(
  name: string,
  base: string,
  options: {ignore?: string[]; dot?: boolean}
): Promise<string[]> {
  const path = under(base, name)
  if (existsSync(path) && !isFolder(path)) return [path]
  const {folder, glob} = isFolder(path)
    ? {folder: name, glob: '**/*'}
    : splitPattern(name, (each) => isFolder(under(base, each)))
  const cwd = under(base, folder)
  // Most runs name only files, and start sooner without it.
  const {globSync} = await import('tinyglobby')
  return globSync(glob, {...options, cwd}).map((each) => join(cwd, each))
}

function under(base: string, name: string): string {
  return base === '.' || isAbsolute(name) ? name : join(base, name)
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory()
}
