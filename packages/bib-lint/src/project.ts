// The files that are linted together, and their entries, as rules see them.
import type {Entry, Field, Root} from 'bib-parse'
import {fieldsOf, textOf} from './fields.js'

/** An entry, with what rules keep asking of it. */
export class LintEntry {
  readonly node: Entry
  readonly document: Document
  /** In lower case. */
  readonly type: string
  /** In order, with repeats. */
  readonly fields: Field[]
  /** The name of each of `fields`, in lower case. */
  readonly names: string[]

  constructor(node: Entry, document: Document) {
    this.node = node
    this.document = document
    this.type = node.entryType.toLowerCase()
    this.fields = fieldsOf(node)
    this.names = this.fields.map(({name}) => name.toLowerCase())
  }

  get key(): string {
    return this.node.key
  }

  /** The first field with this lower-case name. */
  field(name: string): Field | undefined {
    const index = this.names.indexOf(name)
    return index < 0 ? undefined : this.fields[index]
  }

  /** The text of that field on one line, with a macro's name standing for its text; or `''`. */
  text(name: string): string {
    const field = this.field(name)
    return field ? textOf(field) : ''
  }

  /** The keys in a field that lists them, such as `ids`. */
  keysIn(name: string): string[] {
    const keys = this.text(name).split(',')
    return keys.map((key) => key.trim()).filter(Boolean)
  }
}

/** One file. */
export class Document {
  readonly tree: Root
  readonly path: string | undefined
  readonly entries: LintEntry[]
  /** The keys of entries of which the parser lost text; `''` for those with no key. */
  readonly damagedKeys: ReadonlySet<string>

  constructor(tree: Root) {
    this.tree = tree
    this.path = tree.data?.path
    const messages = tree.data?.messages ?? []
    this.damagedKeys = new Set(messages.flatMap(({fatal, entry}) => (fatal ? (entry ?? '') : [])))
    this.entries = tree.children.flatMap((node) =>
      node.type === 'entry' ? new LintEntry(node, this) : []
    )
  }
}

/** Files that are used together. Each index over them is made once, however many are linted. */
export class Project {
  readonly documents: readonly Document[]
  private readonly byTree: Map<Root, Document>
  private readonly indexes = new Map<(project: Project) => unknown, unknown>()

  constructor(trees: readonly Root[]) {
    this.documents = trees.map((tree) => new Document(tree))
    this.byTree = new Map(this.documents.map((document) => [document.tree, document]))
  }

  documentOf(tree: Root): Document | undefined {
    return this.byTree.get(tree)
  }

  /** What `build` gives for this project. It is called only the first time. */
  index<Index>(build: (project: Project) => Index): Index {
    if (!this.indexes.has(build)) this.indexes.set(build, build(this))
    return this.indexes.get(build) as Index
  }

  *entries(): Generator<LintEntry> {
    for (const document of this.documents) yield* document.entries
  }

  /** The first entry with this key in any letter case, or else with this alias. */
  find(key: string): LintEntry | undefined {
    return this.index(indexKeys).get(foldKey(key))
  }
}

export function foldKey(key: string): string {
  return key.toLowerCase().normalize()
}

function indexKeys(project: Project): Map<string, LintEntry> {
  const entries = new Map<string, LintEntry>()
  const add = (key: string, entry: LintEntry) => {
    if (key !== '' && !entries.has(key)) entries.set(key, entry)
  }
  for (const entry of project.entries()) add(foldKey(entry.key), entry)
  for (const entry of project.entries()) {
    for (const alias of entry.keysIn('ids')) add(foldKey(alias), entry)
  }
  return entries
}
