import {VFileMessage} from 'vfile-message'
import type {Options, Piece} from '../options.js'
import type {SiteOptions} from '../site/options.js'
import {readSite} from '../site.js'
import {type Book, Content} from './content.js'
import type {Actions, AllContent} from './types.js'

interface Loaded {
  content: Content
  /** For each book, a file that changes when its numbers or its links do. */
  bookStamps: Map<Book, string>
  /** A file that changes when the address of a page does. */
  addressStamp: string
}

/**
 * The dev server evaluates the configuration again, this module included, when a translation
 * changes, but its bundler keeps the first remark plugin. So all copies share what was last loaded.
 */
const LATEST = Symbol.for('unified-bibtex/docusaurus')
const shared = globalThis as {[LATEST]?: Map<string, Loaded>}

/** What Docusaurus last loaded, for the remark plugin and the bundler, which are not told of it. */
export class LoadedSite {
  readonly #wanted: SiteOptions | undefined
  readonly #options: Options
  #siteDir = ''
  #key = ''

  constructor(wanted: SiteOptions | undefined, options: Options) {
    this.#wanted = wanted
    this.#options = options
  }

  attach(siteDir: string, pluginId: string): void {
    this.#siteDir = siteDir
    this.#key = `${siteDir}\0${pluginId}`
  }

  async update(all: AllContent, {createData}: Actions): Promise<void> {
    const content = new Content(all, this.#siteDir, this.#wanted)
    const stamps = content.books.map(async (book) => {
      const name = `${encodeURIComponent(book.name)}.txt`
      return [book, await createData(name, this.#fingerprintOf(book))] as const
    })
    const addresses = createData('addresses.json', JSON.stringify([...content.permalinks]))
    const [addressStamp, ...bookStamps] = await Promise.all([addresses, ...stamps])
    shared[LATEST] ??= new Map()
    shared[LATEST].set(this.#key, {content, bookStamps: new Map(bookStamps), addressStamp})
  }

  get hasBooks(): boolean {
    return this.#wanted !== undefined
  }

  withSite(options: Options): Options {
    return this.hasBooks ? {...options, site: (file) => this.#siteOf(file)} : options
  }

  excerptOf(path: string): Piece {
    const permalink = this.#loaded?.content.permalinks.get(path)
    return {excerpt: true, url: permalink && encodeURI(permalink)}
  }

  /** The files that tell the bundler when a page is out of date because of other pages. */
  stampsOf(path: string, isExcerpt: boolean): string[] {
    if (!this.#loaded) return []
    const {content, bookStamps, addressStamp} = this.#loaded
    const book = content.bookOf(path)
    return [(book && bookStamps.get(book)) ?? [], isExcerpt ? addressStamp : []].flat()
  }

  get #loaded(): Loaded | undefined {
    return shared[LATEST]?.get(this.#key)
  }

  #siteOf({path}: {path: string}): SiteOptions | false {
    if (this.#loaded) return this.#loaded.content.siteOf(path)
    throw new Error('`site` needs `plugins: [bibtex.plugin]` in the configuration of Docusaurus')
  }

  #fingerprintOf({site}: Book): string {
    try {
      return readSite({...this.#options, site})?.fingerprint ?? 'no list'
    } catch (error) {
      // The pages report it when they are compiled.
      if (error instanceof VFileMessage) return error.reason
      throw error
    }
  }
}
