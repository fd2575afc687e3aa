import {Interner} from '../syntax/interner.js'
import {readLooseValue} from '../syntax/loose-value.js'
import {keyOf, type ScannedFile} from '../syntax/scan-file.js'
import type {ItemSpan} from '../syntax/scan-state.js'
import {LINKING_FIELDS, UNSCANNED} from '../syntax/skim.js'
import {BRACED, FIELD_NAME, LOOSE, QUOTED, type Tokens} from '../syntax/tokens.js'

/** A file as it was given. */
export interface Source {
  path?: string | undefined
  value: string | Uint8Array
}

/** A run of parts: the value of a field, a macro or a preamble. */
export interface Value {
  item: ItemSpan
  firstToken: number
  endToken: number
}

/** BibTeX matches keys whatever their letter case. */
export function foldKey(key: string): string {
  const lower = key.toLowerCase()
  return /[^ -~]/.test(lower) ? lower.normalize() : lower
}

/**
 * What can be known of one file without the others. Any number of databases can share it.
 */
export class FileIndex {
  readonly source: Source
  readonly file: ScannedFile
  /** The first entry with each folded key, in file order. */
  readonly entries = new Map<string, ItemSpan>()
  /** The first entry that repeats each folded key. */
  readonly repeats = new Map<string, ItemSpan>()
  /** Each macro's definitions, in file order. */
  readonly macros = new Map<string, Value[]>()
  readonly preambles: Value[] = []
  private readonly names: Interner
  private aliases: Map<string, ItemSpan> | undefined = undefined

  constructor(source: Source, file: ScannedFile) {
    this.source = source
    this.file = file
    this.names = new Interner(file.text, (name) => name.toLowerCase())
    for (const item of file.items) {
      if (item.kind === 'entry') this.addEntry(item)
      else if (item.kind === 'macroDefinition') this.addMacros(item)
      else if (item.kind === 'preamble') this.preambles.push(this.valueAt(item, item.firstToken))
    }
  }

  typeOf(item: ItemSpan): string {
    return this.names.get(item.typeStart, item.typeEnd)
  }

  /** The file's tokens, with this item's among them. */
  tokensOf(item: ItemSpan): Tokens {
    if (item.firstToken === UNSCANNED) this.file.scanner.scanSkimmed(item)
    return this.file.tokens
  }

  /** The name of a field, in lower case. */
  nameAt(token: number): string {
    return this.file.tokens.head(token).lowerName
  }

  /** The name in a part that is a macro, in lower case. */
  macroAt(token: number): string {
    return this.names.get(this.file.tokens.start(token), this.file.tokens.end(token))
  }

  /** The text of a part that is not a macro. */
  textAt(token: number): string {
    const {text, tokens} = this.file
    const kind = tokens.kind(token)
    const margin = kind === BRACED || kind === QUOTED ? 1 : 0
    const source = text.slice(tokens.start(token) + margin, tokens.end(token) - margin)
    return kind === LOOSE ? readLooseValue(source) : source
  }

  valueAt(item: ItemSpan, firstToken: number): Value {
    return {item, firstToken, endToken: this.file.tokens.skipParts(firstToken, item.endToken)}
  }

  /** The value of an item's first field with this name. */
  findField(item: ItemSpan, name: string): Value | undefined {
    if (item.isPlain && LINKING_FIELDS.has(name)) return undefined
    const tokens = this.tokensOf(item)
    if (!tokens.heads.has(name)) return undefined
    for (let token = item.firstToken; token < item.endToken; token++) {
      if (tokens.kind(token) !== FIELD_NAME) continue
      if (this.nameAt(token) === name) return this.valueAt(item, token + 1)
    }
    return undefined
  }

  /** Whether an entry names others to inherit from. */
  hasLenders(item: ItemSpan): boolean {
    return Boolean(this.findField(item, 'crossref') ?? this.findField(item, 'xdata'))
  }

  /** The entry whose `ids` field lists this folded key. */
  findAlias(key: string): ItemSpan | undefined {
    this.aliases ??= this.listAliases()
    return this.aliases.get(key)
  }

  private listAliases(): Map<string, ItemSpan> {
    const aliases = new Map<string, ItemSpan>()
    for (const item of this.entries.values()) {
      const ids = this.findField(item, 'ids')
      if (!ids || ids.firstToken === ids.endToken) continue
      for (const id of this.textAt(ids.firstToken).split(',')) {
        const key = foldKey(id.trim())
        if (key && !aliases.has(key)) aliases.set(key, item)
      }
    }
    return aliases
  }

  private addEntry(item: ItemSpan): void {
    if (item.keyStart === item.keyEnd) return
    const key = foldKey(keyOf(this.file, item))
    if (!this.entries.has(key)) this.entries.set(key, item)
    else if (!this.repeats.has(key)) this.repeats.set(key, item)
  }

  private addMacros(item: ItemSpan): void {
    for (let token = item.firstToken; token < item.endToken; token++) {
      if (this.file.tokens.kind(token) !== FIELD_NAME) continue
      const name = this.nameAt(token)
      const definitions = this.macros.get(name) ?? []
      definitions.push(this.valueAt(item, token + 1))
      this.macros.set(name, definitions)
    }
  }
}
