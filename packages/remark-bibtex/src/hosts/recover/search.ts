// Finds the keys and commands in a flattened block, and which of the host's nodes must give way.
import type {Node} from 'mdast'
import {hasStarAfter, TokenFinder} from '../../syntax/token-finder.js'
import {isBrackets, type Page, type Piece} from './pieces.js'

/** A key or a command, by its offsets in what was typed. */
export interface Token {
  start: number
  end: number
  typed: string
}

export interface Findings {
  tokens: Token[]
  /** The nodes that were made of a citation's characters. What they were typed as is text again. */
  undone: Set<Node>
  /** Those that hold a citation and cannot give it back, or that took text beside one. */
  lost: Piece[]
}

const SIGN = /\\[!-/:-@[-`{-~]|[@\\]/g

/** What is typed in these is no citation in any host. */
const NO_PROSE = /^(?:html|image|link|footnoteReference|inlineCode|inlineMath|mdx)/

/** `isParsed` says that the citation syntax has run here, so it has missed only what stands in another's brackets. */
export function search(pieces: readonly Piece[], page: Page, isParsed: boolean): Findings {
  const findings: Findings = {tokens: [], undone: new Set(), lost: []}
  for (const {node} of pieces) {
    if (node.type === 'linkReference' && isBrackets(node, page)) findings.undone.add(node)
  }
  const starts = [0]
  for (const {typed} of pieces) starts.push((starts.at(-1) as number) + typed.length)
  findTokens(pieces, starts, {page, isParsed}, findings)
  undoBrackets(pieces, starts, page, findings)
  return findings
}

function findTokens(
  pieces: readonly Piece[],
  starts: number[],
  {page, isParsed}: {page: Page; isParsed: boolean},
  found: Findings
): void {
  const text = pieces.map(({typed}) => typed).join('')
  const finder = new TokenFinder(text)
  /** For each node, how many of its two delimiters a token has taken. */
  const taken = new Map<Node, number>()
  let index = 0
  for (let at = 0; ; ) {
    SIGN.lastIndex = at
    const start = SIGN.exec(text)?.index
    if (start === undefined) break
    at = SIGN.lastIndex
    const end = finder.endOf(start)
    if (end === undefined) continue
    while ((starts[index + 1] as number) <= start) index++
    const piece = pieces[index] as Piece
    const typed = text.slice(start, end)
    // GFM links `-@doe.com` as an address, between delimiters of no length.
    const isInAddress = pieces[index - 1]?.role === 'open' && pieces[index - 1]?.typed === ''
    if (isParsed && !isInAddress) continue
    if (piece.role !== 'text' && !found.undone.has(piece.node)) {
      const isMeant = text[start - 1] === '[' || typed.startsWith('\\')
      if (isMeant && !NO_PROSE.test(piece.node.type)) found.lost.push(piece)
      continue
    }
    // With no place in the source, this is all that tells an escape.
    if (piece.offset === undefined && page.source.includes(`\\${typed}`)) continue
    found.tokens.push({start, end, typed})
    at = end + Number(hasStarAfter(text, end))
    for (let next = isInAddress ? index - 1 : index; (starts[next] as number) < at; next++) {
      const {role, node, typed} = pieces[next] as Piece
      if (role === 'text') continue
      found.undone.add(node)
      // In `@doe:tex[^1]`, a directive has taken the footnote for its label.
      if (role === 'open' && text.startsWith('[^', at)) found.lost.push(pieces[next] as Piece)
      const reachesEnd = role !== 'leaf' || (starts[next + 1] as number) <= at
      const count = Number(reachesEnd) + Number(role === 'leaf' && next > index)
      if (/^[*_$]/.test(typed)) taken.set(node, (taken.get(node) ?? 0) + count)
    }
  }
  // The other delimiter is text now, though it may have been meant to pair with a third.
  for (const piece of pieces) if (taken.get(piece.node) === 1) found.lost.push(piece)
}

/** Brackets belong to a citation when they hold a key, or follow one as in `@a [p. 3]`. */
function undoBrackets(
  pieces: readonly Piece[],
  starts: number[],
  page: Page,
  found: Findings
): void {
  const open: Node[] = []
  let followsKey = false
  let next = 0
  pieces.forEach(({role, node, typed}, index) => {
    const [start, end] = [starts[index] as number, starts[index + 1] as number]
    if (role === 'open') {
      open.push(node)
      if (followsKey && isBrackets(node, page)) found.undone.add(node)
    }
    let keyEnd = node.type === 'citation' ? end : undefined
    for (let token = found.tokens[next]; token && token.end <= end; token = found.tokens[++next]) {
      if (token.typed.startsWith('@')) keyEnd = token.end
    }
    const parent = open.findLast((other) => !found.undone.has(other) || isBrackets(other, page))
    if (keyEnd !== undefined && parent && isBrackets(parent, page)) found.undone.add(parent)
    const isBlankAfter = typed.slice((keyEnd ?? start) - start).trim() === ''
    followsKey = (keyEnd !== undefined || followsKey) && isBlankAfter
    if (role === 'close') open.pop()
  })
}
