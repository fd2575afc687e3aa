// A loader for webpack, Rspack and Turbopack. It tells the bundler which files a page reads,
// which a remark plugin has no way to do.
// Turbopack loads only CommonJS.
import type {Options} from '../options.js' with {'resolution-mode': 'import'}

interface LoaderContext {
  resourcePath: string
  resourceQuery?: string
  loaders?: Array<{options?: object}>
  getOptions(): Options
  addDependency(path: string): void
  addMissingDependency?(path: string): void
  addContextDependency(path: string): void
  cacheable(flag: boolean): void
}

async function bibtexLoader(this: LoaderContext, source: string): Promise<string> {
  const {pageFiles, shieldBraces, withPluginLoaded} = await import('#bibtex-loader-tools')
  // Nextra's dev server parses each page once more, for its title, and with none of the site's plugins.
  if (this.resourceQuery === '?metadata' && this.resourcePath.endsWith('.mdx')) {
    return shieldBraces(source)
  }
  for (const loader of this.loaders ?? []) loader.options &&= withPluginLoaded(loader.options)
  const {files, missing, folders, complete} = pageFiles(
    source,
    this.resourcePath,
    this.getOptions()
  )
  for (const path of files) this.addDependency(path)
  for (const path of folders) this.addContextDependency(path)
  for (const path of missing) this.addMissingDependency?.(path)
  if (!complete) this.cacheable(false)
  return source
}

export = bibtexLoader
