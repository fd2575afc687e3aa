import type {Plugin, Processor} from 'unified'
import {encode} from './encoding/encode.js'
import type {ParseOptions} from './syntax/scan-file.js'
import {fromBib} from './tree/from-bib.js'
import type {Root} from './tree/nodes.js'
import {toBib} from './tree/to-bib.js'

/** A unified plugin that parses `.bib` files. A file given as bytes may be in any usual encoding. */
export const bibParse: Plugin<[(ParseOptions | null | undefined)?], string, Root> = function (
  this: Processor,
  options
) {
  // The document that unified hands over was read as UTF-8, so go back to the file's own value.
  this.parser = (_, file) => fromBib(file.value ?? '', {path: file.path, ...options})
}

/** A unified plugin that writes the tree as BibTeX: text, or bytes if the file was not in UTF-8. */
export const bibStringify: Plugin<[], Root, string | Uint8Array> = function (this: Processor) {
  this.compiler = (tree) => {
    const root = tree as Root
    const encoding = root.data?.encoding ?? 'utf-8'
    return encoding === 'utf-8' ? toBib(root) : encode(toBib(root), {encoding})
  }
}
