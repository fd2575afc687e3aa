import type {RawField, RawFile, RawItem} from './records.js'

/** BibTeX matches keys whatever their letter case. */
export function foldKey(key: string): string {
  const lower = key.toLowerCase()
  return /[^ -~]/.test(lower) ? lower.normalize() : lower
}

/** What can be known of one file without the others. Any number of databases can share it. */
export class FileIndex {
  readonly file: RawFile
  /** The first entry with each folded key, in file order. */
  readonly entries = new Map<string, RawItem>()
  /** The first entry that repeats each folded key. */
  readonly repeats = new Map<string, RawItem>()
  /** Each macro's definitions, in file order. */
  readonly macros = new Map<string, RawField[]>()
  readonly preambles: RawField[] = []
  private aliases: Map<string, RawItem> | undefined = undefined

  constructor(file: RawFile) {
    this.file = file
    for (const item of file.items) {
      if (item.kind === 'entry' && item.key !== '') this.addEntry(item)
      else if (item.kind === 'macroDefinition') this.addMacros(item)
      else if (item.kind === 'preamble') this.preambles.push(...file.fieldsOf(item))
    }
  }

  /** The entry whose `ids` field lists this folded key. */
  findAlias(key: string): RawItem | undefined {
    this.aliases ??= this.listAliases()
    return this.aliases.get(key)
  }

  private listAliases(): Map<string, RawItem> {
    const aliases = new Map<string, RawItem>()
    for (const item of this.entries.values()) {
      const ids = this.file.findField(item, 'ids')
      for (const id of ids?.parts[0]?.text.split(',') ?? []) {
        const key = foldKey(id.trim())
        if (key && !aliases.has(key)) aliases.set(key, item)
      }
    }
    return aliases
  }

  private addEntry(item: RawItem): void {
    const key = foldKey(item.key)
    if (!this.entries.has(key)) this.entries.set(key, item)
    else if (!this.repeats.has(key)) this.repeats.set(key, item)
  }

  private addMacros(item: RawItem): void {
    for (const field of this.file.fieldsOf(item)) {
      const definitions = this.macros.get(field.name) ?? []
      definitions.push(field)
      this.macros.set(field.name, definitions)
    }
  }
}
