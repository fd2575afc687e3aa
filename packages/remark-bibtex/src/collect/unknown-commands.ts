import type {Text} from 'mdast'
import {commands} from '../syntax/command-reader.js'
import type {Collection} from './collection.js'

/** In MDX the braces are a node of their own, so the text may end with the name. */
const COMMAND = /\\([A-Za-z]{0,20}[Cc]ite(?!d\b)[A-Za-z]{0,20})\*?(?=[[{(<]|$)/g

/** The citation commands of LaTeX packages that the syntax has left as text. */
export function findUnknownCommands({value, position}: Text): Collection['unknownCommands'] {
  if (!value.includes('\\')) return []
  return Array.from(value.matchAll(COMMAND)).flatMap(({1: name = '', index}) => {
    if (commands.has(name)) return []
    if (!position) return {name, position}
    const lines = value.slice(0, index).split('\n')
    const line = position.start.line + lines.length - 1
    const column = (lines.length > 1 ? 1 : position.start.column) + (lines.at(-1) ?? '').length
    return {name, position: {start: {line, column}, end: {line, column: column + name.length + 1}}}
  })
}
