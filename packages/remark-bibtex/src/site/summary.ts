// What a site has to know of each of its pages.

import type {Database} from 'bib-parse'
import type {Root} from 'mdast'
import {VFileMessage} from 'vfile-message'
import {collectPage} from '../collect/collect-page.js'
import type {Collection} from '../collect/collection.js'
import {loadStyle} from '../inputs/load.js'
import {blocksOf} from '../page/blocks.js'
import type {Page} from '../page/page.js'
import {toText} from '../page/to-text.js'
import {string} from '../settings/fields.js'
import type {Settings} from '../settings/settings.js'

export interface Summary {
  title: string | undefined
  matter: Record<string, unknown>
  /** The settings of the page that its ids and its list's words follow. */
  settings: Pick<Settings, 'idPrefix' | 'words'>
  /** Whether it keeps a list of its own. */
  isApart: boolean
  /** What it cites or names with `nocite`, in reading order. */
  keys: string[]
  /** What it cites, each with whether one of the citations has an id to link to. */
  cited: Map<string, boolean>
  /** The paths of the partials that it imports. */
  partials: string[]
}

export function summarize(tree: Root, page: Page, database: Database | undefined): Summary {
  const isApart = keepsOwnList(page, database)
  const {scopes, partials}: Pick<Collection, 'scopes' | 'partials'> = isApart
    ? {scopes: [], partials: []}
    : collectPage(tree, page)
  const cited = new Map<string, boolean>()
  for (const {keys, linkable} of scopes.flatMap(({uses}) => uses)) {
    for (const key of keys) cited.set(key, linkable || cited.get(key) === true)
  }
  const {idPrefix, words} = page.settings
  return {
    title: titleOf(tree, page),
    matter: page.matter.values,
    settings: {idPrefix, words},
    isApart,
    keys: scopes.flatMap(({keys}) => [...keys]),
    cited,
    partials: partials.flatMap(({paths}) => paths)
  }
}

function keepsOwnList(page: Page, database: Database | undefined): boolean {
  try {
    return page.matter.values.site === false || otherInputOf(page, database) !== undefined
  } catch (error) {
    // It names a file that is missing, as its own build will say.
    if (error instanceof VFileMessage) return true
    throw error
  }
}

/** The setting by which a page names a database or a style that is not the site's. */
export function otherInputOf(
  page: Page,
  database: Database | undefined
): 'bibliography' | 'style' | undefined {
  const {settings, siteSettings} = page
  if (settings.database !== siteSettings.database && page.database !== database) {
    return 'bibliography'
  }
  if (settings.program === siteSettings.program) return undefined
  return loadStyle(page, settings) === loadStyle(page, siteSettings) ? undefined : 'style'
}

function titleOf(tree: Root, {matter}: Page): string | undefined {
  const given = string.read(matter.values.title)?.trim()
  if (given) return given
  const headings = [...blocksOf(tree)].filter((block) => block.type === 'heading')
  const heading = headings.find(({depth}) => depth === 1) ?? headings[0]
  const words = heading?.children.filter(({type}) => type !== 'citationCommand') ?? []
  return toText(words).replace(/\s+/g, ' ').trim() || undefined
}
