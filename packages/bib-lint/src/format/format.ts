import {type Root, type RootContent, toBib} from 'bib-parse'
import type {Plugin} from 'unified'
import {reparse} from '../fix.js'
import {type Block, toBlocks} from './blocks.js'
import {type FormatOptions, type Layout, toLayout} from './options.js'
import {printItem} from './print-item.js'
import {sortBlocks} from './sort.js'

/**
 * A unified plugin that lays out bib-parse's tree: it aligns and orders fields, and can sort entries.
 * Comments, line endings, the text of values and any item with a syntax fault stay as they were typed.
 *
 * @throws {TypeError} When an option is unknown, or has a value that it cannot take.
 */
export const bibFormat: Plugin<[(FormatOptions | null | undefined)?], Root> = (options) => {
  const layout = toLayout(options ?? {})
  return (tree, file) => {
    const isUnread = tree.data?.messages?.some(({ruleId, fatal}) => fatal && UNREAD.has(ruleId))
    const formatted = isUnread ? undefined : formatTree(tree, layout)
    if (formatted) return formatted
    const [cause] = tree.data?.messages ?? []
    const reason = `This file was left as it is, since laying it out could change how it is read${cause ? `: ${cause.reason}` : ''}`
    const message = file.message(reason, {
      place: cause?.place,
      ruleId: 'not-formatted',
      source: 'bib-lint'
    })
    message.fatal = true
    return tree
  }
}

/** Faults after which the tree does not tell which items are sound. */
const UNREAD = new Set<string | undefined>(['not-bibtex', 'limit-file-size'])

function formatTree(tree: Root, layout: Layout): Root | undefined {
  if (tree.data?.messages?.some(({ruleId}) => ruleId === 'limit-faults')) return undefined
  // Text with no BibTeX in it may be a file of some other kind.
  if (!tree.children.some((node) => isItem(node) && node.type !== 'unparsed')) return tree
  const source = toBib(tree)
  const eol = lastLineEnding(source)
  const faulty = findFaulty(tree)
  const typed = toBlocks(tree)
  const blocks = layout.sortBy.length > 0 ? sortBlocks(typed, layout.sortBy) : typed
  const items = blocks.map(({item}) => {
    if (!item) return ''
    const isSound = item.type !== 'unparsed' && !faulty.has(item)
    return (isSound ? printItem(item, layout, eol) : undefined) ?? toBib(item).trimEnd()
  })
  const text = (source.startsWith('\uFEFF') ? '\uFEFF' : '') + joinBlocks(blocks, items, eol)
  if (text === source) return tree
  // Broken text can be read otherwise once it has other neighbours.
  const result = reparse(text, tree)
  const found = result.children.filter(isItem).map((item) => toBib(item).trimEnd())
  const expected = items.filter(Boolean)
  const isSame =
    found.length === expected.length && found.every((item, index) => item === expected[index])
  return isSame ? result : undefined
}

/** Of mixed line endings the last is the one that sorting cannot change. */
function lastLineEnding(text: string): string {
  const [feed, carriage] = [text.lastIndexOf('\n'), text.lastIndexOf('\r')]
  if (carriage > feed) return '\r'
  return carriage >= 0 && carriage === feed - 1 ? '\r\n' : '\n'
}

function isItem({type}: RootContent): boolean {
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
