import {Buffer} from 'node:buffer'
import {readFileSync, statSync} from 'node:fs'
import {createRequire} from 'node:module'
import {isAbsolute, relative, resolve} from 'node:path'
import type {VFile} from 'vfile'
import {find, findInTex, isFile, isInside} from './find.js'
import type {FileState, Platform} from './types.js'

let yaml: typeof import('yaml') | undefined

export const platform: Platform = {
  files: {
    find,
    findInTex,
    stat,
    read: (path) => readFileSync(path),
    same: (left, right) => Buffer.compare(left, right) === 0
  },
  parseYaml(text) {
    // Loading it takes longer than the rest of the plugin, and most sites never need it.
    yaml ??= createRequire(import.meta.url)('yaml') as typeof import('yaml')
    return yaml.parse(text, {logLevel: 'error'})
  },
  // The `next` command sets this for itself and its workers.
  isNext: () => process.env.NEXT_RUNTIME !== undefined,
  shortPath: (path, cwd) => (isAbsolute(path) && isInside(path, cwd) ? relative(cwd, path) : path),
  linesBefore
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

function linesBefore(file: VFile): number {
  const path = resolve(file.cwd, file.path ?? '')
  if (!isFile(path)) return 0
  const value = String(file)
  const whole = readFileSync(path, 'utf8')
  const at = whole.lastIndexOf(value.trim())
  if (at < 0) return 0
  const blankStart = value.slice(0, value.length - value.trimStart().length)
  return whole.slice(0, at).split('\n').length - blankStart.split('\n').length
}
