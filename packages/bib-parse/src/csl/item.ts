import type {Fault} from '../fault.js'
import type {Span} from '../message.js'

/** A CSL item as it was parsed, not yet checked, and where it stands in the user's text. */
export interface PlacedItem extends Span {
  value: unknown
}

/** What a text holds: its items, and the faults that cost the others. */
export interface Items {
  items: PlacedItem[]
  faults: Fault[]
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** The list of items in a document: the document itself, or what pandoc and Zotero wrap it in. */
export function itemsIn(document: unknown): unknown[] | undefined {
  const list = isRecord(document) ? (document.references ?? document.items) : document
  return Array.isArray(list) ? list : undefined
}

/** A string or a number as text; nothing for any other value. */
export function scalar(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value).trim() : undefined
}
