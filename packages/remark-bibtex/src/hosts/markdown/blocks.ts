// Splits a page into blocks, a line at a time, by CommonMark's method.
import type {Lines} from 'bib-util'
import type {Literal, Node, Parent, Root, RootContent} from 'mdast'
import {type Container, Cursor, continues, openContainer, THEMATIC_BREAK} from './containers.js'
import {htmlBlockEnd} from './html.js'
import {DESTINATION, identifierOf, LABEL, TITLE} from './links.js'
import {moduleEnd, type ScriptReader} from './mdx.js'

/** Running text that is yet to be read. The markers of its containers have become spaces. */
interface Text {
  node: Parent
  text: string
  offset: number
}

export interface Blocks {
  tree: Root
  texts: Text[]
  /** The nodes that hold blocks. */
  parents: Parent[]
  /** The identifiers that are defined. */
  links: Set<string>
  footnotes: Set<string>
}

/** A block of code, math or HTML that has not ended. */
interface Verbatim {
  node: Literal
  lines: string[]
  indent: number
  end: RegExp
}

/** Deeper markers are text, which keeps a line of them from costing its length squared. */
const MAX_CONTAINERS = 64

const LINE = /([^\r\n]*)(?:\r\n?|\n|$)/y
const FENCE = /^(?:(`{3,})(?!.*`)|(~{3,})|(\${2,})(?!.*\$))[ \t]*(\S*)(.*)/
const HEADING = /^(#{1,6})(?:[ \t]+|$)/
const UNDERLINE = /^(?:=+|-+)[ \t]*$/
const DELIMITER_ROW = /^(?=.*[|:])\|?[ \t]*:?-+:?[ \t]*(?:\|[ \t]*:?-+:?[ \t]*)*(?:\|[ \t]*)?$/
const CELL = /(?:\\.|[^|])+|(?<=\|)(?=\|)/g
const DEFINITION = new RegExp(
  String.raw`^${LABEL}:\s*${DESTINATION}(?:\s+${TITLE})?[ \t]*(?:[\r\n]\s*|$)`
)

export function readBlocks(source: string, lines: Lines, scripts?: ScriptReader): Blocks {
  return new BlockReader(source, lines, scripts).run()
}

class BlockReader {
  private readonly tree: Root = {type: 'root', children: []}
  private readonly blocks: Blocks
  private readonly open: Array<{container: Container; node: Parent}> = []
  /** MDX has no indented code. */
  private readonly codeIndent: number
  private paragraph: {text: string; offset: number; lastLine: number} | undefined
  private verbatim: Verbatim | undefined
  private inTable = false
  private lineStart = 0
  /** Where the JavaScript or the tag that was last read ends. */
  private readUntil = 0
  /** Before this, a tag or an expression has been found to be part of a paragraph. */
  private textUntil = 0

  constructor(
    private readonly source: string,
    private readonly lines: Lines,
    private readonly scripts: ScriptReader | undefined
  ) {
    const {tree} = this
    this.blocks = {tree, texts: [], parents: [tree], links: new Set(), footnotes: new Set()}
    this.codeIndent = scripts ? Number.POSITIVE_INFINITY : 4
  }

  run(): Blocks {
    const {source} = this
    for (let next = Number(source.startsWith('\ufeff')); next < source.length; ) {
      this.lineStart = LINE.lastIndex = next
      const [whole, line = ''] = LINE.exec(source) as RegExpExecArray
      next += whole.length
      if (this.lineStart >= this.readUntil) this.readLine(new Cursor(line))
    }
    this.closeTo(0)
    return this.blocks
  }

  private readLine(cursor: Cursor): void {
    const {open, codeIndent} = this
    let depth = open.findIndex(({container}) => !continues(container, cursor, codeIndent))
    if (depth < 0) depth = open.length
    if (this.verbatim && depth === open.length) {
      this.addVerbatim(this.verbatim, cursor)
      return
    }
    while (depth < MAX_CONTAINERS) {
      const inParagraph = this.paragraph !== undefined && depth === open.length
      const container = openContainer(cursor, codeIndent, inParagraph)
      if (!container) break
      this.enter(container, depth++)
    }
    if (cursor.isBlank) this.closeTo(depth)
    else if (cursor.indent >= codeIndent && !this.paragraph) this.closeTo(depth)
    else if (cursor.indent >= codeIndent || !this.startBlock(cursor, depth)) {
      this.addText(cursor, depth)
    }
  }

  private enter(container: Container, depth: number): void {
    this.closeTo(depth)
    const node: Parent = {type: container.type, children: []}
    if (container.type === 'footnoteDefinition') {
      const identifier = identifierOf(container.label)
      this.blocks.footnotes.add(identifier)
      Object.assign(node, {identifier})
    }
    this.add(node)
    this.open.push({container, node})
    this.blocks.parents.push(node)
  }

  /** Whether the line is, or starts, something other than running text. */
  private startBlock(cursor: Cursor, depth: number): boolean {
    const {rest} = cursor
    if (this.paragraph && depth === this.open.length && this.reinterpret(rest)) return true
    const heading = HEADING.exec(rest)
    if (heading || THEMATIC_BREAK.test(rest)) {
      this.closeTo(depth)
      if (!heading) return true
      const text = rest.slice(heading[0].length).trimEnd()
      const offset = this.lineStart + cursor.at + heading[0].length
      const fields = {type: 'heading', depth: heading[1]?.length}
      this.addTextBlock(fields, text.replace(/(?:^|[ \t])#+$/, ''), offset)
      return true
    }
    return this.startVerbatim(cursor, depth) || this.readScripts(cursor, depth)
  }

  /** A line under a paragraph can make it a heading, or its last line the head of a table. */
  private reinterpret(line: string): boolean {
    const {text, offset, lastLine} = this.paragraph as NonNullable<BlockReader['paragraph']>
    if (UNDERLINE.test(line)) {
      this.closeParagraph({type: 'heading', depth: line[0] === '=' ? 1 : 2})
      return true
    }
    const head = text.slice(lastLine)
    if (!DELIMITER_ROW.test(line) || cellsOf(line).length !== cellsOf(head).length) return false
    this.paragraph = {text: text.slice(0, lastLine), offset, lastLine: 0}
    this.closeParagraph()
    this.addRow(head, offset + lastLine)
    this.inTable = true
    return true
  }

  private startVerbatim(cursor: Cursor, depth: number): boolean {
    const {rest, indent} = cursor
    const [, ticks, tildes, dollars, lang, meta] = FENCE.exec(rest) ?? []
    const fence = ticks ?? tildes ?? dollars
    // Docusaurus allows comments in MDX.
    const mayBeHtml = rest.startsWith(this.scripts ? '<!--' : '<')
    const end = fence
      ? new RegExp(`^[${fence[0]}]{${fence.length},}[ \\t]*$`)
      : mayBeHtml && htmlBlockEnd(rest, this.paragraph !== undefined)
    if (!end) return false
    this.closeTo(depth)
    const type = dollars ? 'math' : fence ? 'code' : 'html'
    const start = this.lineStart + cursor.at
    const node = {type, value: '', position: this.lines.position(start, start + rest.length)}
    if (type === 'code') Object.assign(node, {lang: lang || null, meta: meta?.trim() || null})
    this.add(node)
    this.verbatim = {node, lines: [], indent, end}
    if (!fence) this.addVerbatim(this.verbatim, cursor)
    return true
  }

  private addVerbatim({node, lines, indent, end}: Verbatim, cursor: Cursor): void {
    const {rest} = cursor
    const isHtml = node.type === 'html'
    const ends = end.test(rest) && (isHtml || cursor.indent < this.codeIndent)
    if (!ends || (isHtml && rest))
      lines.push(' '.repeat(Math.max(0, cursor.indent - indent)) + rest)
    if (node.position && rest) {
      node.position.end = this.lines.point(this.lineStart + cursor.line.length)
    }
    if (ends) this.closeTo(this.open.length)
  }

  /** Imports and exports, or a line of nothing but tags and expressions. */
  private readScripts(cursor: Cursor, depth: number): boolean {
    const {source, scripts, lines} = this
    if (!scripts || this.lineStart < this.textUntil) return false
    let at = this.lineStart + cursor.at
    const nodes: Node[] = []
    if (cursor.at === 0 && !this.paragraph && /^(?:import|export) /.test(cursor.line)) {
      const value = source.slice(at, moduleEnd(source, at)).trimEnd()
      const position = lines.position(at, at + value.length)
      nodes.push({type: 'mdxjsEsm', value, position} as Literal)
      at += value.length
    }
    while (at < source.length && source[at] !== '\n' && source[at] !== '\r') {
      const found = scripts.read(source, at, 'Flow')
      if (found) nodes.push({...found.node, position: lines.position(at, found.end)})
      else if (source[at] !== ' ' && source[at] !== '\t') {
        this.textUntil = at
        return false
      }
      at = found?.end ?? at + 1
    }
    this.closeTo(depth)
    for (const node of nodes) this.add(node)
    this.readUntil = at
    return true
  }

  /** A paragraph goes on even where the markers of its containers are left out. */
  private addText(cursor: Cursor, depth: number): void {
    const {paragraph} = this
    const offset = this.lineStart + cursor.at
    if (paragraph) {
      const ending = this.source.slice(paragraph.offset + paragraph.text.length, this.lineStart)
      paragraph.lastLine = offset - paragraph.offset
      paragraph.text += ending + ' '.repeat(cursor.at) + cursor.rest
    } else if (this.inTable && depth === this.open.length) this.addRow(cursor.rest, offset)
    else {
      this.closeTo(depth)
      this.paragraph = {text: cursor.rest, offset, lastLine: 0}
    }
  }

  private addRow(row: string, offset: number): void {
    for (const {0: cell, index} of cellsOf(row)) {
      const text = cell.trimStart()
      this.addTextBlock({type: 'tableCell'}, text, offset + index + cell.length - text.length)
    }
  }

  /** Ends the open block, and the containers beyond the first `depth`. */
  private closeTo(depth: number): void {
    this.closeParagraph()
    if (this.verbatim) this.verbatim.node.value = this.verbatim.lines.join('\n')
    this.verbatim = undefined
    this.inTable = false
    this.open.length = depth
  }

  private closeParagraph(fields: {type: string; depth?: number} = {type: 'paragraph'}): void {
    if (!this.paragraph) return
    let {text, offset} = this.paragraph
    this.paragraph = undefined
    for (let found = DEFINITION.exec(text); found; found = DEFINITION.exec(text)) {
      this.blocks.links.add(identifierOf(found[1] as string))
      text = text.slice(found[0].length)
      offset += found[0].length
    }
    if (text) this.addTextBlock(fields, text, offset)
  }

  private addTextBlock(fields: {type: string}, padded: string, offset: number): void {
    const text = padded.trimEnd()
    const position = this.lines.position(offset, offset + text.length)
    const node: Parent = {...fields, children: [], position}
    this.add(node)
    this.blocks.texts.push({node, text, offset})
  }

  private add(node: Node): void {
    const parent = this.open.at(-1)?.node ?? this.tree
    parent.children.push(node as RootContent)
  }
}

function cellsOf(row: string): RegExpExecArray[] {
  return [...row.trimEnd().matchAll(CELL)]
}
