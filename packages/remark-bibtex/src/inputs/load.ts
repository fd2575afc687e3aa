// Finds the database and the style that some settings name.
import {type Convention, findConvention} from 'bbl-to-hast'
import {type Database, defaultLimits, type Source, toDatabase} from 'bib-parse'
import {fromCsl, isCsl} from 'bib-parse/csl'
import {getStyle, manualStyleNames, type Words} from 'bst-styles'
import {compile, type Style} from 'bst-vm'
import {platform} from '#bibtex-platform'
import type {FileSystem, Search, SearchResult} from '../platform/types.js'
import type {Content} from '../settings/fields.js'
import type {References} from '../settings/references.js'
import type {Input, Settings} from '../settings/settings.js'
import {addPaths, type InputContext} from './context.js'
import {failToFind} from './not-found.js'
import {type OpenFile, Store} from './store.js'

export interface LoadedStyle {
  program: Style
  /** The convention that the style's name or its own words tell of. */
  convention: Convention | undefined
}

const databases = new Store<Database>({entries: 64, size: 2 ** 26})
const styles = new Store<LoadedStyle>({entries: 32, size: 2 ** 23})
const joins = new WeakMap<Database, WeakMap<Database, Database>>()
const builtInSources = new WeakMap<Words, Map<string, string>>()

/** Nothing when the settings name no database. */
export function loadDatabase(
  context: InputContext,
  {database: input, limits}: Settings
): Database | undefined {
  const read = (source: Source): Database =>
    isCsl(source) ? fromCsl(source, {limits, parseYaml}) : toDatabase(source, {limits})
  const fromText = ({path = 'bibliographyText', value}: Content): Database => {
    checkSize(context, input, path, value.length)
    return databases.fromText(value, JSON.stringify([path, limits]), () => read({path, value}))
  }
  const fromMatter = ({value, line}: References): Database => {
    const {path} = context.file
    return databases.fromText(value, JSON.stringify([path, limits, line]), () =>
      fromCsl({path, value}, {limits, line, parseYaml})
    )
  }
  const fromName = (name: string): Database => {
    const offered = findOffered(input, name, '.bib')
    if (offered) return fromText(offered)
    const search = toSearch(context, input, name, 'bibliography')
    const result = find(context, search)
    const path = result?.path ?? failToFind(context, input, search, result)
    return readFile(context, input, path, (file) =>
      databases.fromFile(file, JSON.stringify([limits]), (value) => read({path, value}))
    )
  }
  const parts = [
    ...(input.references ? [fromMatter(input.references)] : []),
    ...Array.from(new Set(input.names), fromName),
    ...input.texts.map(fromText)
  ]
  if (parts.length === 0) return undefined
  const database = [...new Set(parts)].reduce(join)
  context.report.adopt(database.fileMessages)
  return database
}

/** Every value stays text, so that a version `1.10` keeps its zero. */
function parseYaml(text: string): unknown {
  return platform.parseYaml(text, 'failsafe')
}

/** The same object for every page, so that what is worked out from it is worked out once. */
function join(first: Database, second: Database): Database {
  const bySecond = joins.get(first) ?? new WeakMap<Database, Database>()
  const joined = bySecond.get(second) ?? toDatabase([first, second])
  joins.set(first, bySecond.set(second, joined))
  return joined
}

export function loadStyle(
  context: InputContext,
  {program: input, limits, dialect, words}: Settings
): LoadedStyle {
  const load = (source: string | Uint8Array, path: string, name?: string): LoadedStyle => ({
    program: compile(source, {path, limits, dialect}),
    convention: findConvention({name, source})
  })
  // A built-in style is not the one that TeX has under its name, so that name is no clue.
  const fromText = ({path = 'styleText', value}: Content, name?: string): LoadedStyle =>
    styles.fromText(value, JSON.stringify([path, name, limits, dialect]), () =>
      load(value, path, name)
    )
  const [name = 'numeric'] = input.names
  const text = input.texts[0] ?? findOffered(input, name, '.bst')
  if (text) return fromText(text, text.path)
  const search = toSearch(context, input, name, 'style')
  const result = find(context, search)
  const stem = name.replace(/\.bst$/, '')
  const builtIn = result?.path ? undefined : builtInStyle(stem, words)
  // TeX has styles of its own under some of the manuals' names, and those were found first.
  const asksTex = builtIn === undefined || manualStyleNames.includes(stem)
  const found = result?.path ?? (asksTex ? platform.files?.findInTex(search) : undefined)
  if (found === undefined && builtIn !== undefined) return fromText({path: name, value: builtIn})
  const path = found ?? failToFind(context, input, search, result)
  return readFile(context, input, path, (file) =>
    styles.fromFile(file, JSON.stringify([limits, dialect]), (bytes) => load(bytes, path, path))
  )
}

/** The same string each time, so that the store finds it without comparing. */
function builtInStyle(name: string, words: Words): string | undefined {
  const sources = builtInSources.get(words) ?? new Map<string, string>()
  const source = sources.get(name) ?? getStyle(name, {words})
  if (source !== undefined) builtInSources.set(words, sources.set(name, source))
  return source
}

/** Notes where there was no file, since one that is put there later would be found first. */
function find({dependencies}: InputContext, search: Search): SearchResult | undefined {
  const result = platform.files?.find(search)
  addPaths(dependencies.missing, result?.searched ?? [])
  return result
}

function findOffered({offered}: Input, name: string, extension: string): Content | undefined {
  const wanted = name.replace(/^\.\//, '')
  return offered.find(({path}) => path === wanted || path === wanted + extension)
}

function toSearch(
  {file, options}: InputContext,
  input: Input,
  name: string,
  kind: Search['kind']
): Search {
  return {name, kind, file, root: input.fromPage ? (options.root ?? '.') : undefined}
}

/** Notes that the page depends on a file, and turns what can go wrong with it into messages. */
function readFile<Value>(
  context: InputContext,
  input: Input,
  path: string,
  load: (file: OpenFile) => Value
): Value {
  const files = platform.files as FileSystem
  addPaths(context.dependencies.files, [path])
  try {
    const state = files.stat(path)
    checkSize(context, input, path, state.size)
    return load({files, path, state})
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error
    const reason = `Cannot read \`${path}\`: ${error.message}`
    return context.report.fail('unreadable-file', reason, input.place)
  }
}

function checkSize(
  {options, report}: InputContext,
  {place}: Input,
  path: string,
  size: number
): void {
  const limit = options.limits?.fileSize ?? defaultLimits.fileSize
  if (size <= limit) return
  const reason = `\`${path}\` is larger than ${limit} bytes; split it, or raise \`limits.fileSize\``
  report.fail('limit-file-size', reason, place)
}
