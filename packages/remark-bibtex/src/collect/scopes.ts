import type {BibtexOutput} from '../mdast/nodes.js'
import type {Scope, Use} from './collection.js'

/** An empty node that stands where a list may go, or where something prints nothing. */
export function createSlot(typed?: BibtexOutput['typed']): BibtexOutput {
  return {type: 'bibtexOutput', value: '', ...(typed && {typed, position: typed.position})}
}

/**
 * Deals citations out to lists. A marker takes those since the marker before it; the last marker of
 * a section (or of the page) also takes those that follow it.
 */
export class Scopes {
  readonly all: Scope[] = []
  uses: Use[] = []
  keys = new Set<string>()
  private lastInSection: Scope | undefined = undefined

  mark(slot: BibtexOutput): void {
    this.lastInSection = {uses: this.uses, keys: this.keys, slot}
    this.all.push(this.lastInSection)
    this.uses = []
    this.keys = new Set()
  }

  /** Gives a slot to put in the tree, when the section cites and marks no place. */
  endSection(): BibtexOutput[] {
    const marked = this.lastInSection
    const slots = !marked && (this.uses.length > 0 || this.keys.size > 0) ? [createSlot()] : []
    for (const slot of slots) this.mark(slot)
    if (marked) {
      for (const use of this.uses.splice(0)) marked.uses.push(use)
      for (const key of this.keys) marked.keys.add(key)
      this.keys.clear()
    }
    this.lastInSection = undefined
    return slots
  }
}
