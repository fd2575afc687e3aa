// Renders a bibliography that has no page around it.
import {type ConvertOptions, convertBbl} from 'bbl-to-hast/convert'
import {toHtml} from 'hast-util-to-html'
import type {Root} from 'mdast'
import {toHast} from 'mdast-util-to-hast'
import {applyCitations} from 'remark-bibtex'
import type {VFile} from 'vfile'
import type {Request} from './arguments.js'
import type {Rendering} from './command.js'

/** A whole `.bib` is an empty page that lists every entry, so it finds its style as a page does. */
export function renderBib(file: VFile, request: Request): Rendering {
  const page: Root = {type: 'root', children: []}
  const bibliographyText = {path: file.path, value: String(file)}
  applyCitations(page, file, {nocite: '*', ...request.options, bibliographyText})
  const {entries = [], bbl = []} = file.data.bibtex ?? {}
  if (entries.length === 0 && file.messages.length > 0) {
    file.fail('No entry could be listed', {ruleId: 'no-entries', source: 'bib-cli'})
  }
  if (request.to === 'html') return {value: toHtml(toHast(page))}
  // The plugin has reported what is wrong with this TeX.
  return {value: convertBbl(bbl.join(''), convertOptions(request)).value}
}

export function renderBbl(file: VFile, request: Request): Rendering {
  const {value, messages} = convertBbl(String(file), {...convertOptions(request), path: file.path})
  for (const message of messages) {
    message.fatal ||= request.options.strict === true && message.ruleId === 'unknown-key'
    file.messages.push(message)
  }
  const error = messages.find(({fatal}) => fatal)
  if (error) throw error
  return {value}
}

function convertOptions({to, options}: Request): ConvertOptions {
  const {citations, idPrefix, macros = [], onProgress} = options
  return {
    to,
    citations,
    idPrefix,
    macros: [macros].flat().join('\n'),
    onProgress: (done, total) => onProgress?.('tex', done, total)
  }
}
