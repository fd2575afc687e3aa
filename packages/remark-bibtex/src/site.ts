// A site's pages, for integrations and tools that build one.
import {createHash} from 'node:crypto'
import {VFile} from 'vfile'
import type {Options} from './options.js'
import {Page} from './page/page.js'
import {OpenSite} from './site/open.js'
import {siteOptionsOf} from './site/options.js'
import {urlOf} from './site/paths.js'

export {InputFiles} from './hosts/input-files.js'

export interface SitePageInfo {
  /** Relative to the folder, with `/`. */
  file: string
  /** Absolute. */
  path: string
  /** Its address, as a link on the list page has it. */
  url: string
  /** From its front matter, or else its first heading. */
  title: string | undefined
  matter: Record<string, unknown>
}

export interface SiteInfo {
  /** The absolute path of the folder. */
  folder: string
  /** In reading order, without drafts and partials. */
  pages: SitePageInfo[]
  /** The absolute paths of all the files that were read as pages or partials. */
  paths: readonly string[]
  /** Changes when an edit to the pages can change a number, a label or a link on another page. */
  fingerprint: string
}

/**
 * Reads the pages of the site that `options.site` gives, as they are on disk now. Only those that
 * have changed are parsed again.
 *
 * @param where The folder that paths are relative to, and the page to give a function for `site`.
 * @throws {VFileMessage} When an option is not valid, or the database cannot be read.
 */
export function readSite(
  options: Options,
  where: {cwd?: string; path?: string} = {}
): SiteInfo | undefined {
  const page = new Page({type: 'root', children: []}, new VFile(where), options)
  const site = siteOptionsOf(page)
  if (!site) return undefined
  const open = new OpenSite(page, site)
  const {files, folder} = open.site
  const index = open.refresh()
  const from = index.list?.file ?? ''
  const pages = [...index.pages.values()].flatMap(({file, title, matter, counts, isApart}) => {
    const path = files.resolve(folder, file)
    if ((!counts && !isApart) || index.partials.has(path)) return []
    return {file, path, url: urlOf(site, {file, matter, from}), title, matter}
  })
  const citing = pages.flatMap(({file, url, title}) => {
    const {cited, settings} = index.pages.get(file) ?? {}
    return cited?.size || file === from ? [[url, title, settings, [...(cited ?? [])]]] : []
  })
  const state = JSON.stringify([[...index.keys], citing])
  const fingerprint = createHash('sha256').update(state).digest('hex')
  return {folder, pages, paths: index.paths, fingerprint}
}
