// Brings the citation syntax to a Markdown parser that takes no syntax extensions. Our tokenizer
// finds the keys in the source, the other parser reads the source with a mask over each, and the
// keys go back into its tree. So emphasis, autolinks and smart punctuation never get at a key,
// while the notes around it are parsed as the rest of the page is.
import type {Nodes, Root} from 'mdast'
import {groupCitations} from '../mdast/group.js'
import {findMarkers} from '../mdast/markers.js'
import type {Sibling} from '../mdast/siblings.js'
import {isBracedMarker} from '../syntax/marker.js'
import {hideForeignSyntax} from './foreign-syntax.js'
import {findTokens, replaceTokens, type Token} from './tokens.js'

export interface MaskedPage {
  /** The page as it was typed. */
  source: string
  /** The Markdown to parse. It is the source itself when that has no citation syntax. */
  markdown: string
  /** Turns the tree of `markdown`, in place, into one that `applyCitations` takes. */
  unmask(tree: Root): undefined
}

// Unicode keeps these noncharacters for a program's own use, so no text has them.
const [OPEN_BRACE, CLOSE_BRACE, TAG] = ['\ufdd0', '\ufdd1', '\ufdd2']
const MASK = /⦃\ufdd2(\d+)[⦄\ufdd2]/g

/** Emphasis and quotes look at their neighbours, so a mask ends in punctuation if its token does. */
function maskOf(typed: string, index: number): string {
  return `⦃${TAG}${index}${/[\p{L}\p{N}]$/u.test(typed) ? TAG : '⦄'}`
}

const shield = (text: string): string =>
  text.replaceAll('{', OPEN_BRACE).replaceAll('}', CLOSE_BRACE)
const unshield = (text: string): string =>
  text.replaceAll(OPEN_BRACE, '{').replaceAll(CLOSE_BRACE, '}')

/**
 * Keeps an MDX parser from reading the braces of `@{key}`, `\cite{key}` and `::: {#refs}` as
 * JavaScript. `unmask` brings them back.
 */
export function shieldBraces(mdx: string): string {
  return replaceTokens(mdx, findTokens(mdx), shield).replace(/(?<=^[ \t]*)[:\\].*/gm, (line) =>
    isBracedMarker(line) ? shield(line) : line
  )
}

/** Masks the citation syntax in `source`, given the other parser's tree of it, with positions. */
export function maskCitations(source: string, tree: Root): MaskedPage {
  const found = findTokens(unshield(hideForeignSyntax(source, tree)))
  const tokens = found.some(({node}) => node.type !== 'citationMark') ? found : []
  return {
    source: unshield(source),
    markdown: replaceTokens(source, tokens, maskOf),
    unmask(masked) {
      unmaskNode(masked, source, tokens)
      findMarkers(masked)
    }
  }
}

function unmaskNode(node: Nodes, source: string, tokens: readonly Token[]): void {
  if ('alt' in node && node.alt?.includes(TAG)) {
    node.data = {...node.data, citationCaption: groupCitations(split(node.alt, tokens))}
  }
  restoreStrings(node, source, tokens)
  if (!('children' in node)) return
  let hasTokens = false
  const siblings = node.children.flatMap((child): Sibling[] => {
    if (child.type === 'text' && child.value.includes(TAG)) {
      hasTokens = true
      return split(child.value, tokens)
    }
    unmaskNode(child, source, tokens)
    return [child as Sibling]
  })
  if (hasTokens) node.children = groupCitations(siblings)
}

function split(text: string, tokens: readonly Token[]): Sibling[] {
  return text.split(MASK).flatMap((part, index): Sibling[] => {
    const token = index % 2 === 1 ? tokens[Number(part)] : undefined
    return token ? [token.node] : part ? [{type: 'text', value: unshield(part)}] : []
  })
}

/** What did not end up in text (but in code, an attribute, a URL) reads as it was typed. */
function restoreStrings(record: object, source: string, tokens: readonly Token[]): void {
  const typed = (mask: string, index: string): string => {
    const token = tokens[Number(index)]
    return token ? source.slice(token.start, token.end) : mask
  }
  for (const [name, value] of Object.entries(record)) {
    if (typeof value === 'string') Reflect.set(record, name, unshield(value.replace(MASK, typed)))
    else if (name === 'attributes' || name === 'value' || Array.isArray(record)) {
      if (typeof value === 'object' && value !== null) restoreStrings(value, source, tokens)
    }
  }
}
