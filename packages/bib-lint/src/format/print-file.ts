import {type Root, type RootContent, toBib} from 'bib-parse'
import {type Block, toBlocks} from './blocks.js'
import type {Layout} from './options.js'
import {printItem} from './print-item.js'
import {sortBlocks} from './sort.js'

/** Lays out a tree. Gives its new text, and that of each of its items. */
export function printFile(
  tree: Root,
  layout: Layout,
  eol: string
): {text: string; items: string[]} {
  const faulty = findFaulty(tree)
  const typed = toBlocks(tree)
  const blocks = layout.sortBy.length > 0 ? sortBlocks(typed, layout.sortBy) : typed
  const items = blocks.map(({item}) => {
    if (!item) return ''
    const isSound = item.type !== 'unparsed' && !faulty.has(item)
    return (isSound ? printItem(item, layout, eol) : undefined) ?? toBib(item).trimEnd()
  })
  const [first] = tree.children
  const mark = first?.type === 'text' && first.value.startsWith('\uFEFF') ? '\uFEFF' : ''
  return {text: mark + joinBlocks(blocks, items, eol), items: items.filter(Boolean)}
}

/** Of mixed line endings the last is the one that sorting cannot change. */
export function lastLineEnding(text: string): string {
  const [feed, carriage] = [text.lastIndexOf('\n'), text.lastIndexOf('\r')]
  if (carriage > feed) return '\r'
  return carriage >= 0 && carriage === feed - 1 ? '\r\n' : '\n'
}

export function isItem({type}: RootContent): boolean {
  return type !== 'text' && type !== 'lineComment'
}

function findFaulty({children, data}: Root): Set<RootContent> {
  const offsets = (data?.messages ?? [])
    .map(({place}) => (place && 'start' in place ? (place.start.offset ?? 0) : 0))
    .sort((a, b) => a - b)
  const faulty = new Set<RootContent>()
  let next = 0
  for (const item of children.filter(isItem)) {
    const [start, end] = [item.position?.start.offset ?? 0, item.position?.end.offset ?? 0]
    while ((offsets[next] ?? end) < start) next++
    if ((offsets[next] ?? end) < end) faulty.add(item)
  }
  return faulty
}

function joinBlocks(blocks: Block[], items: string[], eol: string): string {
  const texts = blocks.map((block, index) => {
    const isOneLiner = ({item}: Block) => item !== undefined && item.type !== 'entry'
    const previous = blocks[index - 1]
    const staysClose = !previous || (block.isClose && isOneLiner(block) && isOneLiner(previous))
    const lines = [block.above, items[index] + block.beside].filter(Boolean)
    return (staysClose ? '' : eol) + lines.join(eol) + eol
  })
  return texts.join('')
}
