// Where the fields of an entry lead: its PDF, its code, its picture.
import {type Link, toLink} from 'bbl-to-hast'
import type {DatabaseEntry} from 'bib-parse'
import {quote} from 'bib-util'
import type {Words} from 'bst-styles'
import {factsOf} from '../list/facts.js'
import {arxivLink} from '../list/links.js'
import {type Request, warnAt} from './request.js'

/** A link that an entry has in one of its fields. */
export interface EntryLink {
  /** Such as `pdf` or `code`. */
  field: string
  /** Such as "PDF" or "Code", in the language of `citationLanguage`. */
  label: string
  /** An http, https, ftp or mailto address, or a relative one with `assets` before it. */
  url: string
}

/** The fields that `buttons: true` links, in the order of their buttons. */
const LABELS = new Map<string, (words: Words) => string>([
  ['pdf', () => 'PDF'],
  ['html', () => 'HTML'],
  ['doi', () => 'DOI'],
  ['arxiv', () => 'arXiv'],
  ['hal', () => 'HAL'],
  ['code', (words) => words.codeButton],
  ['data', (words) => words.dataButton],
  ['slides', (words) => words.slidesButton],
  ['poster', (words) => words.posterButton],
  ['video', (words) => words.videoButton],
  ['supp', (words) => words.suppButton],
  ['website', (words) => words.websiteButton],
  ['blog', (words) => words.blogButton]
])

const USUAL_BUTTONS = new Map<string, string | boolean>(
  [...LABELS.keys()].map((field) => [field, true])
)

/** Fields that hold an identifier in the place of an address. */
const IDENTIFIERS = new Map<string, (value: string) => Link | undefined>([
  ['doi', (value) => toLink(value, {field: 'doi'})],
  ['arxiv', (value) => toLink(value, {field: 'eprint'})],
  [
    'hal',
    (value) => toLink(/^[a-z]+-\d+(?:v\d+)?$/.test(value) ? `https://hal.science/${value}` : value)
  ]
])

export function holdsAddress(field: string): boolean {
  return LABELS.has(field) || ['url', 'eprint', 'preview'].includes(field)
}

/** The links that `buttons` asks for. */
export function linksOf(request: Request, entry: DatabaseEntry): EntryLink[] {
  const {buttons} = request.query
  const wanted = buttons === true ? USUAL_BUTTONS : buttons || []
  return [...wanted].flatMap(([field, given]) => {
    const url = given === false ? undefined : addressIn(request, entry, field)
    if (url === undefined) return []
    const label = typeof given === 'string' ? given : usualLabel(field, request.settings.words)
    return {field, label, url}
  })
}

function usualLabel(field: string, words: Words): string {
  if (field === 'url') return 'URL'
  return LABELS.get(field)?.(words) ?? field.charAt(0).toUpperCase() + field.slice(1)
}

/** Warns of a value that is no address, or has a scheme such as `javascript:`. */
export function addressIn(
  request: Request,
  entry: DatabaseEntry,
  field: string
): string | undefined {
  const link = linkIn(entry, field)
  const value = entry.get(field)
  if (!link && value) {
    const reason = `The field ${quote(field)} of ${quote(entry.key)} holds ${quote(value)}, which is neither a web address nor a path; it was left out`
    warnAt(request, entry, 'invalid-address', reason)
  }
  if (link?.kind !== 'path' || /^[/#?]/.test(link.href)) return link?.href
  const {assets} = request.query
  const folder = assets?.get(field) ?? assets?.get('other')
  return folder ? folder + link.href.replace(/^\.\//, '') : link.href
}

/** An arXiv identifier is in al-folio's `arxiv`, or in arXiv's own `eprint`. */
export function linkIn(entry: DatabaseEntry, field: string): Link | undefined {
  const link = (IDENTIFIERS.get(field) ?? toFileLink)(factsOf(entry).get(field))
  return link ?? (field === 'arxiv' ? arxivLink(entry) : undefined)
}

/** In a file's name a space is part of the name; after an address it starts a remark. */
function toFileLink(value: string): Link | undefined {
  return toLink(/^[^:;]+\.[a-z\d]{2,5}$/i.test(value) ? value.replaceAll(' ', '%20') : value)
}
