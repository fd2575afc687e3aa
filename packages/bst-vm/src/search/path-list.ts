// Reads a search path such as `BIBINPUTS` as kpathsea, TeX's library for finding files, does.
import type {PlatformPath} from 'node:path'

export interface System {
  env: Record<string, string | undefined>
  home(): string
  path: PlatformPath
}

/** A folder, then what follows each `//` after it. `lib//sub` is any `sub` below `lib`. */
export type PathItem = [folder: string, ...below: string[]]

/** The first of these that is set counts. */
const VARIABLES = {
  BIBINPUTS: ['BIBINPUTS.bibtex', 'BIBINPUTS_bibtex', 'BIBINPUTS', 'TEXBIB'],
  BSTINPUTS: ['BSTINPUTS.bibtex', 'BSTINPUTS_bibtex', 'BSTINPUTS']
}

/** The items of a variable, in order, with absolute folders. An empty one stands for `cwd`. */
export function readPathList(
  variable: keyof typeof VARIABLES,
  cwd: string,
  system: System
): PathItem[] {
  const {env, path} = system
  const value = VARIABLES[variable].map((name) => env[name]).find(Boolean)
  if (!value) return []
  const isWindows = path.sep === '\\'
  // A colon is a drive's on Windows. Elsewhere both separate, so that one setting serves everywhere.
  const items = expandBraces(expandVariables(value, env), isWindows ? ',;' : ',:;')
  // A folder's name may well hold a comma, though TeX would not find it.
  items.push(...value.split(path.delimiter).filter((item) => /^[^{}]*,[^{}]*$/.test(item)))
  return items.map((item) => {
    const text = expandHome(item.replace(/^!!/, ''), system)
    // Two slashes at the start name a server, or only the root.
    const [folder = '', ...below] = text.split(
      isWindows ? /(?<=[^\\/])[\\/]{2,}/ : /(?<=[^/])\/{2,}/
    )
    const isDrive = isWindows && /^[a-z]:$/i.test(folder) && below.length > 0
    return [path.resolve(cwd, isDrive ? folder + path.sep : folder), ...below]
  })
}

/** A file's name may start with `~` and hold variables too. */
export function expandName(name: string, system: System): string {
  return expandHome(expandVariables(name, system.env), system)
}

function expandHome(text: string, {home}: System): string {
  return text.replace(/^~(?:[\\/]|$)/, () => home().replace(/[\\/]?$/, '/'))
}

/** `$NAME` stays as it is when it is not set, as a folder may be called so. `${NAME}` goes. */
function expandVariables(text: string, env: System['env'], open: string[] = []): string {
  return text.replace(
    /\$(?:(\w+)|\{([^{}]*)\})/g,
    (typed, bare: string | undefined, braced: string) => {
      const name = bare ?? braced
      const value = open.includes(name) || !Object.hasOwn(env, name) ? undefined : env[name]
      return value ? expandVariables(value, env, [...open, name]) : bare ? typed : ''
    }
  )
}

/** Splits a list at `separators`, and makes `a/b` and `a/c` of `a/{b,c}`. */
function expandBraces(text: string, separators: string): string[] {
  let index = 0
  function alternatives(isInner: boolean): string[] {
    const done: string[] = []
    let partial = ['']
    while (index < text.length) {
      const character = text.charAt(index++)
      if (character === '}' && isInner) break
      if (separators.includes(character)) {
        done.push(...partial)
        partial = ['']
      } else {
        const endings = character === '{' ? alternatives(true) : [character]
        partial = endings.flatMap((ending) => partial.map((start) => start + ending))
      }
    }
    return [...done, ...partial]
  }
  return alternatives(false)
}
