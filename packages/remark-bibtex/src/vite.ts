import {resolve, sep} from 'node:path'
import {onDependencies} from './hosts/dependencies.js'
import type {Dependencies} from './inputs/context.js'

interface Watcher {
  add(paths: string[]): unknown
  on(event: 'all', listener: (event: string, path: string) => void): unknown
  emit(event: 'change', path: string): unknown
}

/** The part of Vite's `Plugin` that is used here. */
export interface VitePlugin {
  name: string
  enforce: 'post'
  buildStart(): void
  configureServer(server: {watcher: Watcher}): void
  transform(this: {addWatchFile(path: string): void}, code: string, id: string): undefined
  closeWatcher(): void
}

/**
 * A Vite plugin that compiles a page again when a `.bib`, a `.bst` or another page that it depends
 * on changes. It serves whatever runs the remark plugin: `@mdx-js/rollup`, mdsvex and others.
 */
export function watchBibtex(): VitePlugin {
  const pages = new Map<string, Dependencies>()
  let stopListening: (() => void) | undefined
  let watcher: Watcher | undefined

  return {
    name: 'unified-bibtex',
    enforce: 'post',
    buildStart() {
      stopListening ??= onDependencies((page, dependencies) => {
        pages.set(resolve(page), dependencies)
        watcher?.add([...dependencies.files, ...dependencies.missing, ...dependencies.folders])
      })
    },
    configureServer(server) {
      watcher = server.watcher
      watcher.on('all', (_, path) => {
        // An edit is what every plugin that compiles pages, and Vite itself, knows how to follow.
        for (const [page, dependencies] of pages) {
          if (page !== path && dependsOn(dependencies, path)) watcher?.emit('change', page)
        }
      })
    },
    // For `vite build --watch`.
    transform(_, id) {
      const found = watcher ? undefined : pages.get(resolve(id.replace(/\?.*/s, '')))
      if (!found) return
      for (const path of [...found.files, ...found.missing, ...found.folders])
        this.addWatchFile(path)
    },
    closeWatcher() {
      stopListening?.()
      stopListening = undefined
    }
  }
}

function dependsOn({files, missing, folders}: Dependencies, path: string): boolean {
  const isPage = folders.some((folder) => path.startsWith(folder + sep))
  return isPage || files.includes(path) || missing.includes(path)
}
