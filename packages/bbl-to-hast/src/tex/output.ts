import type {Element, ElementContent, Text} from 'hast'
import {element, spellings} from '../nodes.js'
import type {Spelling} from '../options.js'
import type {Budget} from './budget.js'
import {combine, splitAtLigatures} from './ligatures.js'
import {linkText, type PendingLink} from './link-text.js'
import {type Mark, markToElement, plainStyle, type Style} from './style.js'

/** An element takes far more memory than a token. */
const elementCost = 8

const keptOfRunaway = 1000

/** Each is looked for in the whole entry. */
const linksPerEntry = 20

/** Builds hast from text and the style it is set in. */
export class Output {
  private readonly root: ElementContent[] = []
  /** The open elements, and the marks they stand for. */
  private readonly open: Element[] = []
  private marks: readonly Mark[] = plainStyle.marks
  /** Characters whose ligatures are not yet formed, because more may follow. */
  private typed = ''
  private typedStyle = plainStyle
  /** White space is written only when something follows it. */
  private gap: '' | ' ' | '\n' = ''
  private empty = true
  /** The text that was printed last, which punctuation macros ask about. */
  private last = ''
  private readonly links: PendingLink[] = []
  private readonly budget: Budget
  private readonly keepsSpellings: boolean

  constructor(budget: Budget, keepsSpellings: boolean) {
    this.keepsSpellings = keepsSpellings
    this.budget = budget
  }

  get isEmpty(): boolean {
    this.flush()
    return this.empty
  }

  /** As for TeX's space factor, closing brackets and quotation marks do not count. */
  get lastCharacter(): string {
    this.flush()
    return this.last
      .slice(-8)
      .replace(/[)\]’”]+$/, '')
      .slice(-1)
  }

  get isBetweenWords(): boolean {
    this.flush()
    return this.empty || this.gap !== '' || /[\s([]/.test(this.last.slice(-1))
  }

  /** Characters as typed: they form ligatures with their neighbours until the next `flush`. */
  type(characters: string, style: Style): void {
    this.typed += characters
    this.typedStyle = style
  }

  flush(): void {
    if (this.typed === '') return
    const {typed, typedStyle: style} = this
    this.typed = ''
    const start = typed.charCodeAt(0) === 32 ? 1 : 0
    const stop = typed.charCodeAt(typed.length - 1) === 32 ? typed.length - 1 : typed.length
    if (start > 0) this.gap ||= ' '
    const words = typed.slice(start, stop)
    if (!this.keepsSpellings) this.write(combine(words, style), style)
    else {
      for (const [index, source] of splitAtLigatures(words, style).entries()) {
        this.write(combine(source, style), style, index % 2 === 1 ? {source} : undefined)
      }
    }
    if (stop < typed.length) this.gap ||= ' '
  }

  /** Characters that are printed as they are. `spelling` is that of the first. */
  write(characters: string, {marks, letterCase}: Style, spelling?: Spelling): void {
    this.flush()
    if (characters === '') return
    this.budget.print(characters.length)
    let value = characters
    if (letterCase) value = letterCase === 'upper' ? value.toUpperCase() : value.toLowerCase()
    const node = appendText(this.enter(marks), value)
    this.last = value
    if (!spelling || !this.keepsSpellings) return
    const spelt = spellings.get(node) ?? []
    spelt[node.value.length - value.length] = spelling
    spellings.set(node, spelt)
  }

  append(node: ElementContent, marks: readonly Mark[]): void {
    this.flush()
    this.budget.spend(elementCost)
    const children = this.enter(marks)
    if (node.type === 'text') appendText(children, node.value)
    else children.push(node)
    this.last = ''
  }

  space({marks}: Style): void {
    this.flush()
    this.gap ||= ' '
    this.leave(marks)
  }

  lineBreak(): void {
    this.flush()
    this.gap = '\n'
  }

  unskip(): void {
    this.flush()
    if (this.gap === ' ') this.gap = ''
  }

  /** Makes a link of `link.text`, where the finished output shows it. */
  linkLater(link: PendingLink): void {
    if (this.links.length < linksPerEntry) this.links.push(link)
  }

  finish(): ElementContent[] {
    this.flush()
    for (const link of this.links) linkText(this.root, link)
    return this.root
  }

  /** Drops the flood that a runaway macro has printed, and keeps the start. */
  abandon(): void {
    this.typed = ''
    this.open.length = 0
    this.marks = plainStyle.marks
    truncate(this.root, keptOfRunaway)
  }

  /** Closes the elements that text with `marks` is not in. */
  private leave(marks: readonly Mark[]): void {
    if (marks === this.marks) return
    const open = this.open
    let shared = 0
    while (shared < open.length && marks[shared] === this.marks[shared]) shared++
    while (open.length > shared) open.pop()
    this.marks = marks
  }

  /** Closes and opens elements until they are `marks`. A gap goes between the two steps. */
  private enter(marks: readonly Mark[]): ElementContent[] {
    const open = this.open
    this.leave(marks)
    let children = open.length > 0 ? (open[open.length - 1] as Element).children : this.root
    if (this.gap === ' ' && !this.empty) appendText(children, ' ')
    else if (this.gap === '\n' && !this.empty) {
      children.push(element('br', {}, []), {type: 'text', value: '\n'})
    }
    this.gap = ''
    this.empty = false
    while (open.length < marks.length) {
      const mark = marks[open.length] as Mark
      this.budget.spend(elementCost + (typeof mark === 'string' ? 0 : mark.href.length >> 3))
      const node = markToElement(mark)
      children.push(node)
      open.push(node)
      children = node.children
    }
    return children
  }
}

function appendText(children: ElementContent[], value: string): Text {
  const last = children.length > 0 ? children[children.length - 1] : undefined
  const node: Text = last?.type === 'text' ? last : {type: 'text', value: ''}
  if (node !== last) children.push(node)
  node.value += value
  return node
}

/** Cuts `nodes` after `length` characters, and gives how many of those are left. */
function truncate(nodes: ElementContent[], length: number): number {
  let left = length
  let count = 0
  for (const node of nodes) {
    if (left <= 0) break
    count++
    if (node.type === 'text') node.value = node.value.slice(0, left)
    if (node.type !== 'element') left -= node.value.length
    else left = node.tagName === 'math' ? left - 10 : truncate(node.children, left - 1)
  }
  nodes.length = count
  return left
}
