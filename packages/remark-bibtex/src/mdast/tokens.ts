// The nodes for a key and for a LaTeX command, from what was typed.
import type {Node} from 'mdast'
import type {Citation, CitationCommand} from './nodes.js'

/** For `@key` or `@{key}`. It stands in the sentence until `groupCitations` finds its brackets. */
export function keyNode(typed: string, position: Node['position']): Citation {
  // Prettier escapes what could be emphasis, also between the braces.
  const cite = typed.startsWith('@{')
    ? {key: typed.slice(2, -1).replace(/\\([*_])/g, '$1'), braced: true, position}
    : {key: typed.slice(1), position}
  return {type: 'citation', inText: true, cites: [cite], children: [], position}
}

export function commandNode(typed: string, position: Node['position']): CitationCommand {
  return {type: 'citationCommand', value: typed.replace(/(?:\r\n?|\n)[ \t]*/g, '\n'), position}
}

export function tokenNode(typed: string, position: Node['position']): Citation | CitationCommand {
  return typed.startsWith('@') ? keyNode(typed, position) : commandNode(typed, position)
}
