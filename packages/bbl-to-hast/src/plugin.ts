import type {Root} from 'hast'
import type {Plugin, Processor} from 'unified'
import type {Literal} from 'unist'
import {fromBbl} from './from-bbl.js'
import type {Options} from './options.js'

/** The text of a `.bbl`, as a tree. */
export interface Bbl extends Literal {
  type: 'bbl'
  value: string
}

/** Turns a `.bbl`, from `bst-vm` or from the file itself, into hast. */
export const bblToHast: Plugin<[(Omit<Options, 'file'> | null)?], Bbl, Root> = function (options) {
  const processor = this as unknown as Processor
  const readsFile = processor.parser === undefined
  processor.parser ??= (value): Bbl => ({type: 'bbl', value})
  return (tree, file) => {
    if (tree.type !== 'bbl') {
      file.fail(`Expected a \`.bbl\`, not a \`${tree.type}\` tree; use \`bstVm\` first`, {
        ruleId: 'not-bbl',
        source: 'bbl-to-hast'
      })
    }
    // Places in a `.bbl` that a style has just written are not places in the file.
    const generated = `${file.stem ?? 'bibliography'}.bbl`
    const path = options?.path ?? (readsFile ? file.path : generated)
    return fromBbl(tree.value, {...options, file, path})
  }
}
