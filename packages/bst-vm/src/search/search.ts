import type * as ChildProcess from 'node:child_process'
import {type BigIntStats, type Dirent, readdirSync, statSync} from 'node:fs'
import {createRequire} from 'node:module'
import {homedir} from 'node:os'
import path, {basename, dirname, isAbsolute, join, resolve} from 'node:path'
import {expandName, type PathItem, readPathList, type System} from './path-list.js'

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

const SYSTEM: System = {
  get env() {
    return process.env
  },
  home: homedir,
  path
}

const KPSEWHICH_TIMEOUT_MS = 10_000

/**
 * Looks for a file along `BIBINPUTS` or `BSTINPUTS`, as BibTeX does. The list may hold variables,
 * braces and `~`, and `//` stands for any folders below. An empty item stands for `cwd`, which is
 * otherwise tried last. A name that is absolute or starts with `./` or `../` is not searched for.
 */
export function searchPath(fileName: string, {variable, cwd = '.'}: SearchOptions): SearchResult {
  const name = expandName(fileName, SYSTEM)
  const items: PathItem[] = isExplicit(name) ? [] : readPathList(variable, cwd, SYSTEM)
  const searched = new Set<string>()
  for (const [folder, ...below] of [...items, [resolve(cwd)] as PathItem]) {
    searched.add(resolve(folder, ...below.map((rest) => join('**', rest)), name))
    const paths = foldersOf(folder, below).map((each) => resolve(each, name))
    let found = paths.find((each) => stat(each)?.isFile())
    for (const each of paths) found ??= findFile(each)
    if (found) return {path: found, searched: [...searched]}
  }
  return {path: undefined, searched: [...searched]}
}

/** Whether the environment lists any folders for `searchPath`. */
export function hasSearchPath(variable: SearchOptions['variable']): boolean {
  return readPathList(variable, '.', SYSTEM).length > 0
}

/** The file at a path or, as TeX Live has it, one beside it whose name differs only in letter case. */
export function findFile(filePath: string): string | undefined {
  if (stat(filePath)?.isFile()) return filePath
  const [folder, name] = [dirname(filePath), basename(filePath).toLowerCase()]
  return list(folder)
    .filter((item) => item.name.toLowerCase() === name)
    .map((item) => join(folder, item.name))
    .find((each) => stat(each)?.isFile())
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

function foldersOf(folder: string, [rest, ...below]: string[]): string[] {
  if (rest === undefined) return [folder]
  return [...foldersUnder(folder, new Set())].flatMap((each) => foldersOf(join(each, rest), below))
}

/** Follows links, each folder once. Hidden folders are left out, as TeX leaves them out. */
function* foldersUnder(folder: string, seen: Set<string>): Generator<string> {
  const found = stat(folder)
  const identity = `${found?.dev}:${found?.ino}`
  if (!found?.isDirectory() || seen.has(identity)) return
  seen.add(identity)
  yield folder
  for (const item of list(folder)) {
    if (!item.isFile() && !item.name.startsWith('.'))
      yield* foldersUnder(join(folder, item.name), seen)
  }
}

/** What cannot be read holds nothing for us. */
function list(folder: string): Dirent[] {
  try {
    return readdirSync(folder, {withFileTypes: true}).sort((a, b) => (a.name < b.name ? -1 : 1))
  } catch {
    return []
  }
}

/** Windows numbers its files beyond what a `number` can tell apart. */
function stat(filePath: string): BigIntStats | undefined {
  try {
    return statSync(filePath, {throwIfNoEntry: false, bigint: true})
  } catch {
    return undefined
  }
}
