// Walks a page in reading order: a footnote is read where it is referred to.
import type {
  Code,
  FootnoteDefinition,
  Image,
  ImageReference,
  Parent,
  Root,
  RootContent
} from 'mdast'
import {type BibliographyMarker, type BibtexOutput, type Citation, notesOf} from '../mdast/nodes.js'
import {overlay, toKeys} from '../settings/settings.js'
import {Collector, type Context, type Spot} from './collect.js'
import {contextAfter, contextInside} from './context.js'
import type {Page} from './page.js'
import {createSlot, type Scope} from './scopes.js'

/** A code block that asks for a publication list. */
export interface PublicationBlock {
  code: Code
  slot: BibtexOutput
  /** The level of the heading that it stands under; 1 when there is none. */
  depth: number
}

export interface Findings {
  scopes: Scope[]
  publications: PublicationBlock[]
  /** Those whose description cites. */
  images: Array<Image | ImageReference>
}

/** Finds the citations, gives back to the text what is none, and puts in a slot for each list. */
export function scan(tree: Root, page: Page): Findings {
  return new Scanner(page).run(tree)
}

class Scanner {
  private readonly page: Page
  private readonly collector: Collector
  private readonly publications: PublicationBlock[] = []
  private readonly images: Findings['images'] = []
  private readonly unread = new Set<FootnoteDefinition>()
  private readonly footnotes = new Map<string, FootnoteDefinition>()
  private readonly footnoteQueue: FootnoteDefinition[] = []
  private depth = 1

  constructor(page: Page) {
    this.page = page
    this.collector = new Collector(page)
  }

  run(tree: Root): Findings {
    const {scopes} = this.collector
    this.survey(tree)
    tree.children = this.siblings(tree.children, 'text', this.page.settings.sectionBibliographies)
    for (const key of toKeys(this.page.settings.nocite ?? [])) this.collector.nocite(key, undefined)
    tree.children.push(...scopes.endSection())
    // remark-rehype drops these, so what they cite is not listed.
    for (const footnote of this.unread) this.children(footnote, 'literal')
    return {scopes: scopes.all, publications: this.publications, images: this.images}
  }

  /** Notes the blocks that matter before they are reached. */
  private survey(parent: Parent): void {
    for (const node of parent.children) {
      if (node.type === 'bibliographyMarker') this.adoptDatabase(node)
      if (node.type === 'footnoteDefinition') {
        this.unread.add(node)
        const name = node.identifier.toUpperCase()
        if (!this.footnotes.has(name)) this.footnotes.set(name, node)
      }
      if ('children' in node && node.type !== 'paragraph' && node.type !== 'table')
        this.survey(node)
    }
  }

  /** `\bibliography{refs}`, pasted from a paper, names the database when nothing else does. */
  private adoptDatabase({value, position}: BibliographyMarker): void {
    const {settings} = this.page
    const names = /^\\bibliography\{(.+)\}/.exec(value)?.[1]
    if (!names || settings.database.names.length + settings.database.texts.length > 0) return
    const bibliography = names.split(',').map((name) => name.trim())
    this.page.settings = overlay(settings, {bibliography}, () => position)
  }

  private children(parent: Parent, context: Context): void {
    parent.children = this.siblings(parent.children, context)
  }

  private siblings<Child extends RootContent>(
    nodes: Child[],
    outer: Context,
    sectionDepth = 0
  ): Child[] {
    const result: RootContent[] = []
    const queue: RootContent[] = nodes.toReversed()
    let context = outer
    for (let node = queue.pop(); node; node = queue.pop()) {
      if (node.type === 'html') context = contextAfter(node, context, outer)
      if (node.type === 'heading' && node.depth <= sectionDepth) {
        result.push(...this.collector.scopes.endSection())
      }
      const last = result.at(-1)
      const spot = {context, previous: last?.type === 'text' ? last : undefined, next: queue.at(-1)}
      const replacement = this.replace(node, spot)
      if (replacement) for (const other of replacement.toReversed()) queue.push(other)
      else result.push(this.visit(node, spot))
    }
    return result as Child[]
  }

  /** Gives the nodes to read in the place of one, or nothing when it stays. */
  private replace(node: RootContent, spot: Spot): RootContent[] | undefined {
    // What an earlier run of the plugin left.
    if (node.type === 'bibtexOutput') return node.typed ? [node.typed] : []
    return node.type === 'citation' ? this.collector.citation(node, spot) : undefined
  }

  /** Reads a node and gives it back, or what takes its place. */
  private visit(node: RootContent, spot: Spot): RootContent {
    const {context} = spot
    switch (node.type) {
      case 'citation':
        this.citation(node, context)
        return node
      case 'citationCommand':
        return this.collector.command(node, spot)
      case 'bibliographyMarker': {
        const slot = createSlot(node)
        if (context !== 'literal') this.collector.scopes.mark(slot)
        return slot
      }
      case 'code':
        return node.lang === 'bibliography' ? this.publicationList(node) : node
      case 'footnoteReference':
        this.footnote(node.identifier)
        return node
      case 'footnoteDefinition':
        return node
      case 'image':
      case 'imageReference':
        this.image(node, context)
        return node
      default:
        if (node.type === 'heading') this.depth = node.depth
        if ('children' in node) this.children(node, contextInside(node, context))
        return isSilentParagraph(node) ? createSlot(node) : node
    }
  }

  private citation(node: Citation, context: Context): void {
    const notes = notesOf(node).reverse()
    const readNote = (cite: number, side: string): void => {
      const note = notes.at(-1)
      if (note?.cite !== cite || note.side !== side) return
      notes.pop()
      this.children(note, context)
    }
    node.cites.forEach(({key, position}, index) => {
      readNote(index, 'prefix')
      this.collector.key(key, position ?? node.position)
      readNote(index, 'suffix')
    })
  }

  private publicationList(code: Code): BibtexOutput {
    const slot = createSlot(code)
    this.publications.push({code, slot, depth: this.depth})
    return slot
  }

  private image(node: Image | ImageReference, context: Context): void {
    if (!node.data?.citationCaption) return
    node.data.citationCaption = this.siblings(
      node.data.citationCaption,
      context === 'literal' ? context : 'image'
    )
    this.images.push(node)
  }

  /** A footnote within a footnote waits for it to end, so a long chain cannot overflow the stack. */
  private footnote(identifier: string): void {
    const footnote = this.footnotes.get(identifier.toUpperCase())
    if (!footnote || !this.unread.delete(footnote)) return
    if (this.footnoteQueue.push(footnote) > 1) return
    for (const next of this.footnoteQueue) this.children(next, 'text')
    this.footnoteQueue.length = 0
  }
}

/** One of nothing but `\nocite`, which would be an empty `<p>`. */
function isSilentParagraph(node: RootContent): boolean {
  return (
    node.type === 'paragraph' &&
    node.children[0]?.type === 'bibtexOutput' &&
    node.children.every(
      (child) =>
        child.type === 'bibtexOutput' || (child.type === 'text' && child.value.trim() === '')
    )
  )
}
