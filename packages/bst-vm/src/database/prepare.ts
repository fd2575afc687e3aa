import {
  adaptEntryValues,
  type BibMessage,
  type DatabaseEntry,
  type StyleVocabulary
} from 'bib-parse'
import {isBlank} from 'bib-util'
import type {Declarations} from '../language/model.js'
import {compose} from '../text/unicode.js'
import type {Entry} from './entry.js'

/** Fields that name something, and may name something else once their letters are composed. */
const IDENTIFIERS = new Set(['crossref', 'doi', 'eprint', 'file', 'pdf', 'url'])

/** Beyond so many, a style forgets the entries that it has seen, and starts afresh. */
const MOST_REMEMBERED = 10_000

/** An entry of a database, made ready for one style. */
export interface Prepared extends Pick<Entry, 'fields'> {
  type: string
  messages: readonly BibMessage[]
}

/** Makes entries ready for one style. */
export class Preparer {
  /** `bib-parse` keeps a plan for each vocabulary, so a style must always show the same one. */
  readonly vocabulary: StyleVocabulary
  private readonly names: string[]
  private remembered = new WeakMap<DatabaseEntry, Prepared>()
  private count = 0

  constructor({types, fields, macros}: Declarations) {
    this.names = [...fields.keys()]
    this.vocabulary = {types: new Set(types.keys()), fields: new Set(this.names), macros}
  }

  prepare(source: DatabaseEntry): Prepared {
    const {type, values: fields, messages} = adaptEntryValues(source, this.vocabulary)
    for (let index = 0; index < fields.length; index++) {
      const text = fields[index]
      if (text !== undefined) fields[index] = normalise(this.names[index] as string, text)
    }
    return {type, fields, messages}
  }

  /** The same for an entry that later runs are likely to list again. Its fields are a copy. */
  recall(source: DatabaseEntry): Prepared {
    let known = this.remembered.get(source)
    if (!known) {
      if (++this.count % MOST_REMEMBERED === 0) this.remembered = new WeakMap()
      known = this.prepare(source)
      this.remembered.set(source, known)
    }
    return {type: known.type, fields: known.fields.slice(), messages: known.messages}
  }
}

function normalise(name: string, text: string): string {
  if (isBlank(text)) return ''
  const composed = compose(text)
  return composed === text || IDENTIFIERS.has(name) ? text : composed
}

const preparers = new WeakMap<Declarations, Preparer>()

export function preparerFor(declarations: Declarations): Preparer {
  const preparer = preparers.get(declarations) ?? new Preparer(declarations)
  preparers.set(declarations, preparer)
  return preparer
}
