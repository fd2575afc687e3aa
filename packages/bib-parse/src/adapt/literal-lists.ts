import {splitNameList} from '../names/list.js'
import {PLACE_KEYS} from './localisation-keys.js'

/** A list of BibLaTeX's, such as `Oslo and Bergen and Turku`, as a sentence has it. */
export function wordList(text: string): string {
  const items = splitNameList(text).map((item) => PLACE_KEYS.get(item) ?? item)
  const last = items.pop() ?? ''
  if (items.length === 0) return last
  const hasCommas = items.length > 1 && [...items, last].some((item) => item.includes(','))
  if (last === 'others') return `${items.join(hasCommas ? '; ' : ', ')} et~al.`
  return hasCommas ? [...items, last].join('; ') : `${items.join(', ')} and ${last}`
}
