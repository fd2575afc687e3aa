import type {PageFile} from '../page/file.js'

/** A `.bib` or `.bst` file to look for. */
export interface Search {
  name: string
  kind: 'bibliography' | 'style'
  file: PageFile
  /** For a name that a page gave: the folder it may not leave, relative to `file.cwd`. */
  root: string | undefined
}

export interface SearchResult {
  path?: string | undefined
  /** Where it was looked for. */
  searched: string[]
  /** The root, when the name led outside it. */
  leftRoot?: string | undefined
}

export interface FileState {
  size: number
  /** Changes when the file does. */
  version: string
  /** Whether an edit made now could still get the same timestamps. */
  isFresh: boolean
}

export interface FileSystem {
  /** Looks in the project, then on `BIBINPUTS` or `BSTINPUTS`. */
  find(search: Search): SearchResult
  findInTex(search: Search): string | undefined
  isFile(path: string): boolean
  /** Whether a file is in a folder once symbolic links are followed. */
  isReallyInside(path: string, folder: string): boolean
  stat(path: string): FileState
  read(path: string): Uint8Array
  same(left: Uint8Array, right: Uint8Array): boolean
  resolve(...paths: string[]): string
  /** With symbolic links followed, as far as the path exists. */
  realPath(path: string): string
  /** The way from a folder to a path, with `/` on every system. */
  relative(folder: string, path: string): string
  /** The files that match, relative to `folder` and with `/`, in no order. */
  glob(patterns: string[], folder: string): string[]
}

/** What differs between Node and a browser. */
export interface Platform {
  files: FileSystem | undefined
  parseYaml(text: string, schema?: 'core' | 'failsafe'): unknown
  /** The ESTree of a module that may hold JSX; nothing in a browser, which imports no partials. */
  parseJsx(code: string): unknown
  shortPath(path: string, cwd: string): string
}
