import type {Root} from 'hast'
import {toNodes} from './hooks.js'
import {listToHast} from './list/index.js'
import {element} from './nodes.js'
import type {Options} from './options.js'
import {readBbl} from './read-bbl.js'
import type {TexMessage} from './reporter.js'

declare module 'hast' {
  interface RootData {
    /** What `fromBbl` had to say, when it was given no file. */
    messages?: TexMessage[]
  }
}

/** Turns a `.bbl` into a tree that holds its `section.bibliography`. */
export function fromBbl(text: string, options: Options = {}): Root {
  const {file, prologue: given = [], after} = options
  const bibliography = readBbl(text, {...options, path: options.path ?? file?.path})
  const prologue = typeof given === 'function' ? given(bibliography) : given
  const nodes = toNodes(prologue)
  const opening = typeof prologue === 'string' && prologue ? [element('p', {}, nodes)] : nodes
  const tree: Root = {type: 'root', children: [...opening, listToHast(bibliography, options)]}
  if (file) for (const message of bibliography.messages) file.messages.push(message)
  else tree.data = {messages: bibliography.messages}
  return after?.(tree) ?? tree
}
