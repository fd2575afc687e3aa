import {type Root, toBib} from 'bib-parse'
import type {Plugin} from 'unified'
import {reparse} from '../reparse.js'
import {type FormatOptions, type Layout, toLayout} from './options.js'
import {isItem, lastLineEnding, printFile} from './print-file.js'

/**
 * A unified plugin that lays out bib-parse's tree: it aligns and orders fields, and can sort entries.
 * Comments, line endings, the text of values and any item with a syntax fault stay as they were typed.
 *
 * @throws {TypeError} When an option is unknown, or has a value that it cannot take.
 */
export const bibFormat: Plugin<[(FormatOptions | null | undefined)?], Root> = (options) => {
  const layout = toLayout(options ?? {})
  return (tree, file) => {
    const {readOnly, messages = []} = tree.data ?? {}
    const isUnread = messages.some(({ruleId, fatal}) => fatal && UNREAD.has(ruleId))
    const formatted = readOnly || isUnread ? undefined : formatTree(tree, layout)
    if (formatted) return formatted
    const cause = messages.find(({fatal}) => fatal) ?? messages[0]
    const why = readOnly ?? 'laying it out could change how it is read'
    const reason = `This file was left as it is, since ${why}${cause ? `: ${cause.reason}` : ''}`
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
  const {text, items} = printFile(tree, layout, lastLineEnding(source))
  if (text === source) return tree
  // Broken text can be read otherwise once it has other neighbours.
  const result = reparse(text, tree)
  const found = result.children.filter(isItem).map((item) => toBib(item).trimEnd())
  const isSame =
    found.length === items.length && found.every((item, index) => item === items[index])
  return isSame ? result : undefined
}
