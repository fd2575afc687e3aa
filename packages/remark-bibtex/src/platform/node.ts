import {Buffer} from 'node:buffer'
import {readFileSync, realpathSync, statSync} from 'node:fs'
import {createRequire} from 'node:module'
import {basename, dirname, isAbsolute, join, relative, resolve} from 'node:path'
import {isInside, toSlashes} from 'bib-util/paths'
import {find, findInTex, isFile} from './find.js'
import type {FileState, Platform} from './types.js'

/** Each of these takes as long to load as the plugin, and most pages need none. */
interface Libraries {
  acorn: typeof import('acorn')
  'acorn-jsx': () => (parser: typeof import('acorn').Parser) => typeof import('acorn').Parser
  tinyglobby: typeof import('tinyglobby')
  yaml: typeof import('yaml')
}

const loaded: Partial<Libraries> = {}

function library<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  loaded[name] ??= createRequire(import.meta.url)(name)
  return loaded[name] as Libraries[Name]
}

export const platform: Platform = {
  files: {
    find,
    findInTex,
    isFile,
    isReallyInside: (path, folder) => isInside(realPath(path), realPath(folder)),
    stat,
    read: (path) => readFileSync(path),
    same: (left, right) => Buffer.compare(left, right) === 0,
    resolve,
    realPath,
    relative: (folder, path) => toSlashes(relative(folder, path)),
    glob: (patterns, cwd) =>
      library('tinyglobby').globSync(patterns, {cwd, ignore: ['**/node_modules/**']})
  },
  parseYaml: (text, schema = 'core') => library('yaml').parse(text, {schema, logLevel: 'error'}),
  parseJsx: (code) =>
    library('acorn')
      .Parser.extend(library('acorn-jsx')())
      .parse(code, {ecmaVersion: 'latest', sourceType: 'module'}),
  shortPath: (path, cwd) => (isAbsolute(path) && isInside(path, cwd) ? relative(cwd, path) : path)
}

function stat(path: string): FileState {
  const {size, ino, mtimeMs, ctimeMs} = statSync(path)
  // File systems count time in ticks: of a few milliseconds, or on some of two seconds.
  const tick = ctimeMs % 1000 === 0 ? 2000 : 25
  return {
    size,
    version: `${ino} ${size} ${mtimeMs} ${ctimeMs}`,
    isFresh: Date.now() - ctimeMs <= tick
  }
}

function realPath(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path))
  }
}
