import {fileURLToPath} from 'node:url'
import type {Root} from 'mdast'
import {applyCitations, type Options as PluginOptions} from 'remark-bibtex'
import type {VFile} from 'vfile'
import type {Integration, MarkdownConfig, SetupContext} from './astro.js'
import {InputFiles} from './input-files.js'
import {addToSatteri} from './satteri.js'
import {remarkPlugin} from './unified.js'

export interface Options extends PluginOptions {
  /** Add the stylesheet to every page. Default: `true`. */
  stylesheet?: boolean | undefined
}

/** Words the citations of one page. Both of Astro's processors end up here. */
export type Transform = (tree: Root, file: VFile) => undefined

/** Citations and BibTeX bibliographies in an Astro site's Markdown and MDX. */
export function astroBibtex({stylesheet = true, ...options}: Options = {}): Integration {
  let inputs: InputFiles | undefined
  let failure: unknown
  return {
    name: 'astro-bibtex',
    hooks: {
      'astro:config:setup'(context) {
        const files = new InputFiles(context.config.cacheDir)
        inputs = files
        files.watchWith(context.addWatchFile)
        const root = fileURLToPath(context.config.root)
        const transform: Transform = (tree, file) => {
          // Paths in the options are the project's, wherever `astro` was started.
          file.cwd = root
          try {
            applyCitations(tree, file, options)
          } catch (error) {
            failure = withPlace(error)
            files.distrustCache()
            throw failure
          } finally {
            files.add(file.data.bibtex?.files ?? [])
          }
        }
        addToProcessor(context, transform, files.fingerprint(options))
        if (stylesheet)
          context.injectScript('page-ssr', `import ${JSON.stringify(stylesheetPath())}`)
      },
      'astro:server:setup'({server}) {
        inputs?.watchWith((path) => server.watcher.add(path))
      },
      // A content loader only logs a page that fails, and caches it as empty.
      'astro:build:start'() {
        if (failure) throw failure
      }
    }
  }
}

/** Astro keeps rendered content until its configuration changes, so `fingerprint` goes in that. */
function addToProcessor(context: SetupContext, transform: Transform, fingerprint: string): void {
  const {processor}: MarkdownConfig = context.config.markdown
  const plugin = [remarkPlugin, {transform, fingerprint}]
  if (!processor) context.updateConfig({markdown: {remarkPlugins: [plugin]}})
  else if (processor.options.remarkPlugins) processor.options.remarkPlugins.push(plugin)
  else if (processor.name === 'satteri') addToSatteri(processor, transform, fingerprint)
  else {
    throw new Error(
      `astro-bibtex cannot extend the Markdown processor \`${processor.name}\`; use Sätteri or unified`
    )
  }
}

/** Astro prints only the text of an error, and a vfile message keeps its place in its name. */
function withPlace(error: unknown): unknown {
  if (!(error instanceof Error && 'ruleId' in error)) return error
  return Object.assign(new Error(String(error)), {stack: ''})
}

function stylesheetPath(): string {
  return fileURLToPath(import.meta.resolve('remark-bibtex/style.css'))
}
