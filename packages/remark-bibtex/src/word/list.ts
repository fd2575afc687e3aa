// Makes the node for a list that a page shows.
import {entryId, type Item, linkTo, listToHast} from 'bbl-to-hast'
import type {Element} from 'hast'
import {eachElement, h} from '../hast.js'
import {missingLinks} from '../list/links.js'
import type {BibtexOutput} from '../mdast/nodes.js'
import type {Heading, PageList} from '../page/format.js'
import {toOutput} from './nodes.js'

/** `anchors` has the ids of each key's citations. Gives nothing for a list that is not shown. */
export function wordList(
  {list, ids, layout}: PageList,
  anchors: ReadonlyMap<string, string[]>
): BibtexOutput | undefined {
  if (!ids) return undefined
  const {settings} = list
  const itemsOf = (keys: Iterable<string>): Item[] =>
    list.itemsOf(keys).map((item) => {
      if (item.cites.length === 0) return item
      const content = structuredClone(item.content)
      const keys = new Map(
        item.cites.map((key) => list.keyOf(key)).map((key) => [linkTo(entryId(key)), key])
      )
      eachElement(content, (node) => {
        const key = keys.get(String(node.properties.href)) ?? ''
        const id = ids.entries.get(key)
        if (!id) return
        node.properties.href = linkTo(id, settings)
        const [first] = node.children
        if (
          first?.type === 'text' &&
          /^\d+$/.test(first.value) &&
          list.bibliography.citations === 'numeric'
        )
          first.value = String(list.rows.get(key)?.item.number)
      })
      return {...item, content}
    })
  const afterEntry = (item: Item): Element[] => {
    const entry = list.rows.get(item.key)?.entry
    const cited = settings.citationBacklinks === false ? [] : (anchors.get(item.key) ?? [])
    return [
      ...(entry && settings.bibliographyLinks ? missingLinks(item, entry) : []),
      ...cited.map((id, index) => backlink(linkTo(id, settings), index + 1)),
      ...((entry && layout.details?.(entry)) ?? [])
    ]
  }
  const section = listToHast(
    {...list.bibliography, items: layout.groups ? [] : itemsOf(ids.entries.keys())},
    {
      listId: ids.section,
      listHeading: toElement(layout.heading, 'bib-heading'),
      groups: layout.groups?.map(({heading, keys}) => ({
        heading: toElement(heading, 'bib-group'),
        items: itemsOf(keys)
      })),
      itemId: ({key}) => ids.entries.get(key) as string,
      afterEntry
    }
  )
  if (layout.className) section.properties.className = ['bibliography', layout.className]
  return toOutput(section)
}

function backlink(href: string, number: number): Element {
  const properties = {
    className: ['bib-backref'],
    href,
    role: 'doc-backlink',
    ariaLabel: `Back to citation ${number}`
  }
  return h('a', properties, number > 1 ? ['↩', h('sup', {}, [String(number)])] : ['↩'])
}

function toElement(heading: Heading | undefined, className: string): Element | undefined {
  return heading && h(`h${Math.min(heading.depth, 6)}`, {className: [className]}, [heading.text])
}
