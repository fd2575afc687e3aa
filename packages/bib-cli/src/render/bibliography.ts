// Renders a bibliography that has no page around it.
import {findConvention} from 'bbl-to-hast'
import {type ConvertOptions, convertBbl, type Format} from 'bbl-to-hast/convert'
import {toHtml} from 'hast-util-to-html'
import type {Root} from 'mdast'
import {toHast} from 'mdast-util-to-hast'
import {applyCitations, type Options, type TextInput} from 'remark-bibtex'
import {readEntries} from 'remark-bibtex/entries'
import type {VFile} from 'vfile'
import type {Request} from './arguments.js'
import type {Rendering} from './input.js'

/** A whole database is an empty page that lists every entry, so it finds its style as a page does. */
export function renderBib(file: VFile, {to, options}: Request): Rendering {
  if (to === 'json') return renderJson(file, options)
  const page: Root = {type: 'root', children: []}
  applyCitations(page, file, {nocite: '*', ...options, bibliographyText: toInput(file)})
  const {entries = [], bbl = [], conventions = []} = file.data.bibtex ?? {}
  requireEntries(entries, file)
  if (to === 'html') {
    return {
      value: toHtml(toHast(page)),
      language: options.citationLanguage?.replace(/^auto$/, 'en')
    }
  }
  const languages = new Map(
    entries.map(({key, fields}) => [key, fields.langid || fields.hyphenation || fields.language])
  )
  // The plugin has reported what is wrong with this TeX.
  const {value} = convertBbl(bbl.join(''), {
    ...convertOptions(options),
    to,
    convention: conventions[0] ?? undefined,
    language: (key) => languages.get(key)
  })
  return {value}
}

function renderJson(file: VFile, {nocite = [], ...options}: Options): Rendering {
  const keys = /(?:^|[\s,])@?\*(?:$|[\s,])/.test(String(nocite)) ? [] : [nocite].flat()
  const chosen = keys.length > 0 ? {keys} : {}
  const entries = readEntries({...options, ...chosen, bibliographyText: toInput(file)}, file)
  requireEntries(entries, file)
  return {value: JSON.stringify(entries, undefined, 2)}
}

function toInput(file: VFile): TextInput {
  return {path: file.path, value: String(file)}
}

function requireEntries(entries: unknown[], file: VFile): void {
  if (entries.length > 0 || file.messages.length === 0) return
  file.fail('No entry could be listed', {ruleId: 'no-entries', source: 'bib-cli'})
}

export function renderBbl(file: VFile, {to, options}: Request): Rendering {
  const bbl = String(file)
  const {value, messages} = convertBbl(bbl, {
    ...convertOptions(options),
    to: to as Format,
    convention:
      options.conventions === false ? undefined : findConvention({name: options.style, bbl}),
    path: file.path
  })
  for (const message of messages) {
    message.fatal ||= options.strict === true && message.ruleId === 'unknown-key'
    file.messages.push(message)
  }
  const error = messages.find(({fatal}) => fatal)
  if (error) throw error
  return {value}
}

function convertOptions({citations, idPrefix, macros = [], onProgress}: Options): ConvertOptions {
  return {
    citations,
    idPrefix,
    macros: [macros].flat().join('\n'),
    onProgress: (done, total) => onProgress?.('tex', done, total)
  }
}
