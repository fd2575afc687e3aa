// Raw HTML, as CommonMark tells it from prose.
import {htmlBlockNames, htmlRawNames} from 'micromark-util-html-tag-name'

const ATTRIBUTE = String.raw`\s+[a-z_:][\w.:-]*(?:\s*=\s*(?:[^\s"'=<>\x60]+|'[^']*'|"[^"]*"))?`
const TAG = String.raw`<[a-z][a-z\d-]*(?:${ATTRIBUTE})*\s*/?>|</[a-z][a-z\d-]*\s*>`
const RAW = htmlRawNames.join('|')

export const INLINE_TAG = new RegExp(TAG, 'iy')
export const AUTOLINK = /<(?:[a-z][a-z\d+.-]{1,31}:[^\s<>]*|[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d.-]+)>/iy

const BLANK = /^[ \t]*$/
const LONE_TAG = new RegExp(`^(?:${TAG})[ \\t]*$`, 'i')

/** How each kind of block starts, and what its last line holds. */
const BLOCKS: ReadonlyArray<[start: RegExp, end: RegExp]> = [
  [/^<!--/, /-->/],
  [new RegExp(`^<(?:${RAW})(?:[\\s>]|$)`, 'i'), new RegExp(`</(?:${RAW})>`, 'i')],
  [/^<\?/, /\?>/],
  [/^<!\[CDATA\[/, /\]\]>/],
  [/^<![a-z]/i, />/],
  [new RegExp(`^</?(?:${htmlBlockNames.join('|')})(?:[\\s>]|/>|$)`, 'i'), BLANK]
]

/** If a line starts a block of HTML: what the line that ends the block holds. */
export function htmlBlockEnd(line: string, inParagraph: boolean): RegExp | undefined {
  const end = BLOCKS.find(([start]) => start.test(line))?.[1]
  return end ?? (!inParagraph && LONE_TAG.test(line) ? BLANK : undefined)
}
