import type {Root} from 'hast'
import type {Plugin, Processor} from 'unified'
import type {Literal, Position} from 'unist'
import {fromBbl} from './from-bbl.js'
import type {Options} from './options.js'
import type {TexMessage} from './reporter.js'

/** The text of a `.bbl`, as a tree. */
export interface Bbl extends Literal {
  type: 'bbl'
  value: string
  data?: {
    /** For a `.bbl` that a style wrote: where the file has an entry. */
    locate?: (key: string) => Position | undefined
  }
}

/** Turns a `.bbl`, from `bst-vm` or from the file itself, into hast. */
export const bblToHast: Plugin<[(Omit<Options, 'file'> | null)?], Bbl, Root> = function (options) {
  const processor = this as unknown as Processor
  const fileIsBbl = processor.parser === undefined
  processor.parser ??= (value): Bbl => ({type: 'bbl', value})

  return (tree, file) => {
    if (tree.type !== 'bbl') {
      file.fail(`Expected a \`.bbl\`, not a \`${tree.type}\` tree; use \`bstVm\` first`, {
        ruleId: 'not-bbl',
        source: 'bbl-to-hast'
      })
    }
    const earlier = file.messages.length
    const result = fromBbl(tree.value, {...options, file})
    if (!fileIsBbl) for (const message of file.messages.slice(earlier)) moveToEntry(message, tree)
    return result
  }
}

/** A place in a `.bbl` that was never written to disk helps nobody. */
function moveToEntry(message: TexMessage, {data}: Bbl): void {
  const place = message.entry === undefined ? undefined : data?.locate?.(message.entry)
  message.place = place
  message.line = place?.start.line
  message.column = place?.start.column
  message.name = `${message.line ?? 1}:${message.column ?? 1}`
}
