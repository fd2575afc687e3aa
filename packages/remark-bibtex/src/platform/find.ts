// Finds a database or a style on the disk, and keeps a page's own settings inside `root`.
import {realpathSync, statSync} from 'node:fs'
import {isAbsolute, resolve} from 'node:path'
import {BoundedCache} from 'bib-util'
import {isInside} from 'bib-util/paths'
import {findFile, hasSearchPath, searchPath, searchTex} from 'bst-vm/node'
import type {Search, SearchResult} from './types.js'

/** Asking TeX starts a process, which costs a hundred pages' time. */
const texAnswers = new BoundedCache<{path: string | undefined}>({entries: 256, size: 2 ** 20})

/** `~`, a variable or, on Windows, a drive. */
const EXPANDS = /^~|\$|^[a-z]:/i

export function isFile(path: string): boolean {
  try {
    return statSync(path, {throwIfNoEntry: false})?.isFile() ?? false
  } catch {
    // The name cannot be a path, or leads through a file or a closed folder.
    return false
  }
}

/** As in BibTeX, the extension may be left out, and a style cannot have another one. */
function fileNames({name, kind}: Search): string[] {
  if (kind === 'style') return [/\.bst$/i.test(name) ? name : `${name}.bst`]
  return /\.bib$/i.test(name) ? [name] : [`${name}.bib`, name]
}

function isBareName(name: string): boolean {
  return !/[\\/]/.test(name)
}

function folders({name, kind, file, root}: Search): string[] {
  const besidePage = root !== undefined || (kind === 'style' && isBareName(name))
  const cwd = resolve(file.cwd)
  return besidePage && file.path ? [resolve(cwd, file.path, '..'), cwd] : [cwd]
}

export function find(search: Search): SearchResult {
  const result = findAmong(localPaths(search), search)
  if (result.path) return result
  const {path, searched} = findOnSearchPath(search)
  result.searched.push(...searched)
  // A style's bare name may yet be built in or TeX's, and those come before a name in another case.
  const mayBeElsewhere = search.kind === 'style' && isBareName(search.name)
  const found = path ?? (mayBeElsewhere ? undefined : findInAnyCase(search))
  return found ? {...result, path: found} : result
}

export function findInTex(search: Search): string | undefined {
  const [name] = fileNames(search)
  if (!name || !isBareName(name) || isBarred(search)) return undefined
  let answer = texAnswers.get(name)
  if (!answer || (answer.path && !isFile(answer.path))) {
    answer = {path: searchTex(name)}
    texAnswers.set(name, answer, name.length)
  }
  const path = answer.path && resolve(answer.path)
  return path && isOffered(path, search) ? path : findInAnyCase(search)
}

function localPaths(search: Search): string[] {
  return folders(search).flatMap((folder) => fileNames(search).map((name) => resolve(folder, name)))
}

function findAmong(paths: string[], search: Search): SearchResult {
  const root = search.root === undefined ? undefined : resolve(search.file.cwd, search.root)
  const result: SearchResult = {searched: []}
  for (const path of new Set(paths)) {
    const exists = isFile(path)
    // Outside the root, the answer must not tell whether a file is there.
    if (root !== undefined && !(exists ? isReallyInside(path, root) : isInside(path, root))) {
      // A style's bare name is no attempt to leave, though the page or `cwd` be outside.
      const isName = search.kind === 'style' && isBareName(search.name)
      if (!isName || isInside(path, root)) result.leftRoot = root
    } else if (exists) return {...result, path}
    else result.searched.push(path)
  }
  return result
}

function findInAnyCase(search: Search): string | undefined {
  const paths = localPaths(search).flatMap((path) => findFile(path) ?? [])
  return findAmong(paths, search).path
}

function findOnSearchPath(search: Search): SearchResult {
  const variable = search.kind === 'style' ? 'BSTINPUTS' : 'BIBINPUTS'
  const {name, file} = search
  const leadsAway = isAbsolute(name) || name.split(/[\\/]/).includes('..')
  const result: SearchResult = {searched: []}
  const hasMoreToTry = hasSearchPath(variable) || EXPANDS.test(name)
  if (leadsAway || isBarred(search) || !hasMoreToTry) return result
  for (const fileName of fileNames(search)) {
    const {path, searched} = searchPath(fileName, {variable, cwd: file.cwd})
    if (path && isOffered(path, search)) return {...result, path}
    result.searched.push(...searched)
  }
  return result
}

/** A page must not reach the home folder or the environment through a name that TeX would expand. */
function isBarred({name, root}: Search): boolean {
  return root !== undefined && EXPANDS.test(name)
}

function isReallyInside(path: string, root: string): boolean {
  try {
    return isInside(realpathSync.native(path), realpathSync.native(root))
  } catch {
    // A root that does not exist holds nothing.
    return false
  }
}

/**
 * The site chose its search paths, so a page may use what is on them. They also take in the working
 * folder and may pass through the root, where a page's author could have left a symbolic link.
 */
function isOffered(path: string, search: Search): boolean {
  const {file, root} = search
  if (root === undefined) return true
  const folder = resolve(file.cwd, root)
  const inWorkingFolder = fileNames(search).flatMap((name) => [
    resolve(name),
    resolve(file.cwd, name)
  ])
  const isLocal =
    inWorkingFolder.some((each) => each.toLowerCase() === path.toLowerCase()) ||
    isInside(path, folder)
  return !isLocal || isReallyInside(path, folder)
}
