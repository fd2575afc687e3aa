// Makes the notes of a citation from what stands before and after a key.
import type {PhrasingContent} from 'mdast'
import {endsWord} from '../syntax/characters.js'
import type {CitationNote} from './nodes.js'
import {cutEnd, cutStart, leadingText, span, trailingSpaces, trailingText} from './siblings.js'

function toNote(
  children: PhrasingContent[],
  fields: Pick<CitationNote, 'cite' | 'side' | 'separator'>
): CitationNote[] {
  if (children.length === 0) return []
  return [{type: 'citationNote', ...fields, children, position: span(children[0], children.at(-1))}]
}

/** Cuts what `pattern` matches off the start, and gives it with its white space as one space. */
function takeStart(nodes: PhrasingContent[], pattern: RegExp): string {
  const taken = pattern.exec(leadingText(nodes))?.[0] ?? ''
  cutStart(nodes, taken.length)
  return taken.replace(/\s+/g, ' ')
}

function takeEndSpace(nodes: PhrasingContent[]): string {
  const count = trailingSpaces(trailingText(nodes))
  cutEnd(nodes, count)
  return count > 0 ? ' ' : ''
}

/** Takes the minus of `-@key` off what stands before the key. That of `anti-@key` stays. */
export function takeMinus(before: PhrasingContent[]): boolean {
  const text = trailingText(before)
  if (!text.endsWith('-') || endsWord(text.charAt(text.length - 2))) return false
  cutEnd(before, 1)
  return true
}

/** The note for what stands before a key; none when that is blank. */
export function toPrefix(nodes: PhrasingContent[], cite: number): CitationNote[] {
  if (nodes.length === 0) return []
  takeStart(nodes, /^[ \t\r\n]*/)
  return toNote(nodes, {cite, side: 'prefix', separator: takeEndSpace(nodes)})
}

/** The note for what stands after a key; none when that is blank. */
export function toSuffix(nodes: PhrasingContent[], cite: number): CitationNote[] {
  if (nodes.length === 0) return []
  takeEndSpace(nodes)
  return toNote(nodes, {
    cite,
    side: 'suffix',
    separator: takeStart(nodes, /^[ \t\r\n]*,?[ \t\r\n]*/)
  })
}
