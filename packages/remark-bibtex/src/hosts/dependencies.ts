// Tells a host which paths a page depends on, which remark itself has no way to do.
import type {VFile} from 'vfile'
import {platform} from '#bibtex-platform'
import type {Dependencies} from '../inputs/context.js'

let record: Map<string, Dependencies> | undefined

/** Gives a map that from now on has what each page depends on, by the page's absolute path. */
export function recordDependencies(): ReadonlyMap<string, Dependencies> {
  record ??= new Map()
  return record
}

export function announceDependencies({cwd, path, data}: VFile): void {
  if (!data.bibtex || !path || !platform.files) return
  const {files, missing, pages, folders} = data.bibtex
  record?.set(platform.files.resolve(cwd, path), {files, missing, pages, folders})

  // Fumadocs hands its plugins the bundler.
  const compiler = data._compiler as {addDependency?(path: string): void} | undefined
  if (!compiler?.addDependency) return
  for (const dependency of [...files, ...missing, ...pages, ...foldersOf(data.bibtex)]) {
    compiler.addDependency(dependency)
  }
}

/** The site's folder and those within it that hold pages. One changes when a page is added to it. */
function foldersOf({pages, folders}: Dependencies): Set<string> {
  const found = new Set(folders)
  for (let path of pages) {
    while (folders.some((folder) => path.startsWith(folder))) {
      path = path.replace(/[\\/][^\\/]*$/, '')
      if (found.has(path)) break
      found.add(path)
    }
  }
  return found
}
