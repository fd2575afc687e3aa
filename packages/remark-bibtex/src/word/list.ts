// Makes the node for a list that a page shows.
import {type Item, linkTo, listToHast, plainText} from 'bbl-to-hast'
import type {Element, ElementContent} from 'hast'
import type {Heading as HeadingNode, RootContent} from 'mdast'
import {h, text} from '../hast.js'
import {missingLinks} from '../list/links.js'
import type {Row} from '../list/list.js'
import type {BibtexOutput} from '../mdast/nodes.js'
import type {PageList} from '../page/page-list.js'
import {linksToCitations, linksToPages} from './backlinks.js'
import type {Heading} from './layout.js'
import {entryLinker} from './links.js'
import {toOutput} from './nodes.js'

/** `anchors` has the ids of each key's citations. Gives nothing for a list that is not shown. */
export function wordList(
  target: PageList,
  anchors: ReadonlyMap<string, string[]>
): Element | undefined {
  const {list, ids, layout} = target
  if (!ids) return undefined
  const link = entryLinker(target)
  const itemsOf = (keys: Iterable<string>): Item[] =>
    list.itemsOf(keys).map((item) => {
      if (!target.isShared && item.cites.length === 0 && !item.heading) return item
      const heading = item.heading && list.worded(item.heading, link)
      return {...item, content: list.worded(item.content, link), heading}
    })
  const {before, after} = list.bibliography
  const section = listToHast(
    {
      ...list.bibliography,
      items: layout.groups ? [] : itemsOf(ids.entries.keys()),
      before: [...(layout.lead ?? []), ...list.worded(before, link)],
      after: list.worded(after, link)
    },
    {
      listId: ids.section,
      listHeading: toElement(layout.heading, 'bib-heading'),
      groups: layout.groups?.map(({heading, keys}) => ({
        heading: toElement(heading, 'bib-group'),
        items: itemsOf(keys)
      })),
      itemId: ({key}) => ids.entries.get(key) as string,
      afterEntry: (item) => afterEntry(target, item, anchors.get(item.key) ?? [])
    }
  )
  if (layout.classNames) section.properties.className = ['bibliography', ...layout.classNames]
  return layout.entry ? withEntries(section, target) : section
}

function afterEntry({list, layout, settings}: PageList, item: Item, anchors: string[]): Element[] {
  const entry = list.rows.get(item.key)?.entry
  const backlinks = (): Element[] =>
    layout.citers
      ? linksToPages(layout.citers(item.key), settings.words)
      : linksToCitations(
          anchors.map((id) => linkTo(id, settings)),
          settings.words
        )
  return [
    ...(entry && settings.bibliographyLinks ? missingLinks(item, entry) : []),
    ...(settings.citationBacklinks === false ? [] : backlinks())
  ]
}

/** Hands each finished `li` to the layout. */
function withEntries(parent: Element, target: PageList): Element {
  const children = parent.children.map((node): ElementContent => {
    if (node.type !== 'element') return node
    if (node.tagName === 'ol') return withEntries(node, target)
    const row: Row | undefined = target.list.rows.get(String(node.properties.dataKey))
    return (node.tagName === 'li' && row && target.layout.entry?.(node, row)) || node
  })
  return {...parent, children}
}

function toElement(heading: Heading | undefined, className: string): Element | undefined {
  return heading && h(`h${Math.min(heading.depth, 6)}`, {className: [className]}, [heading.text])
}

/**
 * A section as mdast. Its headings are nodes of the Markdown tree, so that the host gives them ids
 * and puts them in its table of contents.
 */
export function sectionToMdast(section: Element): BibtexOutput {
  if (!section.children.some(isHeading)) return toOutput(section)
  const children = section.children.map((node): RootContent => {
    if (node.type !== 'element') return text(node.value)
    if (!isHeading(node)) return toOutput(node)
    const depth = Number(node.tagName.slice(1)) as HeadingNode['depth']
    const data = {hProperties: node.properties}
    return {type: 'heading', depth, data, children: [text(plainText(node.children))]}
  })
  const data = {hName: section.tagName, hProperties: section.properties}
  return Object.assign({type: 'bibtexOutput' as const, value: '', data}, {children})
}

function isHeading(node: ElementContent): boolean {
  return node.type === 'element' && /^h\d$/.test(node.tagName)
}
