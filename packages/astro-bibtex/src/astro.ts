// The parts of Astro's and Sätteri's interfaces that are used here. Importing the real types would
// put the framework in every install of the root package.
import type {Root} from 'mdast'

export interface Integration {
  name: string
  hooks: {
    'astro:config:setup'(context: SetupContext): void
    'astro:config:done'(context: {config: Config; logger: Logger}): void
    'astro:server:setup'(context: ServerContext): void
    'astro:build:start'(): void
    'astro:build:done'(context: {pages: Array<{pathname: string}>; logger: Logger}): void
  }
}

export interface SetupContext {
  command: string
  config: Config
  updateConfig(config: object): unknown
  injectScript(stage: 'page' | 'page-ssr', content: string): void
}

export interface Config {
  root: URL
  srcDir: URL
  cacheDir: URL
  base: string
  trailingSlash: 'always' | 'never' | 'ignore'
  build: {format: 'directory' | 'file' | 'preserve'}
  i18n?: {locales: Array<string | {path: string}>} | undefined
  adapter?: unknown
  integrations: Array<{name: string}>
  markdown: object
  vite: {plugins?: unknown[] | undefined}
}

export interface Logger {
  warn(message: string): void
  error(message: string): void
}

export interface Watcher {
  add(path: string): unknown
  emit(event: 'change', path: string): unknown
  on(event: 'add' | 'change' | 'unlink', listener: (path: string) => void): unknown
}

export interface ServerContext {
  server: {
    watcher: Watcher
    environments: Record<string, {moduleGraph: {getModulesByFile(file: string): unknown}}>
  }
  logger: Logger
  refreshContent?: ((options: object) => Promise<void>) | undefined
}

/** What `defineCollection` takes as its `loader`. */
export interface Loader {
  name: string
  load(context: LoaderContext): Promise<void>
}

export interface LoaderContext {
  config: {root: URL}
  logger: Logger
  watcher?: Watcher | undefined
  store: {
    keys(): string[]
    delete(id: string): void
    set(entry: {
      id: string
      data: Record<string, unknown>
      digest: string
      rendered: {html: string}
    }): unknown
  }
  parseData(entry: {id: string; data: Record<string, unknown>}): Promise<Record<string, unknown>>
  generateDigest(data: string): string
}

export interface MarkdownConfig {
  /** Astro 5 has none, and always uses unified. */
  processor?: Processor
}

export interface Processor {
  name: string
  options: {remarkPlugins?: unknown[]; mdastPlugins?: unknown[]}
  createMdxRenderer?(...settings: unknown[]): Promise<MdxRenderer>
}

interface MdxRenderer {
  process(source: string, ...rest: unknown[]): unknown
}

export interface SatteriContext {
  source: string
  fileURL: URL | undefined
  data: {astro?: unknown}
  replaceNode(node: Root, content: Root): void
}

export interface SatteriPlugin {
  name: string
  /** Not Sätteri's: Astro finds it there when it compares its configuration with the last. */
  cacheKey: object
  options: {position: boolean}
  after(root: Root, context: SatteriContext): void
}
