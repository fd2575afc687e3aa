import {type Catcodes, documentCatcodes} from './catcodes.js'
import type {Meaning} from './meaning.js'
import {plainStyle, type Style} from './style.js'
import type {Token} from './token.js'

export interface Group {
  /** A `}` closes a brace group; `\endgroup` and `\end` close the others. */
  readonly kind: 'brace' | 'other'
  /** Tokens to read once it is closed. */
  after: Token[] | undefined
  readonly catcodes: Catcodes
  readonly style: Style
  /** The meanings from before the group, of the names that it defines. */
  saved: Map<string, Meaning | null | undefined> | undefined
}

/** What TeX restores at the end of a group: definitions, category codes and the font. */
export class Scope {
  catcodes: Catcodes = documentCatcodes
  style: Style = plainStyle
  readonly groups: Group[] = []
  /** `null` hides a built-in. */
  private readonly meanings = new Map<string, Meaning | null>()
  private readonly builtIn: (name: string) => Meaning | undefined

  constructor(builtIn: (name: string) => Meaning | undefined) {
    this.builtIn = builtIn
  }

  /** What the input or the options made of `name`. */
  getOwn(name: string): Meaning | null | undefined {
    return this.meanings.get(name)
  }

  get(name: string): Meaning | undefined {
    const meaning = this.meanings.get(name)
    return meaning === undefined ? this.builtIn(name) : (meaning ?? undefined)
  }

  set(name: string, meaning: Meaning | undefined, global = false): void {
    const group = this.groups.at(-1)
    if (global) for (const {saved} of this.groups) saved?.delete(name)
    else if (group && !group.saved?.has(name)) {
      group.saved ??= new Map()
      group.saved.set(name, this.meanings.get(name))
    }
    this.meanings.set(name, meaning ?? null)
  }

  open(kind: Group['kind']): Group {
    const {catcodes, style} = this
    const group: Group = {kind, after: undefined, catcodes, style, saved: undefined}
    this.groups.push(group)
    return group
  }

  close(): Group | undefined {
    const group = this.groups.pop()
    if (!group) return undefined
    this.catcodes = group.catcodes
    this.style = group.style
    if (!group.saved) return group
    for (const [name, meaning] of group.saved) {
      if (meaning === undefined) this.meanings.delete(name)
      else this.meanings.set(name, meaning)
    }
    return group
  }
}
