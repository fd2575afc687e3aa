// Renders a bibliography that has no page around it.
import {findConvention} from 'bbl-to-hast'
import {type ConvertOptions, convertBbl} from 'bbl-to-hast/convert'
import {styleNames} from 'bst-styles'
import {toHtml} from 'hast-util-to-html'
import type {Root} from 'mdast'
import {toHast} from 'mdast-util-to-hast'
import {applyCitations} from 'remark-bibtex'
import type {VFile} from 'vfile'
import type {Request} from './arguments.js'
import type {Rendering} from './input.js'

/** A whole database is an empty page that lists every entry, so it finds its style as a page does. */
export function renderBib(file: VFile, request: Request): Rendering {
  const {to, options} = request
  const bibliographyText = {path: file.path, value: String(file)}
  const failIfEmpty = ({length}: unknown[]) => {
    if (length > 0 || file.messages.length === 0) return
    file.fail('No entry could be listed', {ruleId: 'no-entries', source: 'bib-cli'})
  }
  const page: Root = {type: 'root', children: []}
  applyCitations(page, file, {nocite: '*', ...options, bibliographyText})
  const {entries = [], bbl = []} = file.data.bibtex ?? {}
  failIfEmpty(entries)
  if (to === 'html')
    return {
      value: toHtml(toHast(page)),
      language: options.citationLanguage?.replace(/^auto$/, 'en')
    }
  const fields = new Map(entries.map(({key, fields}) => [key, fields]))
  const language = (key: string) => {
    const {langid, hyphenation, language} = fields.get(key) ?? {}
    return langid || hyphenation || language
  }
  const text = bbl.join('')
  // The plugin has reported what is wrong with this TeX.
  return {value: convertBbl(text, {...convertOptions(text, request), language}).value}
}

export function renderBbl(file: VFile, request: Request): Rendering {
  const text = String(file)
  const {value, messages} = convertBbl(text, {...convertOptions(text, request), path: file.path})
  for (const message of messages) {
    message.fatal ||= request.options.strict === true && message.ruleId === 'unknown-key'
    file.messages.push(message)
  }
  const error = messages.find(({fatal}) => fatal)
  if (error) throw error
  return {value}
}

function convertOptions(bbl: string, {to, options}: Request): ConvertOptions {
  const {citations, conventions = true, idPrefix, macros = [], onProgress, style} = options
  const name = style && !styleNames.includes(style) ? style : undefined
  return {
    to: to === 'json' ? undefined : to,
    convention: conventions ? findConvention({name, bbl}) : undefined,
    citations,
    idPrefix,
    macros: [macros].flat().join('\n'),
    onProgress: (done, total) => onProgress?.('tex', done, total)
  }
}
