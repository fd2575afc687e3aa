// A loader for webpack, Rspack and Turbopack. It leaves a page as it is, and tells the bundler which
// files the page reads, which a remark plugin has no way to do.
// Turbopack loads only CommonJS.
import type {Options} from '../options.js' with {'resolution-mode': 'import'}

interface LoaderContext {
  resourcePath: string
  loaders?: Array<{options?: object}>
  getOptions(): Options
  addDependency(path: string): void
  addMissingDependency?(path: string): void
  addContextDependency(path: string): void
  cacheable(flag: boolean): void
}

async function bibtexLoader(this: LoaderContext, source: string): Promise<string> {
  const {pageFiles, withPluginLoaded} = await import('#bibtex-loader-tools')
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
