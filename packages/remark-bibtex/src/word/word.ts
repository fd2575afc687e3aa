// The third step: makes the nodes for each citation and each list, and changes nothing.
import type {RootContent} from 'mdast'
import type {Collection, Use} from '../collect/collection.js'
import type {Page} from '../page/page.js'
import type {PageList} from '../page/page-list.js'
import {Tally} from '../page/tally.js'
import {toText} from '../page/to-text.js'
import {handOver, takesWords} from '../partials/hand-over.js'
import {citationOptions} from '../settings/settings.js'
import {wordMarkdown} from './citation.js'
import {wordCommand} from './command.js'
import {Linker} from './links.js'
import {sectionToMdast, wordList} from './list.js'
import {toOutput, type Worded} from './nodes.js'

export interface Wording {
  /** For each citation and each slot that was collected, the node to put in its place. */
  nodes: ReadonlyMap<RootContent, RootContent>
  /** The collected citations whose words open with a superscript. */
  raised: ReadonlySet<RootContent>
  /** What the nodes need at the end of the tree. */
  definitions: RootContent[]
  /** How often each key is cited. */
  citations: Tally
}

export function word(page: Page, collection: Collection, lists: readonly PageList[]): Wording {
  const nodes = new Map<RootContent, RootContent>()
  const raised = new Set<RootContent>()
  const counts = {citations: new Tally(), links: new Tally()}
  for (const target of lists) {
    const linker = new Linker(page, target, counts)
    for (const use of target.uses) {
      const {node, isRaised} = wordUse(page, use, target, linker)
      nodes.set(use.node, node)
      if (isRaised) raised.add(use.node)
    }
    const section = wordList(target, linker.anchors)
    if (!target.slot || !section) continue
    // The heading of a list that a page hides must not reach the page's table of contents.
    const mayHide = target.uses.length > 0 && takesWords(page)
    nodes.set(target.slot, {...target.slot, ...(mayHide ? toOutput : sectionToMdast)(section)})
  }
  const handed = handOver(page, collection, nodes)
  for (const [collected, node] of handed.nodes) nodes.set(collected, node)
  return {nodes, raised, definitions: handed.definitions, citations: counts.citations}
}

function wordUse(page: Page, use: Use, target: PageList, linker: Linker): Worded {
  const options = citationOptions(page.settings, linker.linkFor(use))
  const {node, keys, inHeading} = use
  const works = keys.map((key) => ({key, citedBefore: linker.hasCited(key)}))
  if (node.type === 'citation') return wordMarkdown(node, works, target.list, options)
  const worded = wordCommand(page, {...use, node}, works, target, options)
  if (!inHeading) return worded
  // A command's `value` is its source, which a slug or a table of contents must not show.
  const {data, position} = worded.node
  const value = toText([worded.node])
  return {...worded, node: {type: 'bibtexOutput', value, typed: node, data, position}}
}
