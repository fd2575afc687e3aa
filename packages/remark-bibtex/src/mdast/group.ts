// Forms citations from keys and marks that are siblings, by the rules of pandoc's Markdown reader.
import type {PhrasingContent} from 'mdast'
import type {Citation, CitationCommand, CitationNote, Cite} from './nodes.js'
import {takeMinus, toPrefix, toSuffix} from './notes.js'
import {leadingText, type Sibling, shorten, span, toPhrasing} from './siblings.js'

/** Each level of brackets handles again what it holds, so a bound keeps the work linear. */
const MAX_NESTING = 8

export function groupCitations(siblings: readonly Sibling[]): PhrasingContent[] {
  const result: Sibling[] = []
  const openers: number[] = []
  const unclosed = unclosedBrackets(siblings)
  const opens = (node: Sibling | undefined): boolean => isMark(node, '[') && !unclosed.has(node)
  for (let index = 0; index < siblings.length; index++) {
    const sibling = siblings[index] as Sibling
    if (sibling.type === 'citationCommand') takeTie(result, sibling)
    result.push(sibling)
    if (opens(sibling)) openers.push(result.length - 1)
    else if (isMark(sibling, ']')) {
      const start = openers.pop()
      if (start === undefined || openers.length >= MAX_NESTING) continue
      const brackets = result.splice(start)
      const mayBeLocator = openers.length === 0 && !opens(siblings[index + 1])
      if (mayBeLocator && attachToKey(result, brackets)) continue
      const group = toGroup(brackets)
      if (group) result.push(group)
      else for (const node of toPhrasing(brackets)) result.push(node)
    }
  }
  return toPhrasing(result)
}

/** They are text, as in `[0, 1)`. */
function unclosedBrackets(siblings: readonly Sibling[]): Set<Sibling | undefined> {
  const open: Sibling[] = []
  for (const sibling of siblings) {
    if (isMark(sibling, '[')) open.push(sibling)
    else if (isMark(sibling, ']')) open.pop()
  }
  return new Set(open)
}

/** The `~` of `shown~\cite{a}`. */
function takeTie(before: Sibling[], command: CitationCommand): void {
  const last = before.at(-1)
  if (last?.type !== 'text' || !last.value.endsWith('~')) return
  command.tie = true
  if (last.value === '~') before.pop()
  else shorten(last, 0, 1)
}

function isMark(node: Sibling | undefined, value: string): boolean {
  return node?.type === 'citationMark' && node.value === value
}

function isBareKey(node: Sibling | undefined): node is Citation {
  return node?.type === 'citation' && node.inText && node.gap === undefined
}

/** What stands between the semicolons of a pair of brackets. */
function toSegments(brackets: Sibling[]): PhrasingContent[][] {
  const segments: Sibling[][] = [[]]
  for (const node of brackets.slice(1, -1)) {
    if (isMark(node, ';')) segments.push([])
    else segments.at(-1)?.push(node)
  }
  return segments.map(toPhrasing)
}

function hasKey(segment: PhrasingContent[]): boolean {
  return segment.some(isBareKey)
}

/** The first key of a segment is its cite; a later one is an in-text citation in its suffix. */
function addSegments(citation: Citation, segments: PhrasingContent[][]): void {
  for (const segment of segments) {
    const at = segment.findIndex(isBareKey)
    const [cite] = (segment[at] as Citation).cites as [Cite]
    const before = segment.slice(0, at)
    const index =
      citation.cites.push(takeMinus(before) ? {...cite, suppressAuthor: true} : cite) - 1
    addNotes(citation, [...toPrefix(before, index), ...toSuffix(segment.slice(at + 1), index)])
  }
}

/** Smart punctuation reads a page's text nodes as one text, so a note must not run on from another. */
function addNotes({children}: Citation, notes: CitationNote[]): void {
  for (const note of notes) {
    if (children.length > 0) children.push({type: 'text', value: ' '})
    children.push(note)
  }
}

/** `[see @a, p. 3; @b]`: every segment has a key. */
function toGroup(brackets: Sibling[]): Citation | undefined {
  const position = span(brackets[0], brackets.at(-1))
  const only = brackets.length === 3 ? brackets[1] : undefined
  if (isBareKey(only))
    return {type: 'citation', inText: false, cites: only.cites, children: [], position}
  const segments = toSegments(brackets)
  if (!segments.every(hasKey)) return undefined
  const citation: Citation = {type: 'citation', inText: false, cites: [], children: [], position}
  addSegments(citation, segments)
  return citation
}

/** `@a [p. 3; @b]`: the brackets join the key at the end of `before`, if there is one. */
function attachToKey(before: Sibling[], brackets: Sibling[]): boolean {
  const last = before.at(-1)
  const gap =
    last?.type === 'text' && isBareKey(before.at(-2)) && /^[ \t\r\n]+$/.test(last.value)
      ? last.value
      : ''
  const citation = gap ? before.at(-2) : last
  if (!isBareKey(citation)) return false
  const [first = [], ...rest] = toSegments(brackets)
  // `[^` is a footnote.
  if (leadingText(first).startsWith('^') || !rest.every(hasKey)) return false
  if (gap) before.pop()
  citation.gap = gap
  citation.position = span(citation, brackets.at(-1))
  if (!hasKey(first)) addNotes(citation, toSuffix(first, 0))
  addSegments(citation, hasKey(first) ? [first, ...rest] : rest)
  return true
}
