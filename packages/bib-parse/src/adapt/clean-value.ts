import {htmlToTex} from '../html/html-to-tex.js'
import {monthNames, monthText, parseMonth} from '../months.js'
import {mendNames} from '../names/mend.js'
import {nameFields} from '../names/split.js'
import {fromExtendedNames} from './extended-names.js'
import {wordList} from './literal-lists.js'

export type Cleaner = (text: string, macros: ReadonlyMap<string, string>) => string

/** Fields that hold an address or an identifier, not TeX. */
const VERBATIM_FIELDS = 'eprint file pdf crossref xdata ids verba verbb verbc'.split(' ')

/** Lists that only BibLaTeX has. */
const LIST_FIELDS = ['location', 'origlocation', 'origpublisher']

const CLEANERS = new Map<string, Cleaner>([
  ...VERBATIM_FIELDS.map((name): [string, Cleaner] => [name, (text) => text]),
  ['url', cleanUrl],
  ['doi', cleanLink],
  ...Array.from(nameFields, (name): [string, Cleaner] => [name, cleanNames]),
  ...LIST_FIELDS.map((name): [string, Cleaner] => [name, (text) => wordList(cleanText(text))]),
  ['month', cleanMonth],
  ['year', withoutBraces],
  ['pages', cleanPages]
])

/** Turns what reference managers write into what a style expects. Classic TeX stays as it is. */
export function cleanerFor(name: string): Cleaner {
  return CLEANERS.get(name) ?? cleanText
}

const MAY_NEED_CLEANING = /[<;%]|less|\\mathsemicolon/

/** A percentage. A `%` elsewhere may be in `\url`, or be meant as TeX's comment. */
const BARE_PERCENT = /(?<=\d[ \u00a0]?)%(?![\dA-Fa-f]{2})/g

function cleanText(text: string): string {
  return MAY_NEED_CLEANING.test(text) ? htmlToTex(text).replace(BARE_PERCENT, '\\%') : text
}

/** Mendeley and Zotero escape even in links, in ways that `\url` prints letter for letter. */
const LINK_ESCAPE =
  /\{\\([_%&#$])\}|\{\\?(~)(?:\{\})?\}|\{?\\text(underscore|asciitilde|less|greater)(?:\}|\{\}| )?|\\?(&)amp;/g
const NAMED_CHARACTERS = new Map([
  ['underscore', '_'],
  ['asciitilde', '~'],
  ['less', '<'],
  ['greater', '>']
])

function cleanLink(text: string): string {
  if (!/[{;]|\\t/.test(text)) return text
  return text.replace(LINK_ESCAPE, (match, escaped, tilde, name, ampersand) => {
    const isHalfBraced = name && match.startsWith('{') !== /[a-z]\}$/.test(match)
    return isHalfBraced ? match : (escaped ?? tilde ?? ampersand ?? NAMED_CHARACTERS.get(name))
  })
}

/** Mendeley and EndNote put all the addresses of a work in one field, with only spaces between. */
function cleanUrl(text: string): string {
  const first = text.includes(' ') ? /^\S+[^\s;,](?= https?:\/\/)/.exec(text)?.[0] : undefined
  return cleanLink(first ?? text)
}

const MAY_BE_ODD_NAMES = /[<;=\u00a0]|et al|^and | and(?: and |$)/
/** Crossref leaves an `and` for each author that it has no name for. */
const STRAY_AND = /^(?:and )+| and(?= and |$)/g
const ET_AL = /(?:,| and)? et al\.?$/

function cleanNames(text: string): string {
  return mendNames(cleanExportedNames(text))
}

function cleanExportedNames(text: string): string {
  if (!MAY_BE_ODD_NAMES.test(text)) return text
  const spaced = cleanText(text).replace(/[ \u00a0]and[ \u00a0]/g, ' and ')
  return fromExtendedNames(spaced.replace(STRAY_AND, '').replace(ET_AL, ' and others'))
}

/** Numbers and English abbreviations become the style's own month. Other words print well as typed. */
function cleanMonth(text: string, macros: ReadonlyMap<string, string>): string {
  if (monthNames.includes(text)) return text
  const month = parseMonth(text)
  if (month === undefined) return text
  const word = text.toLowerCase().replace(/[{}.#]/g, '')
  const isEnglish = monthNames[month - 1]?.toLowerCase().startsWith(word)
  return isEnglish || /\d/.test(word) ? monthText(month, macros) : text
}

/** Web of Science doubles the braces of every field, which hides a number from a style. */
function withoutBraces(text: string): string {
  return text.startsWith('{') ? text.replace(/^\{(\d+(?:-+\d+)?)\}$/, '$1') : text
}

const PAGE_WORD = /^(?:pp?\.|pp\b|pages?\b)[ ~]*(?=[a-z]?\d|[ivxlc]+\b)/i
const SPACED_HYPHEN = /(?<=\w)(?: -+ ?|-+ )(?=\w)/g

/** Styles tell a range from a single page by its hyphen, and write their own word before it. */
function cleanPages(text: string): string {
  if (!/[ .{&\u2010-\u2212]/.test(text)) return text
  const range = cleanText(text).replace(/ ?[\u2010-\u2015\u2212]+ ?/g, '--')
  return withoutBraces(range.replace(PAGE_WORD, '').replace(SPACED_HYPHEN, '--'))
}
