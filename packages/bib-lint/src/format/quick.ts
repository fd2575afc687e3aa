// Formats a file a piece at a time. Keeping the tree of a large file takes longer than making it.
import {defaultLimits, fromBib, type Limits} from 'bib-parse'
import {type FormatOptions, toLayout} from './options.js'
import {lastLineEnding, printFile} from './print-file.js'

const PIECE_LENGTH = 20_000

/** A blank line before an item. One that is inside a value leaves its piece with a fault. */
const BOUNDARY = /\n\r?\n(?=@)/g

/**
 * Gives a function that turns a file's text into what `bibFormat` would make of it, in less than half
 * the time and memory. It gives nothing for a file that needs `bibFormat` itself: one with a syntax
 * fault or with no item, or any that is to be sorted.
 *
 * @throws {TypeError} When an option is unknown, or has a value that it cannot take.
 */
export function createQuickFormatter(
  options: FormatOptions = {},
  limits: Partial<Limits> = {}
): (source: string) => string | undefined {
  const layout = toLayout(options)
  return (source) => {
    const isTooLong = source.length > (limits.fileSize ?? defaultLimits.fileSize)
    // The markers of one conflict may be in several pieces.
    if (layout.sortBy.length > 0 || isTooLong || source.includes('<<<<<<<')) return undefined
    const eol = lastLineEnding(source)
    const texts: string[] = []
    let itemCount = 0
    for (let start = 0, end = 0; start < source.length; start = end) {
      BOUNDARY.lastIndex = start + PIECE_LENGTH
      end = BOUNDARY.test(source) ? BOUNDARY.lastIndex : source.length
      const tree = fromBib(source.slice(start, end), {limits})
      if (tree.data?.messages?.length) return undefined
      const {text, items} = printFile(tree, layout, eol)
      // An `@` that starts a line and no item may be read otherwise once the lines round it have changed.
      if ((text.match(/^\uFEFF?[ \t]*@/gm)?.length ?? 0) !== items.length) return undefined
      if (text !== '') texts.push(text)
      itemCount += items.length
    }
    return itemCount > 0 ? texts.join(eol) : undefined
  }
}
