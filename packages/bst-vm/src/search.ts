import type * as ChildProcess from 'node:child_process'
import {readdirSync, statSync} from 'node:fs'
import {createRequire} from 'node:module'
import {homedir} from 'node:os'
import {delimiter, isAbsolute, join, resolve} from 'node:path'

export interface SearchOptions {
  /** The environment variable that lists the folders. */
  variable: 'BIBINPUTS' | 'BSTINPUTS'
  /** The folder that relative ones start from. Default: the current one. */
  cwd?: string | undefined
}

export interface SearchResult {
  /** The absolute path of the file, if it was found. */
  path: string | undefined
  /** The paths that were tried, for a message. */
  searched: string[]
}

const KPSEWHICH_TIMEOUT_MS = 10_000

/**
 * Looks for a file in the folders of `BIBINPUTS` or `BSTINPUTS`, as BibTeX does: a folder that ends
 * in `//` is searched with all that is below it, and an empty item stands for `cwd`, which is
 * otherwise tried last. A name that is absolute or starts with `./` or `../` is not searched for.
 */
export function searchPath(fileName: string, {variable, cwd = '.'}: SearchOptions): SearchResult {
  const listed = isExplicit(fileName) ? [] : (process.env[variable]?.split(delimiter) ?? [])
  const searched = new Set<string>()
  for (const item of [...listed, '']) {
    const folder = resolve(cwd, item.replace(/^!!/, '').replace(/^~(?=$|[\\/])/, homedir))
    const recursive = item.endsWith('//')
    searched.add(recursive ? join(folder, '**', fileName) : resolve(folder, fileName))
    for (const each of recursive ? foldersUnder(folder, new Set()) : [folder]) {
      const path = resolve(each, fileName)
      if (stat(path)?.isFile()) return {path, searched: [...searched]}
    }
  }
  return {path: undefined, searched: [...searched]}
}

/** Asks the TeX installation for a file. Gives nothing if it has no such file, or there is none. */
export function searchTex(fileName: string, {cwd}: {cwd?: string} = {}): string | undefined {
  if (fileName.includes('\0')) return undefined
  // Loading it brings in all of Node's networking, and most runs never ask TeX.
  const {spawnSync}: typeof ChildProcess = createRequire(import.meta.url)('node:child_process')
  const {status, stdout} = spawnSync('kpsewhich', ['-progname=bibtex', '--', fileName], {
    cwd,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'ignore'],
    timeout: KPSEWHICH_TIMEOUT_MS
  })
  return status === 0 ? resolve(cwd ?? '.', stdout.replace(/\r?\n$/, '')) : undefined
}

function isExplicit(fileName: string): boolean {
  return isAbsolute(fileName) || /^\.\.?[\\/]/.test(fileName)
}

/** Follows links, each folder once. Hidden folders are left out, as TeX leaves them out. */
function* foldersUnder(folder: string, seen: Set<string>): Generator<string> {
  const found = stat(folder)
  const identity = `${found?.dev}:${found?.ino}`
  if (!found?.isDirectory() || seen.has(identity)) return
  seen.add(identity)
  yield folder
  for (const name of subfolders(folder)) yield* foldersUnder(join(folder, name), seen)
}

/** What cannot be read holds nothing for us. */
function subfolders(folder: string): string[] {
  try {
    return readdirSync(folder, {withFileTypes: true})
      .filter((item) => !item.isFile() && !item.name.startsWith('.'))
      .map(({name}) => name)
      .sort()
  } catch {
    return []
  }
}

function stat(path: string): ReturnType<typeof statSync> {
  try {
    return statSync(path, {throwIfNoEntry: false})
  } catch {
    return undefined
  }
}
