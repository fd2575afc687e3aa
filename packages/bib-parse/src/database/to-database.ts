import type {StyleVocabulary} from '../adapt/draft.js'
import type {ParseOptions} from '../syntax/scan-file.js'
import {IndexedDatabase} from './database.js'
import {FileIndex} from './file-index.js'
import {fromText} from './from-text.js'
import {fromTree} from './from-tree.js'
import type {BibInput, Database} from './types.js'

export interface DatabaseOptions extends ParseOptions {
  /** @deprecated It has no effect. */
  style?: StyleVocabulary | undefined
}

/**
 * Reads one or more `.bib` files as a database. As in BibTeX, a file can use the macros of those
 * before it. Databases that are given are not read again, so joining them is nearly free.
 */
export function toDatabase(
  input: BibInput | readonly BibInput[],
  options: DatabaseOptions = {}
): Database {
  const inputs: readonly BibInput[] = Array.isArray(input) ? input : [input]
  if (inputs.length === 1 && inputs[0] instanceof IndexedDatabase) return inputs[0]
  return new IndexedDatabase([...new Set(inputs.flatMap((each) => toIndexes(each, options)))])
}

function toIndexes(input: BibInput, options: ParseOptions): readonly FileIndex[] {
  if (input instanceof IndexedDatabase) return input.indexes
  if (typeof input === 'string' || ArrayBuffer.isView(input))
    return toIndexes({value: input}, options)
  if (typeof input === 'object' && input !== null) {
    if ('children' in input) return [new FileIndex(fromTree(input, options))]
    if ('value' in input) return [new FileIndex(fromText(input, options))]
    // A database from another copy of this package.
    if ('sources' in input) return input.sources.flatMap((source) => toIndexes(source, options))
  }
  throw new TypeError('Expected a `.bib` as text, bytes, a file, a tree or a database')
}
