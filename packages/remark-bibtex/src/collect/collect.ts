// The first step: finds what a page cites, in reading order, and changes nothing.
import type {Database} from 'bib-parse'
import type {
  FootnoteDefinition,
  Heading,
  Image,
  ImageReference,
  Link,
  PhrasingContent,
  Root,
  RootContent
} from 'mdast'
import {type Citation, type CitationCommand, notesOf, verbatim} from '../mdast/nodes.js'
import {blocksOf} from '../page/blocks.js'
import type {Place} from '../report.js'
import {type Settings, toKeys} from '../settings/settings.js'
import {CommandReader, commands} from '../syntax/command-reader.js'
import {asTyped, withoutFirstKey} from './as-typed.js'
import type {Collection, PartialCitations, Use} from './collection.js'
import {findContentsLinks} from './contents.js'
import {type Context, contextAfter, contextInside} from './context.js'
import {findEntry} from './find-entry.js'
import {withoutLocatorBraces} from './locator.js'
import {createSlot, Scopes} from './scopes.js'
import {findUnknownCommands} from './unknown-commands.js'
import {withWholeKeys} from './whole-key.js'

/** What collecting has to know besides the tree. */
export interface CollectOptions {
  /** Tells a key from a handle such as `@octocat`. It is read only if the page may cite. */
  readonly database: Database | undefined
  readonly settings: Pick<Settings, 'nocite' | 'sectionBibliographies'>
  /** What the partial cites that an element of MDX stands for, if it stands for one. */
  partialOf?: ((element: RootContent) => PartialCitations | undefined) | undefined
}

export function collect(tree: Root, options: CollectOptions): Collection {
  return new Collector(options).read(tree)
}

class Collector {
  private readonly scopes = new Scopes()
  private readonly found: Collection = {
    keys: [],
    scopes: this.scopes.all,
    end: createSlot(),
    publications: [],
    images: [],
    readings: new Map(),
    partials: [],
    headingIds: new Map(),
    unknownCommands: [],
    withoutDatabase: []
  }
  private readonly footnotes = new Map<string, FootnoteDefinition>()
  private readonly unreadFootnotes = new Set<FootnoteDefinition>()
  private readonly footnoteQueue: FootnoteDefinition[] = []
  private contents = new Map<Heading, Link[]>()
  private contentsLinks = new Set<RootContent>()
  private headingDepth = 1

  constructor(private readonly options: CollectOptions) {}

  read(tree: Root): Collection {
    const {nocite = [], sectionBibliographies} = this.options.settings
    const blocks = [...blocksOf(tree)]
    for (const block of blocks) if (block.type === 'footnoteDefinition') this.defineFootnote(block)
    this.contents = findContentsLinks(blocks)
    this.contentsLinks = new Set([...this.contents.values()].flat())
    const reading = this.siblings(tree.children, 'text', sectionBibliographies)
    for (const key of toKeys(nocite)) this.nocite(key, undefined)
    this.found.readings.set(tree.children, [...reading, ...this.scopes.endSection()])
    // remark-rehype drops these, so what they cite is not listed.
    for (const footnote of this.unreadFootnotes) this.children(footnote.children, 'literal')
    return this.found
  }

  /** Reads the children of a node, and notes how they read if that is not as they stand. */
  private children(nodes: RootContent[], context: Context): RootContent[] {
    const reading = this.siblings(nodes, context)
    if (reading.length !== nodes.length || reading.some((node, index) => node !== nodes[index])) {
      this.found.readings.set(nodes, reading)
    }
    return reading
  }

  private siblings(nodes: readonly RootContent[], outer: Context, sectionDepth = 0): RootContent[] {
    const reading: RootContent[] = []
    const ahead = nodes.toReversed()
    let context = outer
    for (let next = ahead.pop(); next; next = ahead.pop()) {
      if (next.type === 'html') context = contextAfter(next, context, outer)
      if (next.type === 'heading' && next.depth <= sectionDepth) {
        reading.push(...this.scopes.endSection())
      }
      const meant = this.interpret(next, ahead, context)
      if (Array.isArray(meant)) for (const node of meant.toReversed()) ahead.push(node)
      else reading.push(this.visit(meant, context))
    }
    return reading
  }

  /** What a node stands for: a node to visit, or others to read in its place. */
  private interpret(
    node: RootContent,
    ahead: RootContent[],
    context: Context
  ): RootContent | RootContent[] {
    // What an earlier run of the plugin left.
    if (node.type === 'bibtexOutput') return node.typed ? [node.typed] : []
    if (node.type !== 'citation') return node
    // `[@user](url)`.
    if (context === 'literal' || (context === 'link' && node.inText)) return asTyped(node)
    const {database} = this.options
    if (!database) {
      if (node.inText) return withoutFirstKey(node)
      this.found.withoutDatabase.push(node.position)
      return asTyped(node)
    }
    const {citation, rest} = withWholeKeys(node, ahead.at(-1), database)
    if (rest) ahead[ahead.length - 1] = rest
    if (node.inText && !findEntry(database, citation.cites[0]?.key ?? ''))
      return withoutFirstKey(citation)
    return {
      ...citation,
      children: citation.children.map((note) => ({...withoutLocatorBraces(note)}))
    }
  }

  /** Reads a node and gives it back, or what takes its place. */
  private visit(node: RootContent, context: Context): RootContent {
    switch (node.type) {
      case 'citation':
        return this.citation(node, context)
      case 'citationCommand':
        return this.command({...node}, context)
      case 'bibliographyMarker': {
        const slot = createSlot(node)
        if (context !== 'literal') this.scopes.mark(slot)
        return slot
      }
      case 'code': {
        if (node.lang !== 'bibliography') return node
        const slot = createSlot(node)
        this.found.publications.push({code: node, slot, depth: this.headingDepth})
        return slot
      }
      case 'footnoteReference':
        this.readFootnote(node.identifier)
        return node
      case 'footnoteDefinition':
        return node
      case 'image':
      case 'imageReference':
        return this.image(node, context)
      case 'heading':
        return this.heading(node, context)
      case 'text':
        if (context !== 'literal') this.found.unknownCommands.push(...findUnknownCommands(node))
        return node
      default: {
        if (!('children' in node) || this.contentsLinks.has(node)) return node
        const element = (context !== 'literal' && this.partial(node)) || node
        const reading = this.children(node.children, contextInside(node, context))
        return node.type === 'paragraph' && printsNothing(reading) ? createSlot(node) : element
      }
    }
  }

  /** A table of contents is read where its headings are, so that it does not set the order. */
  private heading(node: Heading, context: Context): Heading {
    this.headingDepth = node.depth
    const inside = contextInside(node, context)
    this.children(node.children, inside)
    for (const link of this.contents.get(node) ?? []) {
      this.children(link.children, inside)
      this.found.headingIds.set(node, link.url.slice(1))
    }
    return node
  }

  /** What a partial cites is the page's own, at the element that stands for it. */
  private partial(node: RootContent): RootContent | undefined {
    const partial = this.options.partialOf?.(node)
    if (!partial) return undefined
    for (const {uses, keys} of partial.scopes) {
      for (const use of uses) this.scopes.uses.push({...use, imported: true})
      for (const key of keys) this.scopes.keys.add(key)
    }
    const element = {...node}
    this.found.partials.push({...partial, element})
    return element
  }

  private use(node: Use['node'], context: Context): Use {
    const use = {node, keys: [], linkable: context === 'text', inHeading: context === 'heading'}
    this.scopes.uses.push(use)
    return use
  }

  private citation(node: Citation, context: Context): Citation {
    const {keys} = this.use(node, context)
    const notes = notesOf(node).reverse()
    const readNote = (cite: number, side: string): void => {
      const note = notes.at(-1)
      if (note?.cite !== cite || note.side !== side) return
      notes.pop()
      note.children = this.siblings(note.children, context) as PhrasingContent[]
    }
    node.cites.forEach(({key, position}, index) => {
      readNote(index, 'prefix')
      keys.push(this.key(key, position ?? node.position))
      readNote(index, 'suffix')
    })
    return node
  }

  private command(node: CitationCommand, context: Context): RootContent {
    if (context === 'literal' || !this.hasDatabase(node.position)) {
      return verbatim((node.tie ? '~' : '') + node.value)
    }
    const {name, keyList} = CommandReader.from(node.value)
    if (commands.get(name)?.form === 'nocite') {
      for (const key of keyList) this.nocite(key, node.position)
      return createSlot(node)
    }
    this.use(node, context).keys = keyList.map((key) => this.key(key, node.position))
    return node
  }

  private nocite(key: string, position: Place): void {
    if (!this.hasDatabase(position)) return
    if (key === '*') this.scopes.keys.add(key)
    else this.key(key, position)
  }

  /** Gives the key as the database spells it. */
  private key(key: string, position: Place): string {
    const entry = findEntry(this.options.database as Database, key)
    this.found.keys.push({key, entry, position})
    if (entry) this.scopes.keys.add(entry.key)
    return entry?.key ?? key
  }

  private hasDatabase(position: Place): boolean {
    if (!this.options.database) this.found.withoutDatabase.push(position)
    return this.options.database !== undefined
  }

  private image(node: Image | ImageReference, context: Context): RootContent {
    const description = node.data?.citationCaption
    if (!description) return node
    this.children(description, context === 'literal' ? context : 'image')
    this.found.images.push(node)
    return node
  }

  private defineFootnote(footnote: FootnoteDefinition): void {
    const name = footnote.identifier.toUpperCase()
    if (!this.footnotes.has(name)) this.footnotes.set(name, footnote)
    this.unreadFootnotes.add(footnote)
  }

  /** A footnote within a footnote waits for it to end, so a long chain cannot overflow the stack. */
  private readFootnote(identifier: string): void {
    const footnote = this.footnotes.get(identifier.toUpperCase())
    if (!footnote || !this.unreadFootnotes.delete(footnote)) return
    if (this.footnoteQueue.push(footnote) > 1) return
    for (const next of this.footnoteQueue) this.children(next.children, 'text')
    this.footnoteQueue.length = 0
  }
}

/** A paragraph of nothing but `\nocite` would be an empty `<p>`. */
function printsNothing(nodes: readonly RootContent[]): boolean {
  return (
    nodes[0]?.type === 'bibtexOutput' &&
    nodes.every(
      (node) => node.type === 'bibtexOutput' || (node.type === 'text' && node.value.trim() === '')
    )
  )
}
