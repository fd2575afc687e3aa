import {dependencyLoader, type LoaderUse} from './hosts/use-loader.js'
import type {Options} from './options.js'
import {remarkBibtex} from './plugin.js'

/** The part of Next.js's configuration that `@next/mdx` writes. */
interface MdxConfig {
  turbopack?: {rules?: Record<string, unknown>}
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null
}

interface WebpackConfig {
  module: {rules: unknown[]}
}

const PLUGIN_NAMES = /^(?:remark-bibtex|unified-bibtex(?:\/remark-bibtex)?)$/

/**
 * Makes Next.js rebuild a page when a `.bib` or `.bst` that it reads changes. Wrap it around what
 * `@next/mdx` gives: `withBibtex(withMDX(config))`.
 */
export function withBibtex<Config extends object>(nextConfig: Config): Config {
  const {turbopack, webpack} = nextConfig as MdxConfig
  if (!webpack) throw misplaced()
  if (process.env.TURBOPACK) addLoader(Object.values(turbopack?.rules ?? {}).flat(), 'loaders')
  return {
    ...nextConfig,
    webpack(config: WebpackConfig, context: unknown): WebpackConfig {
      const result = webpack(config, context)
      addLoader(result.module.rules, 'use')
      return result
    }
  }
}

/** Ours joins the MDX loader's own rule, since Turbopack reruns only the rule whose file changed. */
function addLoader(rules: unknown[], field: 'loaders' | 'use'): void {
  let found = false
  for (const rule of rules) {
    const loaders: unknown = Reflect.get(Object(rule), field)
    if (!Array.isArray(loaders)) continue
    const options = loaders.map(pluginOptions).find(Boolean)
    if (options) loaders.push(dependencyLoader(options))
    found ||= options !== undefined
  }
  if (!found) throw misplaced()
}

/** The options of the plugin, if this is a loader that runs it. */
function pluginOptions(use: LoaderUse | undefined): Options | undefined {
  const {remarkPlugins = []}: {remarkPlugins?: unknown[]} = use?.options ?? {}
  for (const item of remarkPlugins) {
    const [plugin, options = {}] = Array.isArray(item) ? item : [item]
    if (typeof plugin === 'string' ? PLUGIN_NAMES.test(plugin) : plugin === remarkBibtex)
      return options
  }
  return undefined
}

function misplaced(): Error {
  return new Error(
    "withBibtex found no MDX loader that runs the plugin: put 'unified-bibtex' in the `remarkPlugins` of `createMDX`, and write `withBibtex(withMDX(config))`"
  )
}
