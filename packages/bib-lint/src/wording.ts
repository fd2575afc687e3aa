import type {Nodes} from 'bib-parse'
import type {Document} from './project.js'

/** Where a node is, for a reader who is looking at `from`. */
export function where(node: Nodes, document: Document, from: Document): string {
  const {line, column} = node.position?.start ?? {line: 1, column: 1}
  if (document.path !== undefined) return `${document.path}:${line}:${column}`
  return document === from ? `line ${line}` : `line ${line} of another file`
}

export function list(words: readonly string[], conjunction = 'and'): string {
  return words.length < 2
    ? words.join('')
    : `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`
}
