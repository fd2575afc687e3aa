import {fileURLToPath} from 'node:url'
import type {Root} from 'mdast'
import type {Options as PluginOptions} from 'remark-bibtex'
import type {VFile} from 'vfile'
import type {Integration, MarkdownConfig, SetupContext} from './astro.js'
import {refreshOnChange} from './dev-server.js'
import {Project} from './project.js'
import {addToSatteri} from './satteri.js'
import {remarkPlugin} from './unified.js'

export interface Options extends PluginOptions {
  /**
   * One list for the whole site. `{list: 'references.md'}` is enough: the folder, the addresses
   * and the drafts are Astro's, the order is that of Starlight's sidebar, and each locale has its
   * own list.
   */
  site?: PluginOptions['site']
  /** Add the stylesheet to every page. Default: `true`. */
  stylesheet?: boolean | undefined
  /** Add the script for reference cards, copying BibTeX and searching a list. Default: `false`. */
  client?: boolean | undefined
}

/** Words the citations of one page. Both of Astro's processors end up here. */
export type Transform = (tree: Root, file: VFile) => undefined

/** Stands for what pages depend on, wherever Astro turns its configuration into JSON. */
export interface CacheKey {
  toJSON(): string
}

/** Citations and BibTeX bibliographies in an Astro site's Markdown and MDX. */
export function astroBibtex({stylesheet = true, client, ...options}: Options = {}): Integration {
  let project: Project
  return {
    name: 'astro-bibtex',
    hooks: {
      'astro:config:setup'(context) {
        project = new Project(options, context)
        addToProcessor(context, project)
        const {injectScript} = context
        if (stylesheet)
          injectScript('page-ssr', load(import.meta.resolve('remark-bibtex/style.css')))
        if (client) injectScript('page', load(import.meta.resolve('remark-bibtex/client')))
      },
      'astro:config:done': ({config, logger}) => project.findBooks(config, logger),
      'astro:server:setup': (context) => refreshOnChange(context, project),
      'astro:build:start': () => project.throwFailure(),
      'astro:build:done': ({pages}) => project.checkAddresses(pages.map((page) => page.pathname))
    }
  }
}

function addToProcessor(context: SetupContext, project: Project): void {
  const {processor}: MarkdownConfig = context.config.markdown
  const transform: Transform = (tree, file) => project.render(tree, file)
  const cacheKey = project.cacheKey()
  const plugin = [remarkPlugin, {transform, cacheKey}]
  if (!processor) context.updateConfig({markdown: {remarkPlugins: [plugin]}})
  else if (processor.options.remarkPlugins) processor.options.remarkPlugins.push(plugin)
  else if (processor.name === 'satteri') addToSatteri(processor, transform, cacheKey)
  else {
    throw new Error(
      `astro-bibtex cannot extend the Markdown processor \`${processor.name}\`; use Sätteri or unified`
    )
  }
}

function load(url: string): string {
  return `import ${JSON.stringify(fileURLToPath(url))}`
}
