import {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {applyCitations} from '../apply-citations.js'
import type {Options} from '../options.js'
import {parsePage} from './parse-page.js'

const FRONT_MATTER = /^\ufeff?---[ \t]*\r?\n(.*?)\r?\n---[ \t]*(?:\r?\n|$)/s

export interface PageFiles {
  /** The absolute paths of the databases and styles that the page reads. */
  files: string[]
  /** `false` when the page fails, perhaps for want of a file that is then not among them. */
  complete: boolean
}

/** Finds what a page depends on by working it through, as front matter and lists can name files. */
export function pageFiles(source: string, path: string, options: Options): PageFiles {
  const [head = '', yaml] = FRONT_MATTER.exec(source) ?? []
  const file = new VFile({path, value: source})
  const tree = parsePage(source.slice(head.length), {mdx: true})
  if (yaml !== undefined) tree.children.unshift({type: 'yaml', value: yaml})
  let complete = true
  try {
    applyCitations(tree, file, {...options, strict: false, printMessages: false})
  } catch (error) {
    // The plugin itself reports it.
    if (!(error instanceof VFileMessage)) throw error
    complete = false
  }
  return {files: file.data.bibtex?.files ?? [], complete}
}
