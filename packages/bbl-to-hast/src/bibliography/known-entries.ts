// The pages of a site list the same entries over and over. An entry that only prints, after a
// prologue that only defines, comes out the same each time, so its TeX is expanded once.
import type {PendingLink} from '../job.js'
import {cloneNode} from '../nodes.js'
import type {Engine} from '../tex/engine.js'
import type {Printed} from '../tex/output.js'
import type {Snapshot} from '../tex/scope.js'
import {startItem} from './items.js'
import type {Labels} from './labels.js'

/** Known entries keep their text and their whole input alive. At this length all are forgotten. */
const mostKept = 8_000_000

interface KnownEntry {
  key: string
  labels: Labels
  printed: Printed
  links: PendingLink[]
  /** What it counts for against the limit on output. */
  size: number
}

let byBaseline = new WeakMap<Snapshot, Map<string, KnownEntry>>()
let kept = 0

/** The entries that have been read after the same prologue as those of one engine's input. */
export class KnownEntries {
  private readonly tex: Engine
  private readonly entries: Map<string, KnownEntry>
  private keepsInput = false

  constructor(tex: Engine, baseline: Snapshot) {
    if (kept > mostKept) {
      byBaseline = new WeakMap()
      kept = 0
    }
    this.tex = tex
    this.entries = byBaseline.get(baseline) ?? new Map()
    byBaseline.set(baseline, this.entries)
  }

  /** Does what `read` does, which is to read the input up to `limit`. */
  readUpTo(limit: number, read: (tex: Engine, limit: number) => void): void {
    const {tex} = this
    const {job, budget} = tex
    const text = job.lexer.source.slice(job.lexer.offset, limit)
    if (!startsAfresh(tex, text)) {
      read(tex, limit)
      return
    }
    const known = this.entries.get(text)
    const room = budget.characters
    if (known && known.size <= room) {
      replay(tex, known, limit)
      return
    }
    const number = job.items.length + 1
    const traces = tracesOf(tex)
    read(tex, limit)
    const {item, labels} = job
    const onlyPrinted = tracesOf(tex) === traces && tex.isAtRest && job.lexer.offset === limit
    if (!onlyPrinted || item?.number !== number || item.cites.length > 0) return
    const size = room - budget.characters
    kept += size + (this.keepsInput ? 0 : job.lexer.source.length)
    this.keepsInput = true
    this.entries.set(text, {
      key: item.key,
      labels: cloneLabels(labels),
      printed: tex.output.save(),
      links: job.links.slice(),
      size
    })
  }
}

/** Whether nothing before `text` can bear on it, and it ends the entry before it at once. */
function startsAfresh(tex: Engine, text: string): boolean {
  return (
    /^\\bibitem[[{]/.test(text) &&
    text.endsWith('\n') &&
    tex.isAtRest &&
    tex.scope.getOwn('\\bibitem') === undefined
  )
}

/** A number that grows when an entry does more than print, or depends on the others. */
function tracesOf({job}: Engine): number {
  return job.reporter.messages.length + job.citations.length + job.modeRequests
}

function replay(tex: Engine, {key, labels, printed, links, size}: KnownEntry, limit: number): void {
  const {job, budget} = tex
  budget.earnUpTo(limit)
  budget.print(size)
  startItem(tex, key, () => cloneLabels(labels))
  tex.output.restore(printed)
  for (const link of links) job.links.push(link)
  job.lexer.offset = limit
}

function cloneLabels(labels: Labels): Labels {
  const copy: Record<string, unknown> = {}
  for (const name in labels) {
    const value = labels[name as keyof Labels]
    copy[name] = Array.isArray(value) ? value.map(cloneNode) : value
  }
  return copy
}
