import {quote} from 'bib-util'
import type {ElementContent} from 'hast'
import {type CitationOptions, citationToHast, type Punctuation} from '../cite/index.js'
import type {Job} from '../job.js'
import {LimitExceeded} from '../limits.js'
import type {CitationMode, Item} from '../model.js'

/** How much longer than the input the citations inside entries may be, all together. */
const growth = 4

/** Words the citations inside entries, now that every label is known. */
export function resolveCitations(job: Job, citations: CitationMode): void {
  if (job.citations.length === 0) return
  const {items, reporter, limits} = job
  const byKey = new Map(items.map((item) => [item.key.toLowerCase(), item]))
  let allowance = limits.expansions + growth * job.lexer.source.length
  let current: string | undefined
  reporter.enter(undefined)
  for (const {citation, punctuation, node, entry, offset} of job.citations) {
    if (entry !== current) reporter.enter(entry)
    current = entry
    for (const {key} of citation.cites) {
      const item = byKey.get(key.toLowerCase())
      if (item) allowance -= sizeOf(item)
      else
        reporter.warn(
          'unknown-key',
          `Unknown key ${quote(key)} is cited; add it to the list`,
          offset
        )
      if (allowance < 0) break
    }
    if (allowance < 0) {
      const exceeded = new LimitExceeded('expansions')
      reporter.warn(exceeded.ruleId, exceeded.describe(limits), offset)
      return
    }
    Object.assign(
      node,
      citationToHast(citation, {items, citations}, wording(job.options, punctuation))
    )
  }
}

/** LaTeX neither sorts nor compresses unless it is asked to. */
function wording(
  options: CitationOptions,
  marks: Partial<Punctuation> | undefined
): CitationOptions {
  const {idPrefix, linkPrefix, sortCitations = false, compressCitations = false} = options
  const citationPunctuation = {...marks, ...options.citationPunctuation}
  return {idPrefix, linkPrefix, sortCitations, compressCitations, citationPunctuation}
}

function sizeOf({label, citeLabel = [], fullAuthor = []}: Item): number {
  return weigh(label) + weigh(citeLabel) + weigh(fullAuthor)
}

function weigh(nodes: readonly ElementContent[]): number {
  let weight = 0
  for (const node of nodes)
    weight += node.type === 'element' ? 32 + weigh(node.children) : node.value.length
  return weight
}
