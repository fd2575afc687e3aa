// The parts of Astro's and Sätteri's interfaces that are used here. Importing the real types would
// put the framework in every install of the root package.
import type {Root} from 'mdast'

export interface Integration {
  name: string
  hooks: {
    'astro:config:setup'(context: SetupContext): void
    'astro:server:setup'(context: {server: {watcher: {add(path: string): unknown}}}): void
    'astro:build:start'(): void
  }
}

export interface SetupContext {
  config: {root: URL; cacheDir: URL; markdown: object}
  updateConfig(config: object): unknown
  addWatchFile(path: string): void
  injectScript(stage: 'page-ssr', content: string): void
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
  replaceNode(node: Root, content: Root | {raw: string}): void
}

export interface SatteriPlugin {
  name: string
  options: {position: boolean}
  before(root: Root, context: SatteriContext): void
  after(root: Root, context: SatteriContext): void
}
