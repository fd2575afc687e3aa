import {citationId, linkTo, type WordingOptions} from 'bbl-to-hast'
import type {Use} from '../collect/collection.js'
import {h} from '../hast.js'
import type {PageList} from '../page/format.js'
import type {Tally} from '../page/tally.js'

/** Browsers cut a longer tooltip off themselves, and a page repeats it for every citation. */
const MAX_PREVIEW = 1000

/** Links the citations of one list to it, and notes their ids for the links back. */
export class Linker {
  /** By key, the ids of its citations. */
  readonly anchors = new Map<string, string[]>()

  constructor(
    private readonly target: PageList,
    /** The citations of the whole page so far, which their ids count. */
    private readonly citations: Tally
  ) {}

  linkFor({linkable}: Use): WordingOptions['link'] {
    const {list, ids} = this.target
    const {settings} = list
    return ({key}, words) => {
      const occurrence = this.citations.add(key)
      const title = settings.citationPreviews === false ? '' : cut(list.rows.get(key)?.text ?? '')
      const entry = ids?.entries.get(key)
      if (!linkable || entry === undefined) {
        return words.length > 0 && title ? [h('span', {title}, words)] : words
      }
      const id = citationId(key, settings, occurrence)
      if (!this.anchors.get(key)?.push(id)) this.anchors.set(key, [id])
      // A number inside a range is not shown, but the list links back to it. Docusaurus checks such
      // links, and sees an id on an `a` but not on a `span`.
      if (words.length === 0) return [h('a', {id})]
      const properties = {id, href: linkTo(entry, settings), role: 'doc-biblioref'}
      return [h('a', title ? {...properties, title} : properties, words)]
    }
  }
}

function cut(text: string): string {
  if (text.length <= MAX_PREVIEW) return text
  return `${text.slice(0, MAX_PREVIEW).replace(/[\ud800-\udbff]$/, '')}…`
}
