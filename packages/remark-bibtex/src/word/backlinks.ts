// The links from an entry back to where it is cited. `data-pagefind-ignore` keeps them out of the
// search index that Starlight, Nextra and others make.
import {fill, type Words} from 'bst-styles'
import type {Element, Properties} from 'hast'
import {h} from '../hast.js'
import type {Citer} from './layout.js'

/** Beyond so many pages, the rest are folded away. */
const SHOWN_PAGES = 4

export function linksToCitations(hrefs: readonly string[], words: Words): Element[] {
  return hrefs.map((href, index) => {
    const number = index + 1
    const ariaLabel = fill(words.backToCitation, {number})
    const arrow = number > 1 ? ['↩', h('sup', {}, [String(number)])] : ['↩']
    return backlink(href, arrow, {ariaLabel, dataPagefindIgnore: ''})
  })
}

export function linksToPages(citers: readonly Citer[], words: Words): Element[] {
  if (citers.length === 0) return []
  // To fold one page away would save nothing.
  const shown = citers.length > SHOWN_PAGES + 1 ? SHOWN_PAGES : citers.length
  const properties = () => ({className: ['bib-cited-in'], dataPagefindIgnore: ''})
  const first = h('span', properties(), [`${words.citedIn} `, ...titles(citers.slice(0, shown))])
  if (shown === citers.length) return [first]
  const summary = h('summary', {}, [fill(words.morePages, {count: citers.length - shown})])
  return [first, h('details', properties(), [summary, h('p', {}, titles(citers.slice(shown)))])]
}

function titles(citers: readonly Citer[]): Array<Element | string> {
  return citers.flatMap(({href, title}) => [', ', backlink(href, [title])]).slice(1)
}

function backlink(href: string, content: Array<Element | string>, more?: Properties): Element {
  const properties = {className: ['bib-backref'], href, role: 'doc-backlink'}
  return h('a', Object.assign(properties, more), content)
}
