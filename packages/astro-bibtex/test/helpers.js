// Drives the hooks as Astro does, on a project in a temporary folder. test/examples runs Astro itself.
import {EventEmitter} from 'node:events'
import {mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {pathToFileURL} from 'node:url'
import bibtex from 'astro-bibtex'
import rehypeStringify from 'rehype-stringify'
import {readFrontMatter} from 'remark-bibtex/collect'
import remarkFrontmatter from 'remark-frontmatter'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {onTestFinished, vi} from 'vitest'

/** Invented entries, with the keys `a` to `h`. */
const BIB = [...'abcdefgh'].map((key) => `@misc{${key}, title = {Invented ${key}}}`).join('\n')

export function createProject(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'astro-')))
  onTestFinished(() => rmSync(root, {recursive: true}))
  const watcher = Object.assign(new EventEmitter(), {add: vi.fn()})
  const project = {
    url: pathToFileURL(`${root}/`),
    watcher,
    path: (name) => join(root, name),
    write(name, text) {
      mkdirSync(dirname(project.path(name)), {recursive: true})
      writeFileSync(project.path(name), text)
      watcher.emit('change', project.path(name))
    },
    remove(name) {
      rmSync(project.path(name))
      watcher.emit('unlink', project.path(name))
    },
    start: (options, config) => start(project, options, config)
  }
  for (const file of Object.entries({'refs.bib': BIB, ...files})) project.write(...file)
  return project
}

/** What Starlight adds to Astro's configuration. */
export function starlight(options = {}) {
  const load = {handler: () => `export default ${JSON.stringify(options)}`}
  return {
    integrations: [{name: '@astrojs/starlight'}],
    vite: {plugins: [{name: 'vite-plugin-starlight-user-config', load}]}
  }
}

function start(project, options, {command = 'build', processor, ...given} = {}) {
  const {hooks} = bibtex({bibliography: 'refs.bib', printMessages: false, ...options})
  const config = {
    root: project.url,
    srcDir: new URL('src/', project.url),
    cacheDir: new URL('cache/', project.url),
    base: '/',
    trailingSlash: 'ignore',
    build: {format: 'directory'},
    integrations: [],
    markdown: {processor},
    vite: {},
    ...given
  }
  const logger = {warn: vi.fn(), error: vi.fn()}
  const scripts = []
  let plugins = processor?.options.remarkPlugins
  hooks['astro:config:setup']({
    command,
    config,
    updateConfig({markdown}) {
      plugins = markdown.remarkPlugins
    },
    injectScript: (stage, code) => scripts.push([stage, code])
  })
  hooks['astro:config:done']({config, logger})
  const digest = () => JSON.stringify(plugins)
  const dev = {refreshContent: vi.fn(digest)}
  if (command === 'dev') {
    const environments = {ssr: {moduleGraph: {getModulesByFile: (file) => file.endsWith('.mdx')}}}
    const server = {watcher: project.watcher, environments}
    hooks['astro:server:setup']({server, logger, refreshContent: dev.refreshContent})
  }
  const pipeline = unified().use([remarkParse, remarkFrontmatter, ...plugins])
  pipeline.use([remarkRehype, rehypeStringify])
  return {
    hooks,
    logger,
    scripts,
    dev,
    digest,
    render(name) {
      const path = project.path(name)
      const value = readFileSync(path, 'utf8')
      const data = {astro: {frontmatter: readFrontMatter(value).values}}
      return String(pipeline.processSync({path, value, data}))
    }
  }
}
