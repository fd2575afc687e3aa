import type {BibtexData, Options} from '../options.js'
import type {PageFile} from '../page/file.js'
import type {Report} from '../report.js'

/** The paths at which a change could change a page. */
export type Dependencies = Pick<BibtexData, 'files' | 'missing' | 'pages' | 'folders'>

/** For whom databases and styles are read and run: a page, or a whole site. */
export interface InputContext {
  /** Files are looked for beside it, and from its `cwd`. */
  readonly file: PageFile
  readonly options: Options
  readonly report: Report
  readonly dependencies: Dependencies
}

export function addPaths(paths: string[], more: readonly string[]): void {
  for (const path of more) if (!paths.includes(path)) paths.push(path)
}
