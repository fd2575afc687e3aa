import type {Element, ElementContent} from 'hast'
import type {Labels} from './bibliography/labels.js'
import {commandOverrides} from './hooks.js'
import {type Limits, resolveLimits} from './limits.js'
import type {CitationMode, Item} from './model.js'
import type {ReadOptions} from './options.js'
import {Reporter} from './reporter.js'
import {Lexer} from './tex/lexer.js'
import type {Meaning} from './tex/meaning.js'
import type {Snapshot} from './tex/scope.js'

/** A citation inside an entry, which can be worded only once every label is known. */
interface PendingCitation {
  /** Stands in the entry, empty until then. */
  readonly node: Element
  readonly entry: string | undefined
  readonly offset: number | undefined
}

/** Text that a style's own macro prints, and that should lead somewhere. */
export interface PendingLink {
  readonly text: string
  readonly href: string
}

/** One reading of one input: its settings, and what has been found so far. */
export class Job {
  readonly options: ReadOptions
  readonly limits: Limits
  readonly overrides: ReadonlyMap<string, Meaning> | undefined
  readonly lexer: Lexer
  readonly reporter: Reporter
  readonly items: Item[] = []
  readonly before: ElementContent[] = []
  readonly after: ElementContent[] = []
  readonly citations: PendingCitation[] = []
  readonly cited = new Set<string>()
  readonly links: PendingLink[] = []
  /** The item whose text is being read. */
  item: Item | undefined = undefined
  /** What the start of that item said about it. */
  labels: Labels = {}
  /** Set from the start of a heading until the item that it stands above. */
  heading: ElementContent[] | undefined = undefined
  /** Whether an item has a label that is more than its number. */
  hasLabels = false
  /** Whether items came with authors and years but are numbered unless asked otherwise. */
  prefersNumbers = false
  /** Whether the input is one field, which has no items and can cite none. */
  isFragment = false
  /** Whether a limit has ended the whole reading. */
  stopped = false
  /** Set while a label is read, to get apacite's "and" for its "&". */
  inRunningText = false
  /** The scope that each entry starts in. */
  baseline: Snapshot | undefined = undefined
  /** Whether an earlier input had the same. */
  sharesBaseline = false
  /** Braces that were opened before the first item, whose closing is no mistake. */
  inheritedBraces = 0
  /** Where the stretch of input at hand starts; nothing while the `macros` option is read. */
  start: number | undefined = 0
  /** The modes that text has been set for. */
  readonly assumedModes = new Set<CitationMode>()
  /** How often the mode has been asked for. */
  modeRequests = 0

  constructor(source: string, options: ReadOptions) {
    this.options = options
    this.limits = resolveLimits(options.limits)
    this.overrides = options.commands && commandOverrides(options.commands)
    this.lexer = new Lexer(source)
    this.reporter = new Reporter(source, options.path)
  }

  /** The citation mode, as far as the labels read so far can tell. */
  assumeMode(): CitationMode {
    const mode = this.options.citations ?? this.modeFor(this.items.slice(0, 1))
    this.assumedModes.add(mode)
    this.modeRequests++
    return mode
  }

  /** What the labels of `items` call for. One entry with no author does not change it. */
  modeFor(items: readonly Item[]): CitationMode {
    if (this.prefersNumbers || !this.hasLabels) return 'numeric'
    const dated = items.filter((item) => item.year !== undefined).length
    return dated * 2 > items.length ? 'author-year' : 'label'
  }

  /** Where the input has `text`, at or before the place that has been read. */
  offsetOf(text?: string): number | undefined {
    if (this.start === undefined) return undefined
    const {source, offset} = this.lexer
    const from = Math.max(this.start, offset - 2000)
    const index = text ? source.slice(from, offset).lastIndexOf(text) : -1
    return index < 0 ? this.start : from + index
  }

  /** `near` is the text to point at; without it the message points at the entry. */
  warn(ruleId: string, reason: string, near?: string): void {
    const full = this.start === undefined ? `In the option \`macros\`: ${reason}` : reason
    if (this.reporter.accepts(full)) this.reporter.warn(ruleId, full, this.offsetOf(near))
  }

  extraBrace(): void {
    if (this.inheritedBraces > 0) this.inheritedBraces--
    else this.warn('unbalanced-brace', 'A `}` closes nothing; remove it, or write `\\}`', '}')
  }
}
