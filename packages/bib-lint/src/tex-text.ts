import {type Field, type Part, partsOf} from 'bib-parse'
import {fieldsOf, isText} from './fields.js'
import type {Context} from './rule.js'

const LINK = String.raw`\\(?:url|href|path|nolinkurl|doi|eprint)\s*\{(?:[^{}]|\{[^{}]*\})*\}|\\(?:verb|path|url)\*? ?([^\w\s{])[^]{0,1000}?\1|\b(?:(?:https?|ftp)://|www\.|10\.\d{4,9}/)[^\s{}]*`
const MATH = String.raw`\$\$(?:[^$\\]|\\[^]){1,1000}\$\$|\$(?:[^$\\]|\\[^]){1,1000}\$|\\\([^]{0,1000}?\\\)|\\\[[^]{0,1000}?\\\]|\\ensuremath\s*\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`
/** Matched so that the character after a backslash starts nothing. */
const ESCAPE = String.raw`\\[\\$]`

const LINKS = new RegExp(`${LINK}|${ESCAPE}`, 'g')
const LINKS_AND_MATH = new RegExp(`${LINK}|${MATH}|${ESCAPE}`, 'g')

/** Stands for each hidden character. It is for private use, so no rule takes it for a letter. */
export const HIDDEN = '\uE000'

/** The text with its links and verbatim text hidden. Every offset stays the same. */
export function hideLinks(text: string): string {
  return text.replace(LINKS, hide)
}

/** The same, with math hidden too. */
export function hideLinksAndMath(text: string): string {
  return text.replace(LINKS_AND_MATH, hide)
}

function hide(text: string): string {
  return text.length === 2 ? text : HIDDEN.repeat(text.length)
}

export interface TextPart {
  part: Part
  field: Field
  /** Absent in a macro's definition. */
  entry: string | undefined
}

/**
 * The strings that match `clue` in the fields that `isWanted` accepts by lower-case name. A macro's
 * definition is searched when such a field uses it.
 */
export function findText(
  {entries, tree}: Context,
  isWanted: (name: string) => boolean,
  clue: RegExp
): TextPart[] {
  const found: TextPart[] = []
  const macros = new Set<string>()
  const search = (field: Field, entry: string | undefined) => {
    if (field.kind !== 'joined' && field.kind !== 'macro' && !clue.test(field.value)) return
    for (const part of partsOf(field)) {
      if (part.type === 'macro') macros.add(part.value.toLowerCase())
      else if (isText(part) && clue.test(part.value)) found.push({part, field, entry})
    }
  }
  for (const {node} of entries) {
    for (const child of node.children) {
      if (child.type === 'field' && isWanted(child.name.toLowerCase())) search(child, node.key)
    }
  }
  const definitions = tree.children.flatMap((node) =>
    node.type === 'macroDefinition' ? fieldsOf(node) : []
  )
  for (const field of definitions.reverse()) {
    if (macros.has(field.name.toLowerCase())) search(field, undefined)
  }
  return found
}
