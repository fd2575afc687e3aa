// What a citation's card holds: its entries from the list, or else its preview.
import {all, create} from './dom.js'

/** Dashes, or the wide spaces of a drawn rule; then enough to find the same place in a preview. */
const RULE = /^([—―⸺⸻\u2003][\u2002-\u2015]*|[–_-]{2,})(.{0,24})/

/** Other pages that hold a list, by address. One that is loading, or did not load, is `null`. */
const pages = new Map<string, Document | null>()
/** Tells the newest card that a page has come. */
let onLoad: () => void

export function rowsFor(trigger: HTMLElement): HTMLElement[] {
  const range = rangeAround(trigger)
  const previews = range.map(previewOf)
  const [first, last] = [range[0], range.at(-1)].map(itemOf)
  const list = first?.closest('.bibliography')
  if (!list || !last) return previews.filter(Boolean).map((text) => create('div', 'bib-row', text))
  const items: Array<HTMLElement | null | undefined> = all(list, 'li[data-key]')
  const [from, to] = [first, last].map((item) => items.indexOf(item)) as [number, number]
  // A list that shows only a part of the site's has gaps, but none inside a range that is cited.
  const shown = from <= to ? items.slice(from, to + 1) : [first, last]
  const rows = shown.map((item) => toRow(item as HTMLElement, range.length > 1))
  spellOutAuthors(rows[0]?.querySelector('.bib-entry'), previews[0])
  return rows
}

/** A rule for "the same authors as above" says nothing in a card, but the preview has the names. */
function spellOutAuthors(entry: Element | null | undefined, preview = ''): void {
  const [, rule, rest] = RULE.exec(entry?.textContent ?? '') ?? []
  const end = rest ? preview.indexOf(rest) : 0
  if (!entry || !rule || end <= 0) return
  const [first] = entry.childNodes
  first?.replaceWith(preview.slice(0, end) + first.textContent?.slice(rule.length))
}

/** A trigger's `title`, which it gives up so that the browser shows no tooltip beside the card. */
export function previewOf(trigger: HTMLElement): string {
  if (trigger.title) trigger.dataset.title = trigger.title
  trigger.removeAttribute('title')
  return trigger.dataset.title ?? ''
}

/** Loads the page that a citation leads to, once, if it is another page of this site. */
export function fetchList(trigger: HTMLElement, loaded: () => void): void {
  const page = otherPage(trigger)
  onLoad = loaded
  // A page on disk has no origin, and may load no other.
  if (!page?.startsWith(`${window.origin}/`) || pages.has(page)) return
  pages.set(page, null)
  // Unlike `DOMParser`, this is allowed under Trusted Types, and resolves the page's own links.
  const request = new XMLHttpRequest()
  request.open('GET', page)
  request.responseType = 'document'
  request.onload = () => {
    pages.set(page, request.response)
    onLoad()
  }
  request.send()
}

function otherPage(link: HTMLElement): string | undefined {
  const [page] = (link as HTMLAnchorElement).href?.split('#') ?? []
  const isHere = link.getAttribute('href')?.startsWith('#') || page === location.href.split('#')[0]
  return isHere ? undefined : page
}

/** In `1–4`, an empty anchor stands between the two links for each number that is not shown. */
function rangeAround(trigger: HTMLElement): HTMLElement[] {
  const citation = trigger.closest('.citation:not(.citation-full)')
  const anchors = citation ? all(citation, 'a') : []
  const isHidden = (index: number) => anchors[index]?.textContent === ''
  let from = anchors.indexOf(trigger)
  let to = from
  if (from < 0) return [trigger]
  while (isHidden(from) || isHidden(from - 1)) from--
  while (isHidden(to) || isHidden(to + 1)) to++
  return anchors.slice(Math.max(from, 0), to + 1)
}

function itemOf(link: HTMLElement | undefined): HTMLElement | null | undefined {
  if (!(link instanceof HTMLAnchorElement)) return undefined
  const page = otherPage(link)
  const id = decodeURIComponent(link.hash.slice(1))
  return (page ? pages.get(page) : document)?.getElementById(id)
}

function toRow(item: HTMLElement, isLabelled: boolean): HTMLElement {
  const [label] = isLabelled ? all(item, '.bib-label') : []
  const parts = all(item, '.bib-entry,.bib-links').flatMap((part) => [copy(part), ' '])
  return create('div', 'bib-row', label ? copy(label) : '', ' ', create('span', '', ...parts))
}

/** The copy repeats no id, and its links lead where they did on the list's page. */
function copy(original: HTMLElement): HTMLElement {
  const clone = original.cloneNode(true) as HTMLElement
  for (const element of all(clone, '[id]')) element.removeAttribute('id')
  for (const link of all<HTMLAnchorElement>(clone, '[href]')) link.setAttribute('href', link.href)
  return clone
}
