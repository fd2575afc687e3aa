import {type Database, type Root, toDatabase} from 'bib-parse'
import type {Plugin, Processor} from 'unified'
import type {Literal, Position} from 'unist'
import type {CompileOptions, RunOptions} from './options.js'
import {compile} from './style.js'

/** What the style wrote. */
export interface Bbl extends Literal {
  type: 'bbl'
  value: string
  /** `locate` finds an entry in the `.bib`, so that later plugins can place their messages. */
  data: {locate(key: string): Position | undefined}
}

export interface Options extends CompileOptions, Omit<RunOptions, 'bib'> {
  /** The source of the `.bst` style. */
  style: string | Uint8Array
}

/**
 * A unified plugin that runs a style on the tree of a `.bib`. The result is a {@link Bbl} node,
 * which is printed as it is unless a later plugin sets another compiler.
 */
export const bstVm: Plugin<[Options], Root, Bbl> = function (this: Processor, options) {
  if (options?.style === undefined) {
    throw new TypeError('Expected the option `style`, with the source of a `.bst` style')
  }
  const style = compile(options.style, options)
  this.compiler = (tree) => (tree as Bbl).value

  return (tree, file): Bbl => {
    const {bbl, messages, finished} = style.run({...options, bib: tree})
    for (const message of messages) file.messages.push(message)
    // A file is failed by throwing its message, as `file.fail` does.
    if (!finished) throw messages.at(-1)
    let database: Database | undefined
    const locate = (key: string): Position | undefined => {
      database ??= toDatabase(tree, {limits: options.limits})
      return database.get(key)?.position
    }
    return {type: 'bbl', value: bbl, data: {locate}}
  }
}
