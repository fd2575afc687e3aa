import type {Element, ElementContent} from 'hast'
import type {Bibliography, Item} from '../model.js'
import {element, text} from '../nodes.js'
import {entryId, type IdOptions} from './ids.js'
import {labelOf} from './label.js'

/** Items that stand together, under a heading or not. */
export interface ItemGroup {
  heading?: Element | undefined
  items: Item[]
}

export interface ListOptions extends IdOptions {
  /** The id of the section. Default: `refs`, after the prefix. */
  listId?: string | undefined
  /** Goes first in the section. */
  listHeading?: Element | undefined
  /** The items as they are to be shown. Default: in order, under any headings that the style prints. */
  groups?: ItemGroup[] | undefined
  /** Gives the id of an item. Default: `ref-` and its key, after the prefix. */
  itemId?: ((item: Item) => string) | undefined
  /** Gives what follows an entry, such as links back to its citations. */
  afterEntry?: ((item: Item) => ElementContent[]) | undefined
}

/** A bibliography as a `section.bibliography`. The items' content is moved into it, not copied. */
export function listToHast(
  bibliography: Omit<Bibliography, 'messages'>,
  options: ListOptions = {}
): Element {
  const {items, before, after} = bibliography
  const {
    listId = `${options.idPrefix ?? ''}refs`,
    listHeading,
    groups = underHeadings(items)
  } = options
  const lists = groups.flatMap((group) => {
    const rows = group.items.map((item) => itemToHast(item, labelOf(item, bibliography), options))
    // Inline, so that a page with no stylesheet does not number each entry twice.
    const list = element('ol', {style: 'list-style:none'}, onLines(rows))
    return group.heading ? [group.heading, list] : [list]
  })
  return element(
    'section',
    {id: listId, className: ['bibliography'], role: 'doc-bibliography'},
    onLines([...(listHeading ? [listHeading] : []), ...before, ...lists, ...after])
  )
}

function underHeadings(items: Item[]): ItemGroup[] {
  const groups: ItemGroup[] = items[0]?.heading ? [] : [{items: []}]
  for (const item of items) {
    if (item.heading) {
      groups.push({heading: element('p', {className: ['bib-group']}, item.heading), items: []})
    }
    groups.at(-1)?.items.push(item)
  }
  return groups
}

function itemToHast(item: Item, label: ElementContent[], options: ListOptions): Element {
  const children: ElementContent[] =
    label.length > 0 ? [element('span', {className: ['bib-label']}, label), text(' ')] : []
  children.push(element('span', {className: ['bib-entry']}, item.content))
  for (const extra of options.afterEntry?.(item) ?? []) children.push(text(' '), extra)
  const id = options.itemId?.(item) ?? entryId(item.key, options)
  return element('li', {id, dataKey: item.key}, children)
}

function onLines(blocks: ElementContent[]): ElementContent[] {
  const lines: ElementContent[] = [text('\n')]
  for (const block of blocks) lines.push(block, text('\n'))
  return lines
}
