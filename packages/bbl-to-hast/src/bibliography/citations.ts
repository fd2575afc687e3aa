import {quote} from 'bib-util'
import type {ElementContent} from 'hast'
import {LimitExceeded} from '../limits.js'
import type {Item} from '../model.js'
import type {ItemList} from './item-list.js'

/** How much longer than the input the citations inside entries may be, all together. */
const growth = 4

/** Reports the keys that entries cite in vain, and drops citations that would be too long. */
export function checkCitations({items, citations, reader}: ItemList): void {
  if (citations.length === 0) return
  const {reporter, limits, lexer} = reader
  const byKey = new Map(items.map((item) => [item.key.toLowerCase(), item]))
  let allowance = limits.expansions + growth * lexer.source.length
  let current: string | undefined
  reporter.enter(undefined)
  for (const [index, {node, entry, offset}] of citations.entries()) {
    if (entry !== current) reporter.enter(entry)
    current = entry
    for (const {key} of node.data?.unworded?.citation.cites ?? []) {
      const item = byKey.get(key.toLowerCase())
      if (item) allowance -= sizeOf(item)
      else {
        const reason = `Unknown key ${quote(key)} is cited; add it to the list`
        reporter.warn('unknown-key', reason, offset)
      }
      if (allowance >= 0) continue
      const exceeded = new LimitExceeded('expansions')
      reporter.warn(exceeded.ruleId, exceeded.describe(limits), offset)
      for (const dropped of citations.slice(index)) delete dropped.node.data
      return
    }
  }
}

function sizeOf({label, citeLabel = [], ...names}: Item): number {
  const {author, textualAuthor, fullAuthor, textualFullAuthor, shortTitle} = names
  const longest = Math.max(
    ...[author, textualAuthor, fullAuthor, textualFullAuthor].map((nodes = []) => weigh(nodes))
  )
  return weigh(label) + weigh(citeLabel) + longest + weigh(shortTitle ?? [])
}

function weigh(nodes: readonly ElementContent[]): number {
  let weight = 0
  for (const node of nodes)
    weight += node.type === 'element' ? 32 + weigh(node.children) : node.value.length
  return weight
}
