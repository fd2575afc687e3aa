// Finds the plugin in the options of the loader of `@next/mdx` or of Nextra.
import type {Options} from '../options.js'
import {remarkBibtex} from '../plugin.js'

interface LoaderOptions {
  remarkPlugins?: unknown[]
  /** Nextra's are a level down. */
  mdxOptions?: {remarkPlugins?: unknown[]}
}

const PLUGIN_NAMES = /^(?:remark-bibtex|unified-bibtex(?:\/remark-bibtex)?)$/

/** The options of the plugin, if a loader with these options runs it. */
export function pluginOptions(loaderOptions: LoaderOptions = {}): Options | undefined {
  const {remarkPlugins = []} = loaderOptions.mdxOptions ?? loaderOptions
  return remarkPlugins.map(optionsIn).find(Boolean)
}

/** Turbopack can give a loader only JSON, and Nextra, unlike `@next/mdx`, loads no plugin by name. */
export function withPluginLoaded(loaderOptions: LoaderOptions): LoaderOptions {
  const {mdxOptions} = loaderOptions
  if (!mdxOptions?.remarkPlugins) return loaderOptions
  const remarkPlugins = mdxOptions.remarkPlugins.map((item) => {
    const options = optionsIn(item)
    return options ? [remarkBibtex, options] : item
  })
  return {...loaderOptions, mdxOptions: {...mdxOptions, remarkPlugins}}
}

function optionsIn(item: unknown): Options | undefined {
  const [plugin, options = {}] = Array.isArray(item) ? item : [item]
  const isOurs = typeof plugin === 'string' ? PLUGIN_NAMES.test(plugin) : plugin === remarkBibtex
  return isOurs ? options : undefined
}
