// The entry point for `content.config`: a `.bib` as a content collection.
import {fileURLToPath} from 'node:url'
import {type EntriesOptions, type Entry, readEntries} from 'remark-bibtex/entries'
import {VFile} from 'vfile'
import type {Loader, LoaderContext} from './astro.js'
import {onFileEvent, watchFile} from './dev-server.js'
import {withPlace} from './errors.js'

export type {EntriesOptions, Entry}

/**
 * A content loader with an entry for each work. Its `id` is the citation key, its `data` is an
 * `Entry`, and it renders as the style prints it. Paths are relative to the project's root.
 *
 * @example
 * const papers = defineCollection({loader: bibtexLoader({bibliography: 'lab.bib'})})
 */
export function bibtexLoader(options: EntriesOptions): Loader {
  return {
    name: 'astro-bibtex',
    async load(context) {
      const {config, watcher, logger} = context
      const inputs = new Set<string>()

      async function sync(): Promise<void> {
        const file = new VFile({cwd: fileURLToPath(config.root)})
        try {
          await storeEntries(readEntries({printMessages: true, ...options}, file), context)
        } catch (error) {
          throw withPlace(error)
        } finally {
          const {files = [], missing = []} = file.data.bibtex ?? {}
          for (const path of [...files, ...missing]) {
            inputs.add(path)
            if (watcher) watchFile(watcher, path)
          }
        }
      }

      if (watcher) {
        // One after another, so that the last edit is the one that stays.
        let queue = Promise.resolve()
        onFileEvent(watcher, (path) => {
          if (inputs.has(path)) queue = queue.then(sync).catch((error) => logger.error(`${error}`))
        })
      }
      await sync()
    }
  }
}

async function storeEntries(entries: Entry[], context: LoaderContext): Promise<void> {
  const {store, parseData, generateDigest} = context
  const removed = new Set(store.keys())
  for (const entry of entries) {
    const id = entry.key
    const data = await parseData({id, data: {...entry}})
    store.set({
      id,
      data,
      digest: generateDigest(JSON.stringify(entry)),
      rendered: {html: entry.html}
    })
    removed.delete(id)
  }
  for (const id of removed) store.delete(id)
}
