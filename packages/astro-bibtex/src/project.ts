import {createHash} from 'node:crypto'
import {relative} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {Root} from 'mdast'
import {applyCitations, type Options as PluginOptions} from 'remark-bibtex'
import {InputFiles} from 'remark-bibtex/site'
import type {VFile} from 'vfile'
import type {Config, Logger, SetupContext} from './astro.js'
import {withPlace} from './errors.js'
import {fieldsThatCite} from './front-matter.js'
import type {CacheKey, Options} from './integration.js'
import {Books} from './site/books.js'
import {hideSourceFromHighlighters} from './source-blocks.js'

/** One run of Astro: renders its pages, and knows what they depend on besides their own text. */
export class Project {
  readonly inputs: InputFiles
  /** The paths of the pages that this run has rendered. */
  readonly rendered = new Set<string>()
  /** How often Astro has compared its configuration with that of its cached content. */
  syncs = 0
  readonly #options: Options
  readonly #root: string
  readonly #isDev: boolean
  #books: Books | undefined
  #failure: unknown
  #logger: Logger | undefined

  constructor(options: Options, {config, command}: SetupContext) {
    this.inputs = new InputFiles(config.cacheDir)
    this.#options = options
    this.#root = fileURLToPath(config.root)
    this.#isDev = command === 'dev'
  }

  /** Needs the final configuration, in which Starlight has its own. */
  findBooks(config: Config, logger: Logger): void {
    const {site} = this.#options
    this.#logger = logger
    // Any other value is the plugin's to use, or to report.
    if (typeof site !== 'object' || typeof site?.list !== 'string') return
    this.#books = new Books(site, {config, logger, isDev: this.#isDev})
  }

  render(tree: Root, file: VFile): undefined {
    // Paths in the options are the project's, wherever `astro` was started.
    file.cwd = this.#root
    file.data.bibtexPiece = {compiled: file.extname === '.mdx'}
    if (file.path && !this.rendered.has(file.path)) this.#warnOfFrontMatter(file)
    if (file.path) this.rendered.add(file.path)
    try {
      applyCitations(tree, file, this.#pluginOptions())
      hideSourceFromHighlighters(tree)
    } catch (error) {
      this.#failure = withPlace(error)
      this.inputs.distrustCache()
      throw this.#failure
    } finally {
      const {files = [], missing = [], pages = []} = file.data.bibtex ?? {}
      this.inputs.add([...files, ...missing, ...(this.#books ? [] : pages)])
    }
  }

  /** A content loader only logs a page that fails, and caches it as empty. */
  throwFailure(): void {
    if (this.#failure) throw this.#failure
  }

  /** Looks at the disk. Changes when the pages that have been rendered are out of date. */
  fingerprint(): string {
    const books = this.#books?.read(this.#options).map((book) => book.fingerprint)
    const state = JSON.stringify([this.#options, this.inputs.version(), books])
    return createHash('sha256').update(state).digest('hex')
  }

  /** Astro keeps rendered content until the JSON of its configuration changes, so this goes in that. */
  cacheKey(): CacheKey {
    const toJSON = (): string => {
      this.syncs++
      return this.fingerprint()
    }
    return {toJSON}
  }

  /** Is told of each changed file, and says whether pages may depend on it. */
  noticeChange(path: string): boolean {
    return this.#books?.noticeChange(path) || this.inputs.has(path)
  }

  checkAddresses(built: readonly string[]): void {
    this.#books?.checkAddresses(built, this.#options)
  }

  #warnOfFrontMatter(file: VFile): void {
    for (const name of fieldsThatCite(file)) {
      this.#logger?.warn(
        `${relative(this.#root, file.path)}: the citation in \`${name}\` is shown as typed, as Astro reads front matter before any plugin; cite in the body`
      )
    }
  }

  #pluginOptions(): PluginOptions {
    const books = this.#books
    if (!books) return this.#options
    return {...this.#options, site: ({path}) => Boolean(path) && books.siteOf(path)}
  }
}
