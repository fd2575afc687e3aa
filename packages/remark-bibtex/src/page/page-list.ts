import {entryId, linkTo} from 'bbl-to-hast'
import type {Use} from '../collect/collection.js'
import type {List} from '../list/list.js'
import type {BibtexOutput} from '../mdast/nodes.js'
import type {Settings} from '../settings/settings.js'
import type {Layout} from '../word/layout.js'
import {Tally} from './tally.js'

/** A list, with what one page does with it. */
export interface ListRequest {
  list: List
  /** The citations that it serves. */
  uses: Use[]
  layout: Layout
  /** Where it goes; none when it is not shown. */
  slot: BibtexOutput | undefined
  /** Other pages show the list too, so this one gets copies of its nodes. */
  isShared?: boolean
  /** Default: the list's own. A list that pages share is linked by the settings of each. */
  settings?: Settings
  /** The part of the list that is this page's. Default: all. */
  keys?: ReadonlySet<string> | undefined
  /** The address of an entry on another page, for those that this page does not show. */
  elsewhere?: ((key: string) => string | undefined) | undefined
  /**
   * Which citations get an id. With `linked`, only those that are links are counted, so that another
   * page can know the id of the first. A piece that is shown among others has `none`.
   */
  anchors?: 'linked' | 'none'
}

export interface PageList extends ListRequest {
  settings: Settings
  /** The id of its section, and of each entry by its key; none when it is not shown. */
  ids: {section: string; entries: ReadonlyMap<string, string>} | undefined
}

/** A page's second list is `refs-2`, and the second item for a key `ref2-key`. */
export function withIds(requests: readonly ListRequest[]): PageList[] {
  const listings = new Tally()
  let shown = 0
  return requests.map((request) => {
    const {list, slot, keys, settings = list.settings} = request
    const entries = new Map<string, string>()
    const isListed = slot !== undefined || request.elsewhere === undefined
    for (const key of isListed ? list.rows.keys() : []) {
      if (!keys || keys.has(key)) entries.set(key, entryId(key, settings, listings.add(key)))
    }
    if (!slot || entries.size === 0) return {...request, settings, ids: undefined}
    const section = `${settings.idPrefix ?? ''}refs${++shown > 1 ? `-${shown}` : ''}`
    return {...request, settings, ids: {section, entries}}
  })
}

/** Where a citation of `key` leads, if anywhere. */
export function hrefOf({ids, settings, elsewhere}: PageList, key: string): string | undefined {
  const id = ids?.entries.get(key)
  return id === undefined ? elsewhere?.(key) : linkTo(id, settings)
}
