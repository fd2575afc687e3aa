import {type Edit, type Item, partsOf, toBib} from 'bib-parse'
import {advance} from '../place.js'
import {defineRule} from '../rule.js'

const UNUSUAL = /[^\S \t\r\n]|[\u200b\u0085]/g
const INVISIBLE = /[\u200b\ufeff]/

export const unusualSpace = defineRule({
  id: 'unusual-space',
  description:
    'No-break and other unusual spaces between the parts of an entry, as copying from a web page leaves them. They look like spaces, but BibTeX stops at them.',
  fixable: true,
  example: {bad: '@misc{a,\u00a0year\u00a0=\u00a02001}', good: '@misc{a, year = 2001}'},
  check({tree, report}) {
    for (const item of tree.children) {
      if (item.type !== 'entry' && item.type !== 'macroDefinition' && item.type !== 'preamble')
        continue
      if (!item.position || !hasUnusualLayout(item)) continue
      const {start} = item.position
      const source = toBib(item)
      const spaces = [...hideContent(item, source).matchAll(UNUSUAL)]
      const [first] = spaces
      if (!first) continue
      const code = first[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')
      const point = advance(start, source.slice(0, first.index))
      report({
        reason: `Unexpected U+${code} between the parts of this item, which BibTeX does not take for a space; use plain spaces`,
        place: {start: point, end: advance(point, first[0])},
        entry: item.type === 'entry' ? item.key : undefined,
        fix: spaces.map((space): Edit => {
          const offset = (start.offset ?? 0) + space.index
          return {start: offset, end: offset + 1, text: INVISIBLE.test(space[0]) ? '' : ' '}
        })
      })
    }
  }
})

type Container = Exclude<Item, {type: 'comment'}>

function isUnusual(text = ''): boolean {
  return text.search(UNUSUAL) >= 0
}

function hasUnusualLayout(item: Container): boolean {
  if (
    [item.at, item.open, item.close, item.type === 'entry' ? item.afterKey : ''].some(isUnusual)
  ) {
    return true
  }
  return item.children.some(
    (child) =>
      isUnusual(child.before) ||
      ('after' in child && isUnusual(child.after)) ||
      (child.type === 'field' && isUnusual(child.equals)) ||
      ('children' in child && child.children.some((part) => isUnusual(part.before)))
  )
}

/** The item's source with its values and comments blanked out. */
function hideContent(item: Container, source: string): string {
  const origin = item.position?.start.offset ?? 0
  let result = ''
  for (const {position} of item.children.flatMap((child) =>
    child.type === 'field' ? partsOf(child) : [child]
  )) {
    const [start, end] = [position?.start.offset ?? origin, position?.end.offset ?? origin]
    result += source.slice(result.length, start - origin) + ' '.repeat(Math.max(end - start, 0))
  }
  return result + source.slice(result.length)
}
