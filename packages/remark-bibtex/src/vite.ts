import {extname, resolve} from 'node:path'
import {isInside} from 'bib-util/paths'
import {recordDependencies} from './hosts/dependencies.js'
import type {Dependencies} from './inputs/context.js'

interface DevServer {
  config: {root: string}
  watcher: {
    add(path: string): unknown
    on(event: 'all', listener: (event: string, path: string) => void): unknown
    emit(event: 'change', path: string): unknown
  }
}

/** The part of Vite's `Plugin` that is used here. */
export interface VitePlugin {
  name: string
  enforce: 'post'
  configureServer(server: DevServer): void
  transform(this: {addWatchFile(path: string): void}, code: string, id: string): undefined
}

/**
 * A Vite plugin that compiles a page again when a `.bib`, a `.bst` or another page that it depends
 * on changes. It serves whatever runs the remark plugin: `@mdx-js/rollup`, mdsvex and others.
 */
export function watchBibtex(): VitePlugin {
  const pages = recordDependencies()
  const added = new Set<string>()
  let server: DevServer | undefined

  return {
    name: 'unified-bibtex',
    enforce: 'post',
    configureServer(devServer) {
      server = devServer
      server.watcher.on('all', (_, path) => {
        // An edit is what every plugin that compiles pages, and Vite itself, knows how to follow.
        for (const [page, dependencies] of pages) {
          if (page !== path && dependsOn(page, dependencies, path))
            devServer.watcher.emit('change', page)
        }
      })
    },
    transform(_, id) {
      const {
        files = [],
        missing = [],
        folders = []
      } = pages.get(resolve(id.replace(/\?.*/s, ''))) ?? {}
      for (const path of [...files, ...missing, ...folders]) {
        if (!server) this.addWatchFile(path)
        // The root is watched already, and a second watcher there makes the first miss changes.
        else if (!added.has(path) && !isInside(path, server.config.root)) {
          added.add(path)
          server.watcher.add(path)
        }
      }
    }
  }
}

function dependsOn(page: string, {files, missing, folders}: Dependencies, path: string): boolean {
  const isPage = /\.mdx?$/i.test(path) || extname(path) === extname(page)
  const isOfSite = isPage && folders.some((folder) => isInside(path, folder))
  return isOfSite || files.includes(path) || missing.includes(path)
}
