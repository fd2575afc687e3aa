// The parts of Docusaurus's interfaces that are used here. Importing the real types would put the
// framework in every install.

export interface Plugin {
  name: string
  getClientModules(): string[]
  getPathsToWatch(): string[]
  allContentLoaded(loaded: {allContent: AllContent; actions: Actions}): Promise<void>
  configureWebpack(): object
}

export interface Context {
  siteDir: string
  baseUrl: string
  siteConfig: {markdown: {parseFrontMatter: ParseFrontMatter}}
}

export interface Actions {
  /** Writes a file, unless it has that content already, and gives its path. */
  createData(name: string, data: string): Promise<string>
}

export type ParseFrontMatter = (page: {filePath: string}) => Promise<ParsedPage>

export interface ParsedPage {
  frontMatter: Record<string, unknown>
  content: string
}

/** What each content plugin loaded, by the id of its instance. */
export interface AllContent {
  'docusaurus-plugin-content-docs'?: Record<string, {loadedVersions: Version[]}>
  'docusaurus-plugin-content-blog'?: Record<string, {blogPosts: Array<{metadata: Page}>}>
  'docusaurus-plugin-content-pages'?: Record<string, Page[] | null | undefined>
}

export interface Page {
  /** The file, as `@site/docs/intro.md`. */
  source: string
  permalink: string
}

export interface Version {
  versionName: string
  contentPath: string
  contentPathLocalized?: string | undefined
  docs: Doc[]
  sidebars: Record<string, SidebarItem[]>
}

export interface Doc extends Page {
  id: string
  slug: string
  unlisted: boolean
}

export interface SidebarItem {
  type: string
  id?: string
  link?: SidebarItem
  items?: SidebarItem[]
}

/** What webpack and Rspack give a loader. */
export interface LoaderContext {
  resourcePath: string
  resourceQuery?: string
  getOptions(): {load(source: string, context: LoaderContext): string}
  addDependency(path: string): void
  addMissingDependency(path: string): void
  cacheable(flag: boolean): void
}

export interface Compiler {
  options: {module: {rules: Array<Rule | undefined>}}
}

export interface Rule {
  include?: unknown
  exclude?: unknown[]
  use?: Array<{options?: Record<string, unknown>}>
}
