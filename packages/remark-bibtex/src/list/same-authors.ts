// Some styles print a rule for "the same authors as above".
import {type Item, plainText} from 'bbl-to-hast'
import type {Database} from 'bib-parse'
import type {ElementContent} from 'hast'
import type {InputContext} from '../inputs/context.js'
import type {Settings} from '../settings/settings.js'
import {formatEntries} from './format.js'

const RULE = /^\s*(?:[—―⸺⸻]|[–_-]{2})/

/** What an item prints away from the one above it: with its authors, where it has that rule. */
export function contentAlone(
  context: InputContext,
  settings: Settings,
  database: Database,
  item: Item
): ElementContent[] {
  if (!startsWithRule(item)) return item.content
  const {items} = formatEntries(context, settings, database, new Set([item.key]))
  const alone = items.find(({key}) => key === item.key) ?? item
  return alone.yearTag ? alone.content : withYearTag(alone.content, item)
}

/** Formatted alone, an entry has lost the "b" of 2019b that its citations show. */
function withYearTag(content: ElementContent[], {year, yearTag}: Item): ElementContent[] {
  if (!year || !yearTag) return content
  const at = content.findIndex((node) => node.type === 'text' && node.value.includes(year))
  const node = content[at]
  if (node?.type !== 'text') return content
  return content.with(at, {...node, value: node.value.replace(year, () => year + yearTag)})
}

export function startsWithRule({content}: Item, text = plainText(content)): boolean {
  const [first] = content
  const isDrawn =
    first?.type === 'element' && String(first.properties.className).includes('bib-rule')
  return isDrawn || RULE.test(text)
}
