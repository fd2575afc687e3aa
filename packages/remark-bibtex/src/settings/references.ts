// pandoc's `references`: items of CSL in a page's front matter.
import {isRecord} from './fields.js'
import type {Matter} from './front-matter.js'

export interface References {
  /** The whole front matter, or else the items as JSON. */
  value: string
  /** The line of the page on which that begins. */
  line: number
}

export function referencesIn({values: {references}, yaml}: Matter): References | undefined {
  // Sites keep other things under this name too, such as lists of links.
  const isItem = (item: unknown): boolean => isRecord(item) && 'id' in item && !('href' in item)
  if (!Array.isArray(references) || !references.some(isItem)) return undefined
  // The text gives messages their places, unless the host has added the items itself.
  if (!yaml || !/^references:/m.test(yaml.value))
    return {value: JSON.stringify(references), line: 1}
  return {value: yaml.value, line: (yaml.position?.start.line ?? 1) + 1}
}
