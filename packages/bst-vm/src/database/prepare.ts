import {adaptEntry, type BibMessage, type DatabaseEntry, type StyleVocabulary} from 'bib-parse'
import type {Declarations} from '../language/model.js'
import {isBlank} from '../text/characters.js'
import {compose} from '../text/unicode.js'
import type {Entry} from './entry.js'

/** Fields that name something, and may name something else once their letters are composed. */
const IDENTIFIERS = new Set(['crossref', 'doi', 'eprint', 'file', 'pdf', 'url'])

/** Beyond so many, a style forgets the entries that it has seen, and starts afresh. */
const MOST_REMEMBERED = 10_000

/** An entry of a database, made ready for one style. */
export interface Prepared extends Pick<Entry, 'fields' | 'recordings'> {
  type: string
  messages: readonly BibMessage[]
}

/** Makes entries ready for one style. */
export class Preparer {
  private readonly indexes: ReadonlyMap<string, number>
  /** `adaptEntry` keeps a plan for each vocabulary, so a style must always show the same one. */
  private readonly vocabulary: StyleVocabulary
  private readonly noFields: undefined[]
  private remembered = new WeakMap<DatabaseEntry, Prepared>()
  private count = 0

  constructor({types, fields, macros}: Declarations) {
    this.indexes = fields
    this.vocabulary = {types: new Set(types.keys()), fields: new Set(fields.keys()), macros}
    this.noFields = Array.from({length: fields.size})
  }

  prepare(source: DatabaseEntry): Prepared {
    const {type, fields: texts, messages} = adaptEntry(source, this.vocabulary)
    const fields: Entry['fields'] = this.noFields.slice()
    texts.forEach((text, name) => {
      const index = this.indexes.get(name)
      if (index !== undefined) fields[index] = normalise(name, text)
    })
    return {type, fields, messages, recordings: undefined}
  }

  /** The same for an entry that later runs are likely to list again. Its fields are a copy. */
  recall(source: DatabaseEntry): Prepared {
    let known = this.remembered.get(source)
    if (!known) {
      if (++this.count % MOST_REMEMBERED === 0) this.remembered = new WeakMap()
      known = this.prepare(source)
      known.recordings = new Map()
      this.remembered.set(source, known)
    }
    const {type, fields, messages, recordings} = known
    return {type, fields: fields.slice(), messages, recordings}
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
