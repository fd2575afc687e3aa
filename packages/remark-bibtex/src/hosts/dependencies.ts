// Tells a host which paths a page depends on, which remark itself has no way to do.
import type {VFile} from 'vfile'
import type {Dependencies} from '../inputs/context.js'

type Listener = (page: string, dependencies: Dependencies) => void

const listeners = new Set<Listener>()

/** Calls `listener` after each page that the plugin works on. Gives a function that stops that. */
export function onDependencies(listener: Listener): () => void {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

export function announceDependencies({path, data}: VFile): void {
  const {bibtex} = data
  if (!bibtex || !path) return
  for (const listener of listeners) listener(path, bibtex)

  // Fumadocs hands its plugins the bundler.
  const compiler = data._compiler as {addDependency?(path: string): void} | undefined
  if (!compiler?.addDependency) return
  const {files, missing, pages} = bibtex
  for (const dependency of [...files, ...missing, ...pages, ...foldersOf(bibtex)]) {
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
