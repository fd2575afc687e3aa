import {createRequire} from 'node:module'
import {pluginOptions} from './hosts/mdx-options.js'

/** The part of Next.js's configuration that `@next/mdx`, Nextra and Fumadocs write. */
interface MdxConfig {
  turbopack?: {rules?: Record<string, unknown>}
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null
}

interface WebpackConfig {
  module: {rules: unknown[]}
}

/** An item of a bundler's list of loaders. */
interface LoaderUse {
  loader: string
  options?: object
}

/**
 * Makes Next.js rebuild a page when a `.bib`, a `.bst` or another page that it depends on changes,
 * and lets Nextra take the plugin by name. Wrap it around what `@next/mdx` or Nextra gives:
 * `withBibtex(withMDX(config))`. Fumadocs has no need of it.
 */
export function withBibtex<Config extends object>(nextConfig: Config): Config {
  const {turbopack, webpack} = nextConfig as MdxConfig
  if (!webpack) throw misplaced()
  if (process.env.TURBOPACK) addLoader(Object.values(turbopack?.rules ?? {}).flat(), 'loaders')
  return {
    ...nextConfig,
    webpack(config: WebpackConfig, context: unknown): WebpackConfig {
      const result = webpack(config, context)
      const rules = result.module.rules.flatMap((rule) => Object(rule).oneOf ?? rule)
      addLoader(rules, 'use')
      return result
    }
  }
}

/** Ours joins the MDX loader's own rule, since Turbopack reruns only the rule whose file changed. */
function addLoader(rules: unknown[], field: 'loaders' | 'use'): void {
  const loader = createRequire(import.meta.url).resolve('#bibtex-loader')
  let found = false
  for (const rule of rules) {
    const loaders: Array<LoaderUse | undefined> = Object(rule)[field]
    if (!Array.isArray(loaders)) continue
    const options = loaders.map((use) => pluginOptions(use?.options ?? {})).find(Boolean)
    if (options) loaders.push({loader, options})
    found ||=
      options !== undefined || loaders.some((use) => use?.loader?.startsWith('fumadocs-mdx'))
  }
  if (!found) throw misplaced()
}

function misplaced(): Error {
  return new Error(
    "withBibtex found no MDX loader that runs the plugin: put 'unified-bibtex' in the `remarkPlugins` of `createMDX` or of Nextra's `mdxOptions`, and write `withBibtex(withMDX(config))`"
  )
}
