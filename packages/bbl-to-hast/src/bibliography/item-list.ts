import type {Element, ElementContent} from 'hast'
import type {CitationMode, Item} from '../model.js'
import {element, text, textOf} from '../nodes.js'
import type {Reader} from '../reader.js'
import type {Engine} from '../tex/engine.js'
import type {Labels} from './labels.js'

/** Keeps a macro from making items without end. */
const itemCost = 50

/** The list that `tex` is printing into. A lone field is in none, and neither is a label. */
export function listOf(tex: Engine): ItemList | undefined {
  return !tex.isNested && tex.document instanceof ItemList ? tex.document : undefined
}

/** Shares out what a `.bbl` prints among its items, their headings and the text around them. */
export class ItemList {
  readonly reader: Reader
  readonly items: Item[] = []
  readonly before: ElementContent[] = []
  readonly after: ElementContent[] = []
  /** The citations inside entries, yet to be worded, and where each is. */
  readonly citations: Array<{node: Element; entry?: string; offset?: number}> = []
  readonly cited = new Set<string>()
  /** The modes that text has been set for. */
  readonly assumedModes = new Set<CitationMode>()
  /** The item whose text is being read. */
  item: Item | undefined = undefined
  /** Whether items came with authors and years but are numbered unless asked otherwise. */
  prefersNumbers = false
  /** Set from the start of a heading until the item that it stands above. */
  private heading: ElementContent[] | undefined = undefined
  /** Whether an item has a label that is more than its number. */
  private hasLabels = false
  private readonly givenMode: CitationMode | undefined

  constructor(reader: Reader, mode: CitationMode | undefined) {
    this.reader = reader
    this.givenMode = mode
    reader.tex.document = this
  }

  /** The mode that was given, or else what the labels of `items` call for. */
  mode(items: readonly Item[] = this.items): CitationMode {
    if (this.givenMode) return this.givenMode
    if (this.prefersNumbers || !this.hasLabels) return 'numeric'
    // One entry with no author does not change it.
    const dated = items.filter((item) => item.year !== undefined).length
    return dated * 2 > items.length ? 'author-year' : 'label'
  }

  /** The mode, as far as the first label can tell. */
  assumeMode(): CitationMode {
    const mode = this.mode(this.items.slice(0, 1))
    this.assumedModes.add(mode)
    return mode
  }

  /** Ends the open item and starts another. `readLabels` typesets its label. */
  startItem(key: string, readLabels: () => Labels): void {
    const {tex, lexer, reporter} = this.reader
    this.flush()
    tex.budget.spend(itemCost)
    lexer.inEntry = true
    reporter.enter(key)
    this.reader.selectLanguage(key)
    const number = this.items.length + 1
    const item: Item = {key, number, label: [], content: [], cites: []}
    if (this.heading?.length) item.heading = this.heading
    this.heading = undefined
    this.items.push(item)
    this.item = item
    Object.assign(item, readLabels())
    if (item.label.length === 0) item.label = [text(String(number))]
    else this.hasLabels ||= textOf(item.label) !== String(number)
  }

  startHeading(): void {
    this.flush()
    this.heading = []
  }

  end(): void {
    this.flush()
    this.reader.reporter.enter(undefined)
  }

  /** Gives the text read so far to the open item or heading, or else to the blocks around the list. */
  private flush(): void {
    const content = this.reader.tex.takeOutput()
    if (this.item) this.item.content = content
    else if (this.heading) this.heading = content
    else if (content.length > 0) {
      const blocks = this.items.length === 0 ? this.before : this.after
      blocks.push(element('p', {}, content))
    }
    this.item = undefined
  }
}
