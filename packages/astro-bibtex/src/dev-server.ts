// Astro renders a page again when that page changes. Ours also change with other files.
import {existsSync} from 'node:fs'
import {normalize} from 'node:path'
import {setTimeout as sleep} from 'node:timers/promises'
import {toSlashes} from 'bib-util/paths'
import type {ServerContext, Watcher} from './astro.js'
import type {Project} from './project.js'

/** An editor's save, or a change of branch, is a burst of events. */
const SETTLE_MS = 50

const RETRY_MS = 100
/** A site with no collections never answers. */
const MAX_TRIES = 300

export function onFileEvent(watcher: Watcher, listener: (path: string) => void): void {
  for (const event of ['add', 'change', 'unlink'] as const) {
    watcher.on(event, (path) => listener(normalize(path)))
  }
}

/**
 * Vite watches the project's folder anyway, so this matters for files outside it. Given a file that
 * does not exist, its watcher can go deaf to all the other files in that folder.
 */
export function watchFile(watcher: Watcher, path: string): void {
  if (existsSync(path)) watcher.add(path)
}

export function refreshOnChange(context: ServerContext, project: Project): void {
  const {server, refreshContent, logger} = context
  let shown = project.fingerprint()
  let timer: NodeJS.Timeout | undefined

  async function refresh(): Promise<void> {
    const fingerprint = project.fingerprint()
    if (fingerprint === shown) return
    shown = fingerprint
    // MDX and the files in `src/pages` are Vite's modules.
    for (const path of project.rendered) {
      if (isModule(server, path) && existsSync(path)) server.watcher.emit('change', path)
    }
    // A refresh renders the collections again, as the fingerprint is part of the configuration.
    // Astro ignores one while it loads `content.config`, which it does after each edit to a page.
    const {syncs} = project
    for (let tries = 0; tries < MAX_TRIES && shown === fingerprint; tries++) {
      await refreshContent?.({})
      if (project.syncs > syncs) return
      await sleep(RETRY_MS, undefined, {ref: false})
    }
  }

  project.inputs.watchWith((path) => watchFile(server.watcher, path))
  onFileEvent(server.watcher, (path) => {
    if (!project.noticeChange(path)) return
    clearTimeout(timer)
    timer = setTimeout(() => refresh().catch((error) => logger.error(String(error))), SETTLE_MS)
  })
}

function isModule({environments}: ServerContext['server'], path: string): boolean {
  const file = toSlashes(path)
  return Object.values(environments).some(({moduleGraph}) => moduleGraph.getModulesByFile(file))
}
