// What the plugin does in webpack or Rspack, before and after Docusaurus compiles a file.
import {createRequire} from 'node:module'
import {relative} from 'node:path'
import {VFileMessage} from 'vfile-message'
import {pageFiles} from '../hosts/page-files.js'
import type {Options} from '../options.js'
import {printOnce} from '../print.js'
import {isExcerptRequest, markExcerpt} from './excerpt.js'
import type {LoadedSite} from './loaded-site.js'
import type {LoaderContext} from './types.js'

type Load = (source: string, bundler: LoaderContext) => string

/** A citation, or the prop with the words for a partial's. */
const WORDED = /data-cites|\bbibtex[:=]/

export function bundlerRules(options: Options, loaded: LoadedSite): object[] {
  const citing = new Set<string>()

  const declareInputs: Load = (source, bundler) => {
    const path = bundler.resourcePath
    const isExcerpt = isExcerptRequest(bundler.resourceQuery)
    const found = pageFiles(source, path, loaded.withSite(options))
    const {files, missing, pages, entries, complete} = found
    // A stamp stands for all the pages of a book, and changes far less often than they do.
    const stamps = loaded.stampsOf(path, isExcerpt)
    const others = loaded.hasBooks ? [] : pages
    for (const file of [...files, ...stamps, ...others]) bundler.addDependency(file)
    for (const file of missing) bundler.addMissingDependency(file)
    if (!complete) bundler.cacheable(false)
    if (entries.some(({citations}) => citations > 0)) citing.add(path)
    else citing.delete(path)
    return isExcerpt ? markExcerpt(source) : source
  }

  const warnIfUnread: Load = (code, {resourcePath, resourceQuery}) => {
    if (!resourceQuery && citing.has(resourcePath) && !WORDED.test(code)) {
      printOnce(unreadMessage(resourcePath))
    }
    return code
  }

  return [rule('pre', declareInputs), rule('post', warnIfUnread)]
}

function unreadMessage(path: string): VFileMessage {
  const message = new VFileMessage(
    'Docusaurus compiled this file without `bibtex.remarkPlugin`, so its citations stay as typed; give that to the docs, the blog and the pages, or start the name of a partial with `_`',
    {source: 'remark-bibtex', ruleId: 'plugin-not-run'}
  )
  return Object.assign(message, {name: relative('', path)})
}

function rule(enforce: 'pre' | 'post', load: Load): object {
  const loader = createRequire(import.meta.url).resolve('#bibtex-docusaurus-loader')
  // Docusaurus takes any rule with a `test` for Markdown to be one that compiles it.
  return {resource: /\.mdx?$/i, enforce, use: [{loader, options: {load}}]}
}
