// Finds, reads and checks `bib.config.json` and its kin.
import {existsSync} from 'node:fs'
import {dirname, join, resolve} from 'node:path'
import {pathToFileURL} from 'node:url'
import type {FormatOptions, Options} from 'bib-lint'
import {decode, type Limits} from 'bib-parse'
import {matchFiles} from '../io/find-files.js'
import type {Io} from '../io/io.js'
import type {PageNames} from '../pages/page-files.js'
import {UsageError} from '../usage-error.js'

/** What a config file may hold. */
export interface Settings extends Pick<Options, 'preset' | 'rules' | 'plugins'> {
  /** Files, folders and globs of the pages that cite, relative to the config file. */
  pages?: string[]
  /** Globs of files to leave alone, relative to the config file. */
  ignore?: string[]
  format?: FormatOptions
  limits?: Partial<Limits>
}

export interface Config {
  /** Absent when there is no config file. */
  path: string | undefined
  settings: Settings
  /** Absolute paths. */
  ignored: ReadonlySet<string>
}

export interface ConfigFlags {
  config?: string
  'no-config'?: boolean
}

const FILE_NAMES = ['bib.config.json', 'bib.config.mjs', 'bib.config.js']
const NO_CONFIG: Config = {path: undefined, settings: {}, ignored: new Set()}

const KINDS = new Map([
  ['$schema', 'a string'],
  ['preset', 'a string'],
  ['rules', 'an object'],
  ['plugins', 'a list'],
  ['pages', 'a list of strings'],
  ['ignore', 'a list of strings'],
  ['format', 'an object'],
  ['limits', 'an object']
])

/** Gives the config for each file: the one that the flags name, else the nearest above the file. */
export function createConfigFinder(flags: ConfigFlags, io: Io) {
  const loaded = new Map<string, Config>()
  return async (file: string): Promise<Config> => {
    if (flags['no-config']) return NO_CONFIG
    const path = flags.config ?? search(dirname(resolve(file))) ?? search(process.cwd())
    if (path === undefined) return NO_CONFIG
    const config = loaded.get(path) ?? (await load(path, io))
    loaded.set(path, config)
    return config
  }
}

function search(folder: string): string | undefined {
  const path = FILE_NAMES.map((name) => join(folder, name)).find(existsSync)
  return path ?? (dirname(folder) === folder ? undefined : search(dirname(folder)))
}

async function load(path: string, io: Io): Promise<Config> {
  if (!existsSync(path)) throw new UsageError(`there is no config file \`${path}\``)
  const value = await read(path, io.read(path)).catch((error: Error) => {
    throw new UsageError(`cannot read ${path}: ${error.message}`)
  })
  blame(path, () => checkSettings(value))
  const settings = value as Settings
  const ignored = new Set<string>()
  const patterns = settings.ignore ?? []
  const match = (pattern: string) => matchFiles(pattern, resolve(dirname(path)), {dot: true})
  const isException = (pattern: string) => /^!(?!\()/.test(pattern)
  for (const pattern of patterns.filter((each) => each && !isException(each))) {
    for (const file of await match(pattern)) ignored.add(file)
  }
  for (const pattern of patterns.filter(isException)) {
    for (const file of await match(pattern.slice(1))) ignored.delete(file)
  }
  return {path, settings, ignored}
}

async function read(path: string, bytes: Uint8Array): Promise<unknown> {
  if (/\.[cm]?js$/.test(path)) return (await import(pathToFileURL(resolve(path)).href)).default
  return JSON.parse(decode(bytes).text)
}

/** The pages that a config file names. */
export function pagesOf({path = '.', settings}: Config): PageNames | undefined {
  return settings.pages && {names: settings.pages, base: dirname(path)}
}

function checkSettings(settings: unknown): void {
  if (!isOfKind(settings, 'an object')) throw new TypeError('Expected an object of settings')
  for (const [name, value] of Object.entries(settings as object)) {
    const kind = KINDS.get(name)
    const names = [...KINDS.keys()].slice(1).join(', ')
    if (!kind) throw new TypeError(`Unknown setting \`${name}\`; use ${names}`)
    if (!isOfKind(value, kind)) throw new TypeError(`The setting \`${name}\` must be ${kind}`)
  }
}

function isOfKind(value: unknown, kind: string): boolean {
  if (kind === 'a string') return typeof value === 'string'
  if (kind === 'an object')
    return typeof value === 'object' && value !== null && !Array.isArray(value)
  return (
    Array.isArray(value) && (kind === 'a list' || value.every((each) => typeof each === 'string'))
  )
}

/** Runs what takes settings. A `TypeError` from it is the user's mistake, in the config file or a flag. */
export function blame<Result>(path: string | undefined, configure: () => Result): Result {
  try {
    return configure()
  } catch (error) {
    if (!(error instanceof TypeError)) throw error
    throw new UsageError(path === undefined ? error.message : `${error.message} (with ${path})`)
  }
}
