import {citationId, plainText, type WordingOptions} from 'bbl-to-hast'
import type {Properties} from 'hast'
import type {Use} from '../collect/collection.js'
import {h} from '../hast.js'
import {contentAlone, startsWithRule} from '../list/same-authors.js'
import type {Page} from '../page/page.js'
import {hrefOf, type PageList} from '../page/page-list.js'
import type {Tally} from '../page/tally.js'

/** Browsers cut a longer tooltip off themselves, and a page repeats it for every citation. */
const MAX_PREVIEW = 1000

/** How often the whole page has cited each key so far, and how often with a link. */
export interface Counts {
  citations: Tally
  links: Tally
}

/** Links the citations of one list to it, and notes their ids for the links back. */
export class Linker {
  /** By key, the ids of its citations. */
  readonly anchors = new Map<string, string[]>()
  private readonly cited = new Set<string>()

  constructor(
    private readonly page: Page,
    private readonly target: PageList,
    private readonly counts: Counts
  ) {}

  /** Whether the running text has cited a key already. */
  hasCited(key: string): boolean {
    return this.cited.has(key)
  }

  linkFor({linkable, inHeading}: Use): NonNullable<WordingOptions['link']> {
    const {settings, ids} = this.target
    return ({key}, words) => {
      const occurrence = this.counts.citations.add(key)
      if (!inHeading) this.cited.add(key)
      const title = settings.citationPreviews === false ? '' : cut(this.previewOf(key))
      const href = linkable ? hrefOf(this.target, key) : undefined
      if (href === undefined) return words.length > 0 && title ? [h('span', {title}, words)] : words
      // A number inside a range has no words, but the list links back to it. Docusaurus checks such
      // links, and sees an id on an `a` but not on a `span`.
      const isShown = words.length > 0
      const properties = this.anchorFor(key, occurrence)
      if (isShown) Object.assign(properties, {href, role: 'doc-biblioref'})
      // Where the page has no list, a card takes a range's middle from its title.
      if (title && (isShown || !ids)) properties.title = title
      return [h('a', properties, words)]
    }
  }

  private previewOf(key: string): string {
    const {list} = this.target
    const row = list.rows.get(key)
    if (!row || !startsWithRule(row.item, row.text)) return row?.text ?? ''
    const content = contentAlone(this.page, list.settings, list.database, row.item)
    return plainText(list.worded(content, (_, words) => words))
  }

  private anchorFor(key: string, occurrence: number): Properties {
    const {anchors, settings} = this.target
    if (anchors === 'none') return {}
    const number = anchors === 'linked' ? this.counts.links.add(key) : occurrence
    const id = citationId(key, settings, number)
    if (!this.anchors.get(key)?.push(id)) this.anchors.set(key, [id])
    return {id}
  }
}

/** Links a citation inside an entry, to which nothing links back. */
export function entryLinker(target: PageList): WordingOptions['link'] {
  return ({key}, words) => {
    const href = words.length > 0 ? hrefOf(target, key) : undefined
    return href === undefined ? words : [h('a', {href, role: 'doc-biblioref'}, words)]
  }
}

function cut(text: string): string {
  if (text.length <= MAX_PREVIEW) return text
  return `${text.slice(0, MAX_PREVIEW).replace(/[\ud800-\udbff]$/, '')}…`
}
