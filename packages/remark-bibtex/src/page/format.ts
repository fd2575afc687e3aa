// The second step: makes the lists of a page, with their final numbers and ids.
import {collectPage} from '../collect/collect-page.js'
import type {Collection, Scope} from '../collect/collection.js'
import {addPaths} from '../inputs/context.js'
import {formatEntries} from '../list/format.js'
import {List} from '../list/list.js'
import {formatPublications} from '../publications/render.js'
import {formatForSite} from '../site/format.js'
import {headingOf} from '../word/layout.js'
import type {Page} from './page.js'
import {hrefOf, type ListRequest, type PageList, withIds} from './page-list.js'
import {readPage} from './read-page.js'
import {reportNoDatabase, reportUnknownCommands, reportUnknownKeys} from './unknown-keys.js'

export function format(page: Page, collection: Collection): PageList[] {
  const {keys, scopes, publications, withoutDatabase, unknownCommands} = collection
  const hasLists = scopes.length + publications.length > 0
  if (hasLists && (page.file.data.bibtexPiece?.excerpt ?? page.source.isExcerpt)) {
    return formatExcerpt(page, scopes)
  }
  if (withoutDatabase.length > 0) reportNoDatabase(page.report, withoutDatabase[0])
  if (keys.length > 0 && page.database) reportUnknownKeys(page.report, keys, page.database)
  reportUnknownCommands(page, unknownCommands)
  return withIds([
    ...formatScopes(page, collection),
    ...publications.flatMap((block) => formatPublications(page, block) ?? [])
  ])
}

function formatScopes(page: Page, collection: Collection): ListRequest[] {
  return (
    formatForSite(page, collection) ??
    collection.scopes.flatMap((scope) => formatScope(page, scope) ?? [])
  )
}

function formatScope(page: Page, {uses, keys, slot}: Scope): ListRequest | undefined {
  if (uses.length + keys.size === 0 || !page.database) return undefined
  const {settings, database} = page
  const list = new List(formatEntries(page, settings, database, keys), settings, database)
  const layout = {heading: headingOf(settings)}
  return {list, uses, layout, slot: settings.suppressBibliography ? undefined : slot}
}

/** An excerpt borrows the lists of its whole page, which has the messages too. */
function formatExcerpt(page: Page, scopes: readonly Scope[]): PageList[] {
  const {cwd, path, data} = page.file
  const value = page.source.onDisk ?? page.source.handed
  const whole = readPage({cwd, path, value}, page.options, page.matter.values)
  const lists = withIds(formatScopes(whole.page, collectPage(whole.tree, whole.page)))
  const {files, missing, pages, folders} = whole.page.dependencies
  addPaths(page.dependencies.files, files)
  addPaths(page.dependencies.missing, missing)
  Object.assign(page.dependencies, {pages, folders})
  const url = data.bibtexPiece?.url
  return scopes.flatMap(({uses, keys}, index) => {
    const fits = ({list}: PageList): boolean => [...keys].every((key) => list.rows.has(key))
    const lent = lists.slice(index).find(fits) ?? lists.find(fits) ?? lists[0]
    if (!lent) return []
    const elsewhere = (key: string): string | undefined => {
      const href = hrefOf(lent, key)
      return href?.startsWith('#') ? url && url + href : href
    }
    const shown = {slot: undefined, ids: undefined}
    return {...lent, ...shown, uses, keys, elsewhere, anchors: 'none'}
  })
}
