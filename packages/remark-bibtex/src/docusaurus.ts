import {createRequire} from 'node:module'
import {dependencyLoader} from './hosts/use-loader.js'
import type {Options} from './options.js'
import {remarkBibtex} from './plugin.js'

export interface DocusaurusBibtex {
  /** For `beforeDefaultRemarkPlugins` of the docs, the blog and the pages. */
  remarkPlugin: [typeof remarkBibtex, Options]
  /** For `plugins`. It adds the stylesheet, and rebuilds a page when its `.bib` or `.bst` changes. */
  plugin(): {name: string; getClientModules(): string[]; configureWebpack(): object}
}

/** The two things that a Docusaurus site needs, from one set of options. */
export function docusaurusBibtex(options: Options = {}): DocusaurusBibtex {
  return {
    remarkPlugin: [remarkBibtex, options],
    plugin: () => ({
      name: 'docusaurus-bibtex',
      getClientModules: () => [createRequire(import.meta.url).resolve('#bibtex-stylesheet')],
      configureWebpack: () => ({
        // Docusaurus takes any rule with a `test` for Markdown to be one that compiles it.
        module: {rules: [{resource: /\.mdx?$/i, enforce: 'pre', use: [dependencyLoader(options)]}]}
      })
    })
  }
}
