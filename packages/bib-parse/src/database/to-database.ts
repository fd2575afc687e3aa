import type {StyleVocabulary} from '../adapt/draft.js'
import {planFor} from '../adapt/plan.js'
import {encode} from '../encoding/encode.js'
import {type ParseOptions, type Skimming, scanFile} from '../syntax/scan-file.js'
import type {Root} from '../tree/nodes.js'
import {toBib} from '../tree/to-bib.js'
import {Catalog} from './catalog.js'
import {FileIndex, type Source} from './file-index.js'
import type {BibInput, Database} from './types.js'

export interface DatabaseOptions extends ParseOptions {
  /** A style that most entries will be adapted to, which is then quicker. It changes no result. */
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
  if (inputs.length === 1 && inputs[0] instanceof Catalog) return inputs[0]
  return new Catalog([...new Set(inputs.flatMap((each) => toIndexes(each, options)))])
}

function toIndexes(input: BibInput, options: DatabaseOptions): readonly FileIndex[] {
  if (input instanceof Catalog) return input.indexes
  if (typeof input === 'string' || ArrayBuffer.isView(input)) {
    return [indexSource({value: input}, options)]
  }
  if (typeof input === 'object' && input !== null) {
    if ('children' in input) return [indexTree(input, options)]
    if ('value' in input) return [indexSource(input, options)]
    // A database from another copy of this package.
    if ('sources' in input) return input.sources.map((source) => indexSource(source, options))
  }
  throw new TypeError('Expected a `.bib` as text, bytes, a file, a tree or a database')
}

function skimming({style}: DatabaseOptions): Skimming {
  return style ? planFor(style) : {}
}

function indexSource({path, value = ''}: Source, options: DatabaseOptions): FileIndex {
  const source = {path: path ?? options.path, value}
  return new FileIndex(source, scanFile(value, {...options, path: source.path}, skimming(options)))
}

/** Goes through the tree's text, so that any change made to the tree counts. */
function indexTree(tree: Root, options: DatabaseOptions): FileIndex {
  const text = toBib(tree)
  const path = tree.data?.path ?? options.path
  const line = options.line ?? tree.position?.start.line
  const limits = options.limits ?? tree.data?.limits
  const value = toStored(text, tree.data?.encoding)
  return new FileIndex(
    {path, value},
    scanFile(text, {...options, path, line, limits}, skimming(options))
  )
}

/** The bytes that the file had, unless a change to the tree brought in a character they cannot hold. */
function toStored(text: string, encoding = 'utf-8'): string | Uint8Array {
  if (encoding === 'utf-8') return text
  try {
    return encode(text, {encoding})
  } catch {
    return text
  }
}
