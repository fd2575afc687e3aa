// What one page does with its site's list: shows it, shows its own part of it, or links to it.
import {citationId, entryId, linkTo} from 'bbl-to-hast'
import {quote} from 'bib-util'
import {platform} from '#bibtex-platform'
import type {Collection} from '../collect/collection.js'
import {List} from '../list/list.js'
import {contentAlone, startsWithRule} from '../list/same-authors.js'
import type {Page} from '../page/page.js'
import type {ListRequest} from '../page/page-list.js'
import {isPartial} from '../partials/imports.js'
import {type Citer, headingOf} from '../word/layout.js'
import {OpenSite} from './open.js'
import {siteOptionsOf} from './options.js'
import {urlOf} from './paths.js'
import type {SiteIndex, SitePage} from './site.js'
import {otherInputOf} from './summary.js'

/** The settings that shape a list, which a page cannot have for itself while it shares one. */
const SHARED = ['citations', 'conventions', 'dialect', 'minCrossrefs', 'preambleLines'] as const

/** Gives nothing for a page that keeps lists of its own. */
export function formatForSite(page: Page, collection: Collection): ListRequest[] | undefined {
  const options = siteOptionsOf(page)
  if (!options) return undefined
  const open = new OpenSite(page, options)
  const cites = collection.scopes.some(({uses, keys}) => uses.length + keys.size > 0)
  if (!open.isListPage && (!cites || optsOut(page))) return undefined
  const {index, site} = open
  Object.assign(page.dependencies, {pages: index.paths, folders: [site.folder]})
  if (!index.list) {
    const path = platform.shortPath(site.file.path, site.file.cwd)
    const reason = `The page for the site’s list, ${quote(path)}, cannot be found, so this page has a list of its own; make that page, or correct \`site.list\``
    page.report.fault('missing-list-page', reason)
    return undefined
  }
  if (!belongs(page, open, index)) return undefined
  const formatted = open.format(index)
  if (!formatted) return undefined
  const {list, findings} = formatted
  const keys = new Set(collection.scopes.flatMap((scope) => [...scope.keys]))
  if (!open.file || !index.pages.get(open.file)?.counts) {
    // A partial that no page of the site imports.
    if (![...keys].every((key) => list.rows.has(key))) return undefined
  }
  page.report.adopt(index.findings)
  page.report.adopt(findings.filter(({entry}) => open.isListPage || keys.has(entry ?? '')))
  reportUnlisted(page, collection, list)
  return toRequests(page, collection, open, index, list)
}

function optsOut({matter, report}: Page): boolean {
  const {site} = matter.values
  if (site !== undefined && site !== null && typeof site !== 'boolean') {
    const reason =
      'Only the options can set `site`, so this was ignored; front matter can say `site: false`, for a list of the page’s own'
    report.warn('invalid-option', reason, matter.placeOf('site'))
  }
  return site === false
}

/** Whether a page is one of the site's; says why not, unless it is a draft. */
function belongs(page: Page, open: OpenSite, index: SiteIndex): boolean {
  const {report, matter, settings, siteSettings} = page
  const indexed = index.pages.get(open.file ?? '')
  if (!indexed && !isPartial(page.file)) {
    const reason =
      'This page is not among the site’s pages, so it has a list of its own; add it to `site.folder` and `site.pages`, or put `site: false` in its front matter'
    report.warn('outside-site', reason)
    return false
  }
  const other = otherInputOf(page, open.site.database)
  if (other) {
    const result = open.isListPage
      ? 'the site’s list does not use it; set it in the options'
      : 'it has a list of its own; remove this setting, or add `site: false`'
    const reason = `This page names another ${other} than the site’s, so ${result}`
    report.fault('site-conflict', reason, matter.placeOf(other))
    if (!open.isListPage) return false
  }
  for (const name of SHARED.filter((each) => settings[each] !== siteSettings[each])) {
    const reason = `\`${name}\` is the same for all pages that share a list, so it was ignored; set it in the options, or add \`site: false\``
    report.warn('site-conflict', reason, matter.placeOf(name))
  }
  return indexed?.counts ?? true
}

/** The index is made from files, which lack what another plugin puts in a tree. */
function reportUnlisted({report}: Page, {keys}: Collection, list: List): void {
  for (const {entry, position} of keys) {
    if (!entry || list.rows.has(entry.key)) continue
    const reason = `The site’s list lacks ${quote(entry.key)}: the saved file does not cite it, or the style printed no item; if another plugin brings the citation in, name the key in \`nocite\``
    report.fault('unlisted-key', reason, position)
  }
}

function toRequests(
  page: Page,
  {scopes, end}: Collection,
  {site: {site, files, folder}, file: from = '', isListPage}: OpenSite,
  index: SiteIndex,
  list: List
): ListRequest[] {
  const {settings} = page
  const listPage = index.list as SitePage
  const urls = new Map<SitePage, string>()
  const addressOf = (target: SitePage): string => {
    const {file, matter} = target
    if (!urls.has(target)) urls.set(target, urlOf(site, {file, matter, from}))
    return urls.get(target) as string
  }
  const idOptions = (target: SitePage) => ({...settings, idPrefix: target.settings.idPrefix})
  const piece = !index.pages.has(from) || index.partials.has(files.resolve(folder, from))
  const shared = {list, settings, isShared: true, anchors: piece ? 'none' : 'linked'} as const
  const heading = headingOf(settings)

  if (isListPage) {
    const citers = (key: string): Citer[] =>
      (index.citers.get(key) ?? []).map((citer) => {
        const ids = idOptions(citer)
        const anchor = citer.cited.get(key) ? linkTo(citationId(key, ids), ids) : ''
        const href = (citer === listPage && anchor ? '' : addressOf(citer)) + anchor
        return {href, title: citer.title ?? citer.file.replace(/\.\w+$/, '')}
      })
    const repeatsTitle = heading?.text.toLowerCase() === listPage.title?.toLowerCase()
    const layout = {heading: repeatsTitle ? undefined : heading, citers}
    const slot = scopes.find((scope) => scope.slot.typed)?.slot ?? end
    return [{...shared, uses: scopes.flatMap(({uses}) => uses), layout, slot}]
  }

  const ids = idOptions(listPage)
  const elsewhere = (key: string): string => addressOf(listPage) + linkTo(entryId(key, ids), ids)
  const showsEvery = site.pageLists || Boolean(settings.sectionBibliographies)
  return scopes.map((scope) => {
    const isShown = (scope.slot.typed || showsEvery) && !piece && !settings.suppressBibliography
    const ownNocite = settings.nocite === page.siteSettings.nocite ? [] : scope.keys
    const keys = new Set([...scope.uses.flatMap((use) => use.keys), ...ownNocite])
    const slot = isShown ? scope.slot : undefined
    const part = isShown ? withAuthors(page, list, keys) : list
    return {...shared, list: part, uses: scope.uses, layout: {heading}, slot, keys, elsewhere}
  })
}

/** In a part of the list, a rule for "the same authors" would stand under another entry. */
function withAuthors(page: Page, list: List, keys: ReadonlySet<string>): List {
  const {bibliography, settings, database} = list
  if (!list.itemsOf(keys).some((item) => startsWithRule(item))) return list
  const items = bibliography.items.map((item) =>
    keys.has(item.key) ? {...item, content: contentAlone(page, settings, database, item)} : item
  )
  return new List({...bibliography, items}, settings, database)
}
