// Finds where the JavaScript and the tags of MDX end, without parsing them.
import type {Node, Parent} from 'mdast'
import {span} from '../../mdast/siblings.js'

/** A tag, until `nestElements` gives the opening one its children. */
export interface Tag extends Parent {
  name: string | null
  side?: 'open' | 'close'
}

/** Comments, strings, brackets and blank lines. A lone quote is an apostrophe in JSX text. */
const SCRIPT_PART =
  /\/\*[\s\S]*?(?:\*\/|$)|(?<!:)\/\/.*|"(?:\\.|[^"\\\r\n])*"|(?<!\w)'(?:\\.|[^'\\\r\n])*'|`(?:\\[\s\S]|[^`\\])*`|\\.|[{}()[\]]|\n(?=[ \t]*\r?\n)/g
const TAG_START = /<(\/?)(?:([\p{L}_$][\p{L}\p{N}_$.:-]*)(?=[\s/>{])|(?=>))/uy
const TAG_PART = /"[^"]*"|'[^']*'|[{<>]/g

/** One for each page. MDX refuses a page with an unclosed brace, so after one it stops looking. */
export class ScriptReader {
  private isBroken = false

  /** The tag or the expression at `start`, as a node of the kind `Flow` or `Text`. */
  read(text: string, start: number, kind: 'Flow' | 'Text'): {node: Node; end: number} | undefined {
    if (text[start] === '{') {
      const end = this.expressionEnd(text, start)
      if (end === undefined) return
      const node = {type: `mdx${kind}Expression`, value: text.slice(start + 1, end - 1)}
      return {node, end}
    }
    TAG_START.lastIndex = start
    const [opening, slash, name = null] = TAG_START.exec(text) ?? []
    const end = opening && this.tagEnd(text, start + opening.length)
    if (!end) return
    const node: Tag = {type: `mdxJsx${kind}Element`, name, children: []}
    if (slash) node.side = 'close'
    else if (
      !text
        .slice(start, end - 1)
        .trimEnd()
        .endsWith('/')
    )
      node.side = 'open'
    return {node, end}
  }

  private expressionEnd(text: string, start: number): number | undefined {
    if (this.isBroken) return
    let depth = 0
    SCRIPT_PART.lastIndex = start
    for (let part = SCRIPT_PART.exec(text); part; part = SCRIPT_PART.exec(text)) {
      if (part[0] === '{') depth++
      else if (part[0] === '}' && --depth === 0) return SCRIPT_PART.lastIndex
    }
    this.isBroken = true
    return undefined
  }

  private tagEnd(text: string, start: number): number | undefined {
    for (let at: number | undefined = start; at !== undefined; ) {
      TAG_PART.lastIndex = at
      const part = TAG_PART.exec(text)
      if (!part || part[0] === '<') break
      if (part[0] === '>') return TAG_PART.lastIndex
      at = part[0] === '{' ? this.expressionEnd(text, part.index) : TAG_PART.lastIndex
    }
    return undefined
  }
}

/** Imports and exports run to the first blank line that is outside all brackets. */
export function moduleEnd(text: string, start: number): number {
  let depth = 0
  SCRIPT_PART.lastIndex = start
  for (let part = SCRIPT_PART.exec(text); part; part = SCRIPT_PART.exec(text)) {
    if ('{(['.includes(part[0])) depth++
    else if ('})]'.includes(part[0])) depth--
    else if (part[0] === '\n' && depth <= 0) return part.index
  }
  return text.length
}

/** Moves what stands between two tags into the first, through `finish`. */
export function nestElements<Child extends Node>(
  siblings: readonly Child[],
  finish: (children: Child[]) => Node[] = (children) => children
): Child[] {
  const result: Child[] = []
  const openers: number[] = []
  for (const sibling of siblings) {
    const {side} = sibling as Partial<Tag>
    if (side) Reflect.deleteProperty(sibling, 'side')
    if (side === 'open') openers.push(result.length)
    if (side !== 'close') result.push(sibling)
    const start = side === 'close' ? openers.pop() : undefined
    if (start === undefined) continue
    const element = result[start] as Child
    const children = finish(result.splice(start + 1))
    Object.assign(element, {children, position: span(element, sibling)})
  }
  return result
}
