import {createHash, randomUUID} from 'node:crypto'
import {mkdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'

interface Saved {
  version: string
  digests: Array<[path: string, digest: string]>
}

/**
 * The files that the site's pages read, or looked for and did not find. Front matter can name any,
 * and a host does not render a page that it has cached, so the list is kept beside that cache from
 * run to run.
 */
export class InputFiles {
  readonly #record: URL
  readonly #digests: Map<string, string>
  #version: string
  #watch: ((path: string) => unknown) | undefined
  #isTrusted = true

  constructor(cacheFolder: URL) {
    this.#record = new URL('bibtex-files.json', cacheFolder)
    // With no record, nothing that is cached can be trusted.
    const {version = randomUUID(), digests = []} = readRecord(this.#record)
    this.#version = version
    this.#digests = new Map(digests)
    this.#save()
  }

  /** Looks at the disk. Changes when one of the files is edited, made or removed. */
  version(): string {
    const before = this.#version
    for (const [path, known] of this.#digests) {
      const digest = digestOf(path)
      if (digest === known) continue
      this.#digests.set(path, digest)
      this.#version = randomUUID()
    }
    if (this.#version !== before) this.#save()
    return this.#version
  }

  has(path: string): boolean {
    return this.#digests.has(path)
  }

  /** Hands `watch` each file, now and as it is found. */
  watchWith(watch: (path: string) => unknown): void {
    this.#watch = watch
    for (const path of this.#digests.keys()) watch(path)
  }

  add(paths: readonly string[]): void {
    const added = paths.filter((path) => !this.has(path))
    for (const path of added) {
      this.#digests.set(path, digestOf(path))
      this.#watch?.(path)
    }
    if (added.length > 0) this.#save()
  }

  /** Makes the next run render every page again. */
  distrustCache(): void {
    this.#isTrusted = false
    rmSync(this.#record, {force: true})
  }

  #save(): void {
    if (!this.#isTrusted) return
    const saved: Saved = {version: this.#version, digests: [...this.#digests]}
    mkdirSync(new URL('.', this.#record), {recursive: true})
    writeFileSync(this.#record, JSON.stringify(saved))
  }
}

function readRecord(record: URL): Partial<Saved> {
  try {
    return JSON.parse(readFileSync(record, 'utf8'))
  } catch {
    return {}
  }
}

function digestOf(path: string): string {
  try {
    return createHash('sha256').update(readFileSync(path)).digest('base64')
  } catch {
    return 'absent'
  }
}
