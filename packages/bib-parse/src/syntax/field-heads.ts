import {codeAt, isSpace, PERCENT} from './characters.js'

/** The text from the end of one value to the start of the next, such as `,\n  title = `, in pieces. */
export interface Layout {
  /** Through the comma. */
  comma: string
  before: string
  equals: string
  length: number
  /** How much white space follows the `=`. */
  padding: number
}

export interface FieldHead {
  id: number
  name: string
  lowerName: string
  /** Absent when the field has to be read the long way. */
  layout: Layout | undefined
}

const ALPHABET = 128
const MOST_STATES = 8192
const PLAIN_HEAD = /^([ \t]*,)([ \t\r\n]*)([a-z][\w-]*)([ \t]*=[ \t\r\n]*)$/i

/**
 * A file starts its fields in only a few ways, thousands of times over. Each is read once and put in
 * a trie, after which one pass over its characters gives its name and layout with no string made.
 */
export class FieldHeads {
  private readonly heads: FieldHead[] = []
  private readonly byName = new Map<string, FieldHead>()
  private readonly lowerNames = new Set<string>()
  private transitions = new Uint16Array(16 * ALPHABET)
  /** For each state, the head that ends there. */
  private readonly ends: (FieldHead | undefined)[] = [undefined]

  get(id: number): FieldHead {
    return this.heads[id] as FieldHead
  }

  /** Whether any field has this lower-case name. */
  has(lowerName: string): boolean {
    return this.lowerNames.has(lowerName)
  }

  /** The known head that leads from `from` right up to a value. */
  match(text: string, from: number): FieldHead | undefined {
    const {transitions} = this
    let state = 0
    let index = from
    for (; index < text.length; index++) {
      const code = text.charCodeAt(index)
      const next = code < ALPHABET ? (transitions[state * ALPHABET + code] as number) : 0
      if (next === 0) break
      state = next
    }
    const following = codeAt(text, index)
    return isSpace(following) || following === PERCENT ? undefined : this.ends[state]
  }

  /** The head of a field that was read the long way. Its `source` is known from now on, if plain. */
  add(name: string, source: string): FieldHead {
    const match = this.ends.length + source.length < MOST_STATES ? PLAIN_HEAD.exec(source) : null
    if (!match) {
      const head = this.byName.get(name) ?? this.create(name, undefined)
      this.byName.set(name, head)
      return head
    }
    const [, comma = '', before = '', , equals = ''] = match
    const state = this.insert(source)
    const padding = source.length - source.trimEnd().length
    this.ends[state] ??= this.create(name, {comma, before, equals, length: source.length, padding})
    return this.ends[state]
  }

  private create(name: string, layout: Layout | undefined): FieldHead {
    const head = {id: this.heads.length, name, lowerName: name.toLowerCase(), layout}
    this.heads.push(head)
    this.lowerNames.add(head.lowerName)
    return head
  }

  private insert(source: string): number {
    let state = 0
    for (let index = 0; index < source.length; index++) {
      const cell = state * ALPHABET + source.charCodeAt(index)
      if (this.transitions[cell] === 0) {
        const added = this.ends.push(undefined) - 1
        if (added * ALPHABET === this.transitions.length) this.grow()
        this.transitions[cell] = added
      }
      state = this.transitions[cell] as number
    }
    return state
  }

  private grow(): void {
    const transitions = new Uint16Array(this.transitions.length * 2)
    transitions.set(this.transitions)
    this.transitions = transitions
  }
}
