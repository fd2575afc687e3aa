// Words `\fullcite` and `\bibentry`: the whole entry, in the text.
import {citationToHast, type WordingOptions} from 'bbl-to-hast'
import type {ElementContent} from 'hast'
import type {Use} from '../collect/collection.js'
import {text} from '../hast.js'
import {contentAlone} from '../list/same-authors.js'
import type {Page} from '../page/page.js'
import type {PageList} from '../page/page-list.js'
import {entryLinker} from './links.js'

interface FullEntryOptions extends WordingOptions {
  prefix: ElementContent[] | undefined
  suffix: ElementContent[] | undefined
}

export function wordFullEntries(
  page: Page,
  {keys, linkable}: Use,
  target: PageList,
  {prefix, suffix, link}: FullEntryOptions
): ElementContent[] {
  const {list} = target
  const entries = keys.map((key) => {
    const item = list.rows.get(key)?.item
    if (!item) {
      return citationToHast({form: 'number', cites: [{key}]}, list.bibliography).children
    }
    const alone = contentAlone(page, list.settings, list.database, item)
    const content = withoutFullStop(list.worded(alone, entryLinker(target)))
    // With no words, this is only the place that the list links back to.
    return [...(link?.(item, []) ?? []), ...(linkable ? content : withoutLinks(content))]
  })
  return [
    ...(prefix ? [...prefix, text(' ')] : []),
    ...entries.flatMap((entry) => [text('; '), ...entry]).slice(1),
    ...(suffix ? [text(', '), ...suffix] : [])
  ]
}

/** As in LaTeX, the sentence brings its own. */
function withoutFullStop(nodes: ElementContent[]): ElementContent[] {
  const last = nodes.at(-1)
  return last?.type === 'text' ? nodes.with(-1, text(last.value.replace(/\.\s*$/, ''))) : nodes
}

function withoutLinks(nodes: readonly ElementContent[]): ElementContent[] {
  return nodes.flatMap((node) => {
    if (node.type !== 'element') return node
    const children = withoutLinks(node.children)
    return node.tagName === 'a' ? children : {...node, children}
  })
}
