import {createHash, randomUUID} from 'node:crypto'
import {existsSync, mkdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'

type Watcher = (path: string) => unknown

/**
 * The `.bib` and `.bst` files that the site's pages read. Front matter can name any, and Astro does
 * not render a page that it has cached, so the list is kept beside that cache from run to run.
 */
export class InputFiles {
  readonly #record: URL
  readonly #paths: Set<string>
  readonly #isKnown: boolean
  readonly #watchers: Watcher[] = []
  #isTrusted = true

  constructor(cacheFolder: URL) {
    this.#record = new URL('bibtex-files.txt', cacheFolder)
    this.#isKnown = existsSync(this.#record)
    const lines = this.#isKnown ? readFileSync(this.#record, 'utf8').split('\n') : []
    this.#paths = new Set(lines.filter(Boolean))
    this.#save()
  }

  /** Changes when `settings` or any of the files does. */
  fingerprint(settings: unknown): string {
    // With no list, nothing that is cached can be trusted.
    if (!this.#isKnown) return randomUUID()
    const hash = createHash('sha256').update(JSON.stringify(settings))
    for (const path of this.#paths) {
      hash.update(`\0${path}\0`).update(existsSync(path) ? readFileSync(path) : '')
    }
    return hash.digest('hex')
  }

  /** Hands `watcher` each file, now and as it is found. */
  watchWith(watcher: Watcher): void {
    this.#watchers.push(watcher)
    for (const path of this.#paths) watcher(path)
  }

  add(paths: readonly string[]): void {
    const found = paths.filter((path) => !this.#paths.has(path))
    if (found.length === 0) return
    for (const path of found) {
      this.#paths.add(path)
      for (const watcher of this.#watchers) watcher(path)
    }
    this.#save()
  }

  /** Makes the next run render every page again. */
  distrustCache(): void {
    this.#isTrusted = false
    rmSync(this.#record, {force: true})
  }

  #save(): void {
    if (!this.#isTrusted) return
    mkdirSync(new URL('.', this.#record), {recursive: true})
    writeFileSync(this.#record, [...this.#paths].join('\n'))
  }
}
