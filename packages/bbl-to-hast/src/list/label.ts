import type {ElementContent} from 'hast'
import {conventionOf} from '../conventions/convention.js'
import type {Bibliography, CitationMode, Item} from '../model.js'
import {cloneNode, element, text} from '../nodes.js'

/** What the list prints beside an entry, such as "[1]" or "1."; empty when that is nothing. */
export function labelOf(
  item: Item,
  bibliography: Pick<Bibliography, 'citations' | 'convention'>
): ElementContent[] {
  const {listLabel = '[#]', raisedListLabel} = conventionOf(bibliography)
  const mark = markOf(item, bibliography.citations)
  const at = listLabel.indexOf('#')
  if (at < 0 || mark === undefined) return []
  const open = listLabel.slice(0, at)
  const close = listLabel.slice(at + 1)
  const label =
    typeof mark === 'number'
      ? [text(open + mark + close)]
      : [...(open ? [text(open)] : []), ...mark.map(cloneNode), ...(close ? [text(close)] : [])]
  return raisedListLabel ? [element('sup', {}, label)] : label
}

function markOf(item: Item, mode: CitationMode): ElementContent[] | number | undefined {
  if (item.listLabel) return item.listLabel
  if (mode === 'numeric' || mode === 'superscript') return item.number
  // An entry that is cited by name needs no label.
  if (mode === 'author-year' && (item.author || item.year !== undefined)) return undefined
  return item.label.length > 0 ? item.label : undefined
}
