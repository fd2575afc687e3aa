// A loader for webpack, Rspack and Turbopack. It leaves a page as it is, and tells the bundler which
// `.bib` and `.bst` files the page reads, which a remark plugin has no way to do.
// Turbopack loads only CommonJS.
import type {Options} from '../options.js' with {'resolution-mode': 'import'}

interface LoaderContext {
  resourcePath: string
  getOptions(): Options
  addDependency(path: string): void
  cacheable(flag: boolean): void
}

async function bibtexLoader(this: LoaderContext, source: string): Promise<string> {
  const {pageFiles} = await import('#bibtex-page-files')
  const {files, complete} = pageFiles(source, this.resourcePath, this.getOptions())
  for (const file of files) this.addDependency(file)
  if (!complete) this.cacheable(false)
  return source
}

export = bibtexLoader
