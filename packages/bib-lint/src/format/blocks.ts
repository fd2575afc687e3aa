import {type Item, type Root, toBib, type Unparsed} from 'bib-parse'

/** An item with the comments that belong to it, or comments that stand apart. */
export interface Block {
  /** The comment lines straight above the item; all there is, when there is no item. */
  above: string
  item: Item | Unparsed | undefined
  /** What follows the item on its last line. */
  beside: string
  /** Whether the item followed the one before with no blank line between. */
  isClose: boolean
}

/** A comment that editors look for at the top of a file. */
const FILE_HEADER = /coding ?[:=]|^%+ ?!/i

/** Cuts a file into blocks. Only the blank lines around them are not kept. */
export function toBlocks(tree: Root): Block[] {
  const blocks: Block[] = []
  let prose = ''
  for (const node of tree.children) {
    if (node.type === 'text' || node.type === 'lineComment') prose += toBib(node)
    else {
      addBlocks(blocks, prose, node)
      prose = ''
    }
  }
  addBlocks(blocks, prose, undefined)
  return blocks
}

function addBlocks(blocks: Block[], prose: string, item: Block['item']): void {
  const previous = blocks.at(-1)
  const lines = (previous ? prose : prose.replace(/^\uFEFF/, '')).split(/(?<=\n|\r(?!\n))/)
  if (previous) previous.beside = (lines.shift() ?? '').trimEnd()
  // The white space before the item on its own line is no blank line.
  if (/^[^\S\r\n]*$/.test(lines.at(-1) ?? 'none')) lines.pop()
  const lastBlank = lines.findLastIndex(isBlank)
  const standsApart = !item || (!previous && FILE_HEADER.test(lines.slice(lastBlank + 1).join('')))
  const split = standsApart ? lines.length : lastBlank + 1
  const apart = joinLines(lines.slice(0, split))
  if (apart !== '') blocks.push({above: apart, item: undefined, beside: '', isClose: false})
  if (item)
    blocks.push({above: joinLines(lines.slice(split)), item, beside: '', isClose: split === 0})
}

function isBlank(line: string): boolean {
  return line.trim() === ''
}

function joinLines(lines: string[]): string {
  const first = lines.findIndex((line) => !isBlank(line))
  return first < 0 ? '' : lines.slice(first).join('').trimEnd()
}
