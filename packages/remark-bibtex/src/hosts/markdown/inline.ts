// Reads running text from left to right: its citations, and whatever can hide or hold one.
import type {Lines} from 'bib-util'
import type {Node, PhrasingContent, Text} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'
import {groupCitations} from '../../mdast/group.js'
import type {Sibling} from '../../mdast/siblings.js'
import {tokenNode} from '../../mdast/tokens.js'
import {isBracedMarker} from '../../syntax/marker.js'
import {hasStarAfter, TokenFinder} from '../../syntax/token-finder.js'
import {nestEmphasis, toRun} from './emphasis.js'
import {AUTOLINK, INLINE_TAG} from './html.js'
import {DESTINATION, identifierOf, LABEL, TITLE} from './links.js'
import {nestElements, type ScriptReader} from './mdx.js'

export interface Page {
  lines: Lines
  /** Only MDX has one. */
  scripts: ScriptReader | undefined
  links: ReadonlySet<string>
  footnotes: ReadonlySet<string>
}

const SPECIAL = /[@\\[\];<{]|`+|\$+|\*+|_+|&#?\w{1,31};/g
const RESOURCE = new RegExp(String.raw`\(\s*(?:${DESTINATION}(?:\s+${TITLE})?\s*)?\)`, 'y')
const REFERENCE = new RegExp(String.raw`${LABEL}|\[\]`, 'y')
const FOOTNOTE_CALL = /\[\^((?:\\.|[^\s[\]\\]){1,999})\]/y
const ESCAPE = /\\[!-/:-@[-`{-~]/y

/** `offset` is where `text` starts in the page. */
export function readInline(text: string, offset: number, page: Page): PhrasingContent[] {
  return new InlineReader(text, offset, page).run()
}

class InlineReader {
  private readonly siblings: Sibling[] = []
  private readonly tokens: TokenFinder
  /** The open brackets: where each is among the siblings, and in the text. */
  private readonly openers: Array<{index: number; start: number; isImage: boolean}> = []
  /** A link holds no link, so a bracket before this opens none. */
  private lastLink = 0
  /** The closing delimiters that the rest of the text does not have. */
  private readonly unclosed = new Set<string>()
  private addedUntil = 0

  constructor(
    private readonly text: string,
    private readonly offset: number,
    private readonly page: Page
  ) {
    this.tokens = new TokenFinder(text)
  }

  run(): PhrasingContent[] {
    const {text} = this
    const [firstLine = ''] = /^[:\\].*/.exec(text) ?? []
    for (let at = isBracedMarker(firstLine) ? firstLine.length : 0; ; ) {
      SPECIAL.lastIndex = at
      const found = SPECIAL.exec(text)
      if (!found) break
      at = this.read(found[0], found.index) ?? found.index + found[0].length
    }
    this.addText(text.length)
    return this.finish(this.siblings)
  }

  /** Gives the end of what starts with `sign`, or nothing when the sign is text. */
  private read(sign: string, start: number): number | undefined {
    const end = start + sign.length
    switch (sign[0]) {
      case '@':
      case '\\':
        return this.token(start) ?? this.endOf(ESCAPE, start)
      case '[':
        return this.footnoteCall(start) ?? this.openBracket(start)
      case ']':
        return this.link(start) ?? this.add({type: 'citationMark', value: sign}, start, end)
      case ';':
        return this.add({type: 'citationMark', value: sign}, start, end)
      case '`':
      case '$':
        return this.codeOrMath(sign, start)
      case '*':
      case '_': {
        const [before, after] = [this.text.charAt(start - 1), this.text.charAt(end)]
        return this.add(toRun({type: 'text', value: sign}, before, after), start, end)
      }
      case '&':
        return decodeString(sign) === sign ? start + 1 : end
      default:
        return this.markup(start)
    }
  }

  private token(start: number): number | undefined {
    const end = this.tokens.endOf(start)
    if (end === undefined) return
    this.add(tokenNode(this.text.slice(start, end), this.place(start, end)), start, end)
    return end + Number(hasStarAfter(this.text, end))
  }

  private footnoteCall(start: number): number | undefined {
    const end = this.endOf(FOOTNOTE_CALL, start)
    const identifier = end && identifierOf(this.text.slice(start + 2, end - 1))
    if (!identifier || !this.page.footnotes.has(identifier)) return
    return this.add({type: 'footnoteReference', identifier}, start, end)
  }

  private openBracket(start: number): number {
    const isImage = this.text[start - 1] === '!' && this.text[start - 2] !== '\\'
    const end = this.add({type: 'citationMark', value: '['}, start, start + 1)
    this.openers.push({index: this.siblings.length - 1, start, isImage})
    return end
  }

  private link(closer: number): number | undefined {
    const opener = this.openers.pop()
    if (!opener || (opener.start < this.lastLink && !opener.isImage)) return
    const end = this.endOf(RESOURCE, closer + 1) ?? this.referenceEnd(opener.start, closer + 1)
    if (end === undefined) return
    this.addText(closer)
    const children = this.finish(this.siblings.splice(opener.index).slice(1))
    if (!opener.isImage) this.lastLink = closer
    const node = opener.isImage
      ? {type: 'image', url: '', alt: '', data: {citationCaption: children}}
      : {type: 'link', url: '', children}
    const before = this.siblings.at(-1)
    if (opener.isImage && before?.type === 'text') before.value = before.value.slice(0, -1)
    return this.add(node, opener.start, end)
  }

  /** `[text][label]`, `[label][]` or `[label]`, when the label is defined. */
  private referenceEnd(start: number, end: number): number | undefined {
    const {links} = this.page
    if (links.size === 0) return
    REFERENCE.lastIndex = end
    const [reference = '', label = this.text.slice(start + 1, end - 1)] =
      REFERENCE.exec(this.text) ?? []
    return label.length < 1000 && links.has(identifierOf(label))
      ? end + reference.length
      : undefined
  }

  private codeOrMath(fence: string, start: number): number | undefined {
    const {text} = this
    const from = start + fence.length
    let closer = this.find(fence, from)
    while (closer !== undefined && text[closer + fence.length] === fence[0]) {
      while (text[closer] === fence[0]) closer++
      closer = this.find(fence, closer)
    }
    if (closer === undefined) return void this.unclosed.add(fence)
    const [value, end] = [text.slice(from, closer), closer + fence.length]
    // Not every host has math, and there `$5 [@a] or $6` cites. This is pandoc's rule for prices.
    if (fence === '$' && (value !== value.trim() || /\d/.test(text.charAt(end)))) return
    return this.add({type: fence[0] === '$' ? 'inlineMath' : 'inlineCode', value}, start, end)
  }

  /** A comment, a tag, an autolink or an expression. */
  private markup(start: number): number | undefined {
    const {text} = this
    const {scripts} = this.page
    const script = scripts?.read(text, start, 'Text')
    if (script) return this.add(script.node, start, script.end)
    const autolink = this.endOf(AUTOLINK, start)
    if (autolink) {
      return this.add({type: 'text', value: text.slice(start + 1, autolink - 1)}, start, autolink)
    }
    const comment = text.startsWith('<!--', start) ? this.find('-->', start + 2) : undefined
    const end = comment ? comment + 3 : this.endOf(INLINE_TAG, start)
    return end && this.add({type: 'html', value: text.slice(start, end)}, start, end)
  }

  private find(delimiter: string, from: number): number | undefined {
    const at = this.unclosed.has(delimiter) ? -1 : this.text.indexOf(delimiter, from)
    if (at < 0) this.unclosed.add(delimiter)
    return at < 0 ? undefined : at
  }

  private endOf(pattern: RegExp, start: number): number | undefined {
    pattern.lastIndex = start
    return pattern.test(this.text) ? pattern.lastIndex : undefined
  }

  /** Adds a node after the text that precedes it, and gives its end. */
  private add<Fields extends Node>(node: Fields, start: number, end: number): number {
    this.addText(start)
    node.position ??= this.place(start, end)
    this.siblings.push(node as Node as Sibling)
    this.addedUntil = end
    return end
  }

  private addText(end: number): void {
    const start = this.addedUntil
    if (end <= start) return
    const value = decodeString(this.text.slice(start, end).replace(/([\r\n])[ \t]+/g, '$1'))
    this.siblings.push({type: 'text', value, position: this.place(start, end)} satisfies Text)
    this.addedUntil = end
  }

  private place(start: number, end: number): Node['position'] {
    return this.page.lines.position(this.offset + start, this.offset + end)
  }

  private finish(siblings: Sibling[]): PhrasingContent[] {
    const group = (nodes: Sibling[]): PhrasingContent[] => groupCitations(nestEmphasis(nodes))
    return group(this.page.scripts ? nestElements(siblings, group) : siblings)
  }
}
