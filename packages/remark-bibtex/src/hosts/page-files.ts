import {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {applyCitations} from '../apply-citations.js'
import type {BibtexData, Options} from '../options.js'
import {readPage} from '../page/read-page.js'

export interface PageFiles extends BibtexData {
  /** `false` when the page fails, perhaps for want of a file that is then not among `files`. */
  complete: boolean
}

/** Finds what a page depends on by working it through, as front matter and lists can name files. */
export function pageFiles(
  source: string,
  path: string,
  options: Options,
  cwd = new VFile().cwd
): PageFiles {
  const {page, tree} = readPage({cwd, path, value: source}, options)
  let complete = true
  try {
    applyCitations(tree, page.file, page.options)
  } catch (error) {
    // The plugin itself reports it.
    if (!(error instanceof VFileMessage)) throw error
    complete = false
  }
  return Object.assign(page.file.data.bibtex as BibtexData, {complete})
}
