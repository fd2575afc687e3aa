// Finds the database and the style that some settings name.
import {type Database, defaultLimits, toDatabase} from 'bib-parse'
import {getStyle} from 'bst-styles'
import {compile, type Style} from 'bst-vm'
import {platform} from '#bibtex-platform'
import type {Page} from '../page/page.js'
import type {FileSystem, Search} from '../platform/types.js'
import type {Content} from '../settings/fields.js'
import type {Input, Settings} from '../settings/settings.js'
import {failToFind} from './not-found.js'
import {type OpenFile, Store} from './store.js'

const databases = new Store<Database>({entries: 64, size: 2 ** 26})
const styles = new Store<Style>({entries: 32, size: 2 ** 23})
const joins = new WeakMap<Database, WeakMap<Database, Database>>()
const builtInSources = new Map<string, string>()

/** Nothing when the settings name no database. */
export function loadDatabase(
  page: Page,
  {database: input, limits}: Settings
): Database | undefined {
  const fromText = ({path = 'bibliographyText', value}: Content): Database =>
    databases.fromText(value, JSON.stringify([path, limits]), () =>
      toDatabase({path, value}, {limits})
    )
  const fromName = (name: string): Database => {
    const offered = findOffered(input, name, '.bib')
    if (offered) return fromText(offered)
    const search = toSearch(page, input, name, 'bibliography')
    const result = platform.files?.find(search)
    const path = result?.path ?? failToFind(page, input, search, result)
    return readFile(page, input, path, (file) =>
      databases.fromFile(file, JSON.stringify([limits]), (value) =>
        toDatabase({path, value}, {limits})
      )
    )
  }
  const parts = [...Array.from(new Set(input.names), fromName), ...input.texts.map(fromText)]
  if (parts.length === 0) return undefined
  const database = [...new Set(parts)].reduce(join)
  page.report.adopt(database.fileMessages)
  return database
}

/** The same object for every page, so that what is worked out from it is worked out once. */
function join(first: Database, second: Database): Database {
  const bySecond = joins.get(first) ?? new WeakMap<Database, Database>()
  const joined = bySecond.get(second) ?? toDatabase([first, second])
  joins.set(first, bySecond.set(second, joined))
  return joined
}

export function loadStyle(page: Page, {program: input, limits, dialect}: Settings): Style {
  const fromText = ({path = 'styleText', value}: Content): Style =>
    styles.fromText(value, JSON.stringify([path, limits, dialect]), () =>
      compile(value, {path, limits, dialect})
    )
  const [name = 'numeric'] = input.names
  const text = input.texts[0] ?? findOffered(input, name, '.bst')
  if (text) return fromText(text)
  const search = toSearch(page, input, name, 'style')
  const result = platform.files?.find(search)
  const builtIn = result?.path ? undefined : builtInStyle(name.replace(/\.bst$/, ''))
  if (builtIn !== undefined) return fromText({path: name, value: builtIn})
  const path =
    result?.path ?? platform.files?.findInTex(search) ?? failToFind(page, input, search, result)
  return readFile(page, input, path, (file) =>
    styles.fromFile(file, JSON.stringify([limits, dialect]), (bytes) =>
      compile(bytes, {path, limits, dialect})
    )
  )
}

/** The same string each time, so that the store finds it without comparing. */
function builtInStyle(name: string): string | undefined {
  const source = builtInSources.get(name) ?? getStyle(name)
  if (source !== undefined) builtInSources.set(name, source)
  return source
}

function findOffered({offered}: Input, name: string, extension: string): Content | undefined {
  const wanted = name.replace(/^\.\//, '')
  return offered.find(({path}) => path === wanted || path === wanted + extension)
}

function toSearch({file, options}: Page, input: Input, name: string, kind: Search['kind']): Search {
  return {name, kind, file, root: input.fromPage ? (options.root ?? '.') : undefined}
}

/** Notes that the page depends on a file, and turns what can go wrong with it into messages. */
function readFile<Value>(
  page: Page,
  {place}: Input,
  path: string,
  load: (file: OpenFile) => Value
): Value {
  const files = platform.files as FileSystem
  const limit = page.options.limits?.fileSize ?? defaultLimits.fileSize
  if (!page.files.includes(path)) page.files.push(path)
  try {
    const state = files.stat(path)
    if (state.size <= limit) return load({files, path, state})
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error
    page.report.fail('unreadable-file', `Cannot read \`${path}\`: ${error.message}`, place)
  }
  const reason = `\`${path}\` is larger than ${limit} bytes; split it, or raise \`limits.fileSize\``
  return page.report.fail('limit-file-size', reason, place)
}
