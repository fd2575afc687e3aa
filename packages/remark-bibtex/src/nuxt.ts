import {createRequire} from 'node:module'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import type {Nodes, Root} from 'mdast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {eachElement} from './hast.js'
import {InputFiles} from './hosts/input-files.js'
import type {Options} from './options.js'
import {remarkBibtex} from './plugin.js'
import {readSite} from './site.js'

/** The part of Nuxt that is used here. */
export interface Nuxt {
  options: object
  hook(name: string, listener: (context: never) => unknown): unknown
  callHook(name: string): unknown
}

interface NuxtOptions {
  rootDir: string
  dev: boolean
  css: string[]
  modules: unknown[]
  bibtex?: Options
  content?: {build?: {markdown?: Record<string, unknown>}}
}

interface ParseContext {
  parserOptions: {markdown: {remarkPlugins: Record<string, unknown>}}
}

const POLL_MS = 500

/**
 * A Nuxt module for citations in Nuxt Content. List it before `@nuxt/content`, and give the
 * plugin's options as `bibtex` in `nuxt.config`.
 */
export default function nuxtBibtex(inlineOptions: Options | undefined, nuxt: Nuxt): undefined {
  const config = nuxt.options as NuxtOptions
  assertOrder(config.modules)
  const options = {printMessages: true, ...config.bibtex, ...inlineOptions}
  const cwd = config.rootDir
  const inputs = new InputFiles(pathToFileURL(join(cwd, '.data/content/')))
  const fingerprint = (): string =>
    JSON.stringify(
      [options, inputs.version(), readSite(options, {cwd})?.fingerprint],
      (_, value) => (typeof value === 'function' ? String(value) : value)
    )
  const started = fingerprint()
  let failure: unknown

  function plugin(this: Processor): (tree: Root, file: VFile) => void {
    const transform = remarkBibtex.call(this, options)
    return (tree, file) => {
      file.cwd = cwd
      try {
        transform(tree, file)
        unlinkTargets(tree)
      } catch (error) {
        failure ??= error
        throw error
      } finally {
        const {files = [], missing = []} = file.data.bibtex ?? {}
        inputs.add([...files, ...missing])
        // Nuxt Content sends all of `file.data` to the browser, and this has the paths of files.
        Reflect.deleteProperty(file.data, 'bibtex')
      }
    }
  }

  // Nuxt Content keeps a parsed page until the page or these settings change.
  config.content ??= {}
  config.content.build ??= {}
  config.content.build.markdown = {...config.content.build.markdown, bibtex: started}
  // A plugin that is named in those settings would be bundled for the browser too.
  nuxt.hook('content:file:beforeParse', ({parserOptions}: ParseContext) => {
    parserOptions.markdown.remarkPlugins['unified-bibtex'] = {instance: plugin}
  })
  // Nuxt Content only logs a page that fails, and leaves it out.
  nuxt.hook('build:before', () => {
    if (failure && !config.dev) throw new Error(String(failure))
  })
  if (config.dev) restartOnChange(nuxt, () => fingerprint() !== started)
  config.css.push(createRequire(import.meta.url).resolve('#bibtex-stylesheet'))
}

nuxtBibtex.getMeta = () => ({name: 'unified-bibtex', configKey: 'bibtex'})

/**
 * A number inside a range is an `a` with only an id. Nuxt makes a `NuxtLink` of every `a`, and that
 * one would log an error as it tried to prefetch no address.
 */
function unlinkTargets(node: Nodes, inCitation = false): void {
  const cites = inCitation || node.type === 'citation' || node.type === 'citationCommand'
  const {data} = node
  if (cites && data?.hName === 'a' && !data.hProperties?.href) data.hName = 'span'
  eachElement((cites && data?.hChildren) || [], (element) => {
    if (element.tagName === 'a' && !element.properties.href) element.tagName = 'span'
  })
  if ('children' in node) for (const child of node.children) unlinkTargets(child, cites)
}

/** Nuxt Content copies its settings when its turn comes. */
function assertOrder(modules: unknown[]): void {
  const names = modules.map((item) => [item].flat()[0])
  const own = names.findIndex((name) => name === nuxtBibtex || /bibtex\/nuxt$/.test(String(name)))
  if (names.slice(0, Math.max(own, 0)).includes('@nuxt/content')) {
    throw new Error("In `modules`, put 'unified-bibtex/nuxt' before '@nuxt/content'")
  }
}

/** Nuxt Content has no way to be asked to parse a page again that has not itself changed. */
function restartOnChange(nuxt: Nuxt, hasChanged: () => boolean): void {
  const timer = setInterval(() => {
    try {
      if (!hasChanged()) return
    } catch {
      // A file is half written. The next look finds it whole.
      return
    }
    clearInterval(timer)
    nuxt.callHook('restart')
  }, POLL_MS).unref()
  nuxt.hook('close', () => clearInterval(timer))
}
