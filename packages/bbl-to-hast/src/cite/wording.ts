import type {ElementContent} from 'hast'
import type {Convention} from '../conventions/convention.js'
import {entryId, linkTo} from '../list/ids.js'
import type {Citation, CitationMode, Cite, Item} from '../model.js'
import {cloneNode, element, text, textOf} from '../nodes.js'
import {type Locator, readLocator} from './locator.js'
import {defaultPunctuation, type Punctuation, type WordingOptions} from './options.js'

/** A note in its place. `separator` goes after a prefix and before a suffix. */
export interface PlacedNote<Note> {
  type: 'note'
  side: 'prefix' | 'suffix'
  note: Note
  separator: string
  /** How the pages at the start of a suffix are to read, if not as they are typed. */
  locator?: Locator
}

/** A part of a worded citation: finished hast, or a note for the caller to render. */
export type Piece<Note> = ElementContent | PlacedNote<Note>

/** A cite with the item it names, if the list has one. */
export interface Work<Note> extends Cite<Note> {
  item: Item | undefined
}

/** Collects the pieces of one citation. */
export class Wording<Note> {
  readonly marks: Punctuation
  readonly pieces: Array<Piece<Note>> = []
  private raised: ElementContent[] | undefined = undefined

  constructor(
    readonly citation: Citation<Note>,
    readonly mode: CitationMode,
    readonly convention: Partial<Convention>,
    readonly options: WordingOptions
  ) {
    let marks = defaultPunctuation[mode]
    if (convention.punctuation) marks = {...marks, ...convention.punctuation}
    if (options.citationPunctuation) marks = {...marks, ...options.citationPunctuation}
    this.marks = citation.bare ? {...marks, open: '', close: ''} : marks
  }

  add(nodes: readonly ElementContent[]): void {
    for (let index = 0; index < nodes.length; index++) this.addOne(nodes[index] as ElementContent)
  }

  write(value: string): void {
    if (value) this.addOne(text(value))
  }

  private addOne(node: ElementContent): void {
    const target = this.raised ?? this.pieces
    const last = node.type === 'text' && target.length > 0 ? target[target.length - 1] : undefined
    if (node.type === 'text' && last?.type === 'text') last.value += node.value
    else target.push(node)
  }

  /** What `build` adds goes in a `<sup>` when citations are superscripts. */
  raise(build: () => void): void {
    if (this.mode === 'superscript') {
      const sup = element('sup', {}, [])
      this.pieces.push(sup)
      this.raised = sup.children
    }
    build()
    this.raised = undefined
  }

  link(item: Item, words: ElementContent[]): void {
    if (this.options.link) this.add(this.options.link(item, words))
    else if (words.length > 0) {
      const href = linkTo(entryId(item.key, this.options), this.options)
      this.add([element('a', {href, role: 'doc-biblioref'}, words)])
    }
  }

  unknown(key: string): void {
    this.add([element('strong', {className: ['citation-unknown']}, [text(`${key}?`)])])
  }

  prefix({prefix}: Cite<Note>, separator = ' '): void {
    if (prefix !== undefined)
      this.pieces.push({type: 'note', side: 'prefix', note: prefix, separator})
  }

  suffix(cite: Cite<Note>, separator = this.marks.noteSeparator): void {
    if (cite.suffix === undefined) return
    const placed: PlacedNote<Note> = {type: 'note', side: 'suffix', note: cite.suffix, separator}
    const locator = this.locator(cite)
    this.pieces.push(locator ? {...placed, locator} : placed)
  }

  /** Ends a citation with its last note and its closing mark, in the convention's order. */
  close(cite: Cite<Note>): void {
    if (this.raisedNote(cite) === undefined) this.suffix(cite)
    this.write(this.marks.close)
    this.raiseNote(cite, '')
  }

  /** The note as text, if it is only a place in the work. */
  wholeLocator(cite: Cite<Note>): string | undefined {
    const locator = this.locator(cite)
    return locator && locator.length === cite.suffixText?.length ? locator.value : undefined
  }

  /** The same, if the convention raises such notes. */
  raisedNote(cite: Cite<Note>): string | undefined {
    return this.convention.notes === 'raised' ? this.wholeLocator(cite) : undefined
  }

  /** Writes such a note as a superscript, and places the caller's own with its text taken away. */
  raiseNote(cite: Cite<Note>, separator: string): void {
    const value = this.raisedNote(cite)
    if (value === undefined || cite.suffix === undefined) return
    const last = this.pieces.at(-1)
    if (last?.type === 'element' && last.tagName === 'sup')
      last.children.push(text(separator + value))
    else this.pieces.push(element('sup', {}, [text(value)]))
    const locator = {length: cite.suffixText?.length ?? 0, value: '', isPage: true}
    this.pieces.push({type: 'note', side: 'suffix', note: cite.suffix, separator: '', locator})
  }

  locator({suffixText = ''}: Cite<Note>): Locator | undefined {
    return readLocator(suffixText, this.convention, this.options.citationWords)
  }

  /** The names to print for an item; none when its label holds none. */
  author({item, citedBefore}: Work<Note>): ElementContent[] {
    const {allAuthors} = this.convention
    const inFull =
      this.citation.fullAuthors ||
      allAuthors === 'always' ||
      (allAuthors === 'first' && !citedBefore)
    return item ? this.names(item, inFull).map(cloneNode) : []
  }

  private names(item: Item, inFull: boolean): ElementContent[] {
    const inText = this.citation.form !== 'parenthetical'
    const full = inFull ? (inText && item.textualFullAuthor) || item.fullAuthor : undefined
    return full ?? ((inText && item.textualAuthor) || item.author) ?? []
  }

  label(item: Item): ElementContent[] {
    if (item.citeLabel) return item.citeLabel.map(cloneNode)
    return this.mode === 'label' ? item.label.map(cloneNode) : [text(String(item.number))]
  }

  /** natbib prints the tag of "2019a" only where it tells citations apart. */
  year({year = '', yearTag = ''}: Item): string {
    return this.mode === 'author-year' ? year + yearTag : year
  }

  /** Whether `work` can go on from `previous` without naming the author again. */
  sharesAuthor(previous: Work<Note> | undefined, work: Work<Note>): boolean {
    if (!previous?.item || !work.item || hasNoteBetween(previous, work)) return false
    if (previous.item.citeLabel || work.item.citeLabel) return false
    if (Boolean(previous.suppressAuthor) !== Boolean(work.suppressAuthor)) return false
    if (this.convention.collapse === 'nothing') return false
    const inFull = this.citation.fullAuthors || this.convention.allAuthors !== undefined
    const author = textOf(this.names(work.item, inFull))
    return author !== '' && author === textOf(this.names(previous.item, inFull))
  }
}

export function hasNoteBetween<Note>(previous: Cite<Note>, next: Cite<Note>): boolean {
  return previous.suffix !== undefined || next.prefix !== undefined
}

/** Splits works into runs; a work joins the run before it when `joins` says so. */
export function toRuns<Note>(
  works: Array<Work<Note>>,
  joins: (previous: Work<Note>, work: Work<Note>) => boolean
): Array<Run<Note>> {
  const runs: Array<Run<Note>> = []
  for (const work of works) {
    const run = runs.at(-1)
    if (run && joins(run.last, work)) {
      run.works.push(work)
      run.last = work
    } else runs.push({first: work, last: work, works: [work]})
  }
  return runs
}

export interface Run<Note> {
  first: Work<Note>
  last: Work<Note>
  works: Array<Work<Note>>
}
