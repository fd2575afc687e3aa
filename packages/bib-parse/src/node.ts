import {createReadStream, readFileSync} from 'node:fs'
import {BibReader} from './reader/bib-reader.js'
import {readBib} from './reader/read-bib.js'
import type {BibItem, ReadOptions, ReadResult} from './reader/types.js'

const STANDARD_INPUT = '-'

/** `readBib` for a file, or for standard input when the path is `-`. */
export function readBibFile(path: string, options: ReadOptions = {}): ReadResult {
  return readBib(readFileSync(path === STANDARD_INPUT ? 0 : path), withPath(path, options))
}

/**
 * Reads a file, or standard input when the path is `-`, an item at a time and in constant memory.
 * `reader` has the overall status once `items` has ended.
 */
export function streamBibFile(
  path: string,
  options: ReadOptions = {}
): {items: AsyncGenerator<BibItem, void, undefined>; reader: BibReader} {
  const reader = new BibReader(withPath(path, options))
  return {items: reader.stream(readChunks(path)), reader}
}

/** Opens the file only when it is read, so that a failure reaches the loop that reads it. */
async function* readChunks(path: string): AsyncGenerator<Uint8Array> {
  yield* path === STANDARD_INPUT ? process.stdin : createReadStream(path)
}

function withPath(path: string, options: ReadOptions): ReadOptions {
  return {...options, path: options.path ?? (path === STANDARD_INPUT ? '<stdin>' : path)}
}
