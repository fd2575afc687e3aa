import {createRequire} from 'node:module'
import type {Root} from 'mdast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import type {Options} from '../options.js'
import {isPartial} from '../partials/imports.js'
import {remarkBibtex} from '../plugin.js'
import {bundlerRules} from './bundler.js'
import {isMarkedExcerpt} from './excerpt.js'
import {LoadedSite} from './loaded-site.js'
import {withWordedMetadata} from './metadata.js'
import {compileSharedPartials} from './shared-partials.js'
import {fitToTheme} from './theme.js'
import type {Context, Plugin} from './types.js'

export interface DocusaurusOptions extends Options {
  /**
   * One list for all the docs. `{list: 'references.md'}` is enough: the pages, their order and
   * their addresses are Docusaurus's own, and each version and each locale has its own list.
   */
  site?: Options['site']
  /** Add the stylesheet to every page. Default: `true`. */
  stylesheet?: boolean | undefined
  /** Add the script for reference cards, copying BibTeX and searching a list. Default: `false`. */
  client?: boolean | undefined
}

export interface DocusaurusBibtex {
  /** For `beforeDefaultRemarkPlugins` of the docs, the blog and the pages. */
  remarkPlugin: [typeof remarkBibtex, Options]
  /**
   * For `plugins`. It adds the stylesheet, words titles and descriptions, finds the addresses of
   * pages, and rebuilds a page when something that it depends on changes.
   */
  plugin(context?: Context, instance?: {id?: string}): Plugin
}

/** The two things that a Docusaurus site needs, from one set of options. */
export function docusaurusBibtex(docusaurusOptions: DocusaurusOptions = {}): DocusaurusBibtex {
  const {stylesheet = true, client = false, ...options} = docusaurusOptions
  // Any other value is the plugin's to use, or to report.
  const site =
    typeof options.site === 'object' && typeof options.site?.list === 'string'
      ? options.site
      : undefined
  const {resolve} = createRequire(import.meta.url)
  const loaded = new LoadedSite(site, options)
  let baseUrl = '/'

  function remarkPlugin(this: Processor, given?: Options | null) {
    const transform = remarkBibtex.call(this, loaded.withSite(given ?? {}))
    return (tree: Root, file: VFile): undefined => {
      const piece = isMarkedExcerpt(tree) ? loaded.excerptOf(file.path) : {excerpt: false}
      file.data.bibtexPiece = {...piece, baseUrl}
      transform(tree, file)
      fitToTheme(tree, isPartial(file))
    }
  }

  function plugin(context?: Context, {id = 'default'} = {}): Plugin {
    if (context) {
      const {markdown} = context.siteConfig
      markdown.parseFrontMatter = withWordedMetadata(markdown.parseFrontMatter, options)
      baseUrl = context.baseUrl
      loaded.attach(context.siteDir, id)
    }
    return {
      name: 'docusaurus-bibtex',
      getClientModules: () =>
        [
          ...(stylesheet ? ['#bibtex-stylesheet', '#bibtex-docusaurus-highlight'] : []),
          ...(client ? ['#bibtex-docusaurus-client'] : [])
        ].map((name) => resolve(name)),
      // The docs plugin watches its own folder. A partial elsewhere can renumber its pages too.
      getPathsToWatch: () => (site ? ['src/**/*.{md,mdx}'] : []),
      allContentLoaded: ({allContent, actions}) => loaded.update(allContent, actions),
      configureWebpack: () => ({
        module: {rules: bundlerRules(options, loaded)},
        plugins: [compileSharedPartials([remarkPlugin, options])]
      })
    }
  }

  return {remarkPlugin: [remarkPlugin, options], plugin}
}
