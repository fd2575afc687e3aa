// The third step: makes the nodes for each citation and each list, and changes nothing.
import type {RootContent} from 'mdast'
import type {PageList} from '../page/format.js'
import type {Page} from '../page/page.js'
import {Tally} from '../page/tally.js'
import {citationOptions} from '../settings/settings.js'
import {wordMarkdown} from './citation.js'
import {wordCommand} from './command.js'
import {Linker} from './links.js'
import {wordList} from './list.js'

export interface Wording {
  /** For each citation and each slot that was collected, the node to put in its place. */
  nodes: Map<RootContent, RootContent>
  /** The worded citations that open with a superscript. */
  raised: Set<RootContent>
  /** How often each key is cited. */
  citations: Tally
}

export function word(page: Page, lists: readonly PageList[]): Wording {
  const wording: Wording = {nodes: new Map(), raised: new Set(), citations: new Tally()}
  for (const target of lists) {
    const {list, uses, slot} = target
    const linker = new Linker(target, wording.citations)
    for (const use of uses) {
      const options = {...citationOptions(page.settings), link: linker.linkFor(use)}
      const {node, isRaised} =
        use.node.type === 'citation'
          ? wordMarkdown(use.node, list, options)
          : wordCommand(use.node, list, options, page.report)
      wording.nodes.set(use.node, node)
      if (isRaised) wording.raised.add(node)
    }
    const section = wordList(target, linker.anchors)
    if (slot && section) wording.nodes.set(slot, {...slot, ...section})
  }
  return wording
}
