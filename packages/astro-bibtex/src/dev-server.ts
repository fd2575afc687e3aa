// Astro renders a page again when that page changes. Ours also change with other files.
import {normalize, sep} from 'node:path'
import type {ServerContext, Watcher} from './astro.js'
import type {Project} from './project.js'

/** An editor's save, or a change of branch, is a burst of events. */
const SETTLE_MS = 50

export function onFileEvent(watcher: Watcher, listener: (path: string) => void): void {
  for (const event of ['add', 'change', 'unlink'] as const) {
    watcher.on(event, (path) => listener(normalize(path)))
  }
}

export function refreshOnChange(
  {server, refreshContent, logger}: ServerContext,
  project: Project
): void {
  let shown = project.fingerprint()
  let timer: NodeJS.Timeout | undefined

  async function refresh(): Promise<void> {
    const fingerprint = project.fingerprint()
    if (fingerprint === shown) return
    shown = fingerprint
    // MDX and the files in `src/pages` are Vite's modules, which it names with forward slashes.
    for (const {moduleGraph} of Object.values(server.environments)) {
      for (const path of project.rendered) moduleGraph.onFileChange(path.replaceAll(sep, '/'))
    }
    // The fingerprint is part of the configuration, so this renders the collections again.
    await refreshContent?.({})
    server.ws.send({type: 'full-reload'})
  }

  project.inputs.watchWith((path) => server.watcher.add(path))
  onFileEvent(server.watcher, (path) => {
    if (!project.noticeChange(path)) return
    clearTimeout(timer)
    timer = setTimeout(() => refresh().catch((error) => logger.error(String(error))), SETTLE_MS)
  })
}
