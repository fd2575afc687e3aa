import type {Draft} from './draft.js'
import {isInBiblatexFamily, offer, read} from './draft-fields.js'
import {TYPE_KEYS} from './localisation-keys.js'

const WEB_TYPES = ['online', 'electronic', 'webpage', 'www']

/** For each type that classic BibTeX lacks, the types that can stand in for it, best first. */
const STAND_INS = new Map<string, string[]>([
  ...WEB_TYPES.map((type): [string, string[]] => [type, [...WEB_TYPES, 'misc']]),
  ['website', [...WEB_TYPES, 'misc']],
  ['web page', [...WEB_TYPES, 'misc']],
  ['mvbook', ['book']],
  ['collection', ['book']],
  ['mvcollection', ['collection', 'book']],
  ['reference', ['collection', 'book']],
  ['mvreference', ['reference', 'collection', 'book']],
  ['commentary', ['book']],
  ['mvproceedings', ['proceedings']],
  ['bookinbook', ['incollection']],
  ['suppbook', ['incollection']],
  ['suppcollection', ['incollection']],
  ['inreference', ['incollection']],
  ['suppperiodical', ['article']],
  ['review', ['article']],
  ['journal article', ['article']],
  ['research article', ['article']],
  ['conference paper', ['inproceedings']],
  ['report', ['techreport']],
  // Mendeley's own.
  ['book section', ['incollection']],
  ['encyclopedia article', ['inreference', 'incollection']],
  ['conference proceedings', ['inproceedings']],
  ['magazine article', ['article']],
  ['newspaper article', ['article']],
  ['working paper', ['report', 'techreport']],
  ['computer program', ['software', 'artifactsoftware', 'misc']],
  ['journal', ['periodical', 'misc']],
  ['film', ['movie', 'video', 'misc']],
  ['television broadcast', ['video', 'misc']],
  ['case', ['jurisdiction', 'misc']],
  ['bill', ['legislation', 'misc']],
  ['statute', ['legislation', 'misc']],
  ['hearing', ['legal', 'misc']],
  ['masterthesis', ['mastersthesis']],
  ['dataset', ['data', 'artifactdataset', 'misc']],
  ['data', ['dataset', 'artifactdataset', 'misc']],
  ['software', ['artifactsoftware', 'misc']],
  ...['softwareversion', 'softwaremodule', 'codefragment'].map((type): [string, string[]] => [
    type,
    ['software', 'misc']
  ]),
  ...'artwork audio generic image jurisdiction legal legislation letter movie music performance video'
    .split(' ')
    .map((type): [string, string[]] => [type, ['misc']]),
  ['', ['misc']]
])

/** The type that each keyword makes redundant. */
const IMPLIED_BY = new Map([
  ['phdthesis', 'phdthesis'],
  ['mathesis', 'mastersthesis'],
  ['mastersthesis', 'mastersthesis'],
  ['techreport', 'techreport']
])

/** EndNote and Web of Science put their own name for the entry's type in `type`. */
const MANAGERS_TYPE =
  /^\{?(?:(?:Journal|Electronic|Magazine|Newspaper) Article|Book(?: Section)?|(?:Edited|Electronic) Book|Conference (?:Paper|Proceedings)|Web Page|Generic|Article(?:; [\w ]+)*|Proceedings Paper)\}?$/

const NAMED_BY_TYPE_FIELD = new Set([
  'techreport',
  'phdthesis',
  'mastersthesis',
  'thesis',
  'report'
])

/** Gives the draft the type that the style knows best, and the fields that this type goes by. */
export function mapType(draft: Draft): void {
  const {type} = draft
  const {types} = draft.style
  if (type === 'inbook' && isPartByOwnAuthor(draft)) choose(draft, ['incollection'])
  else if (type === 'thesis' && !types.has(type)) mapThesis(draft)
  else if (!types.has(type)) choose(draft, standInsFor(type))
  const label = draft.fields.get('type')
  if (label) mapTypeField(draft, label)
}

/** Mendeley joins the words of a type with `_`. */
export function standInsFor(type: string): string[] {
  return STAND_INS.get(type.replaceAll('_', ' ')) ?? []
}

function choose(draft: Draft, candidates: string[]): void {
  draft.type = candidates.find((type) => draft.style.types.has(type)) ?? draft.type
}

/**
 * BibTeX's `@inbook` is some pages of the book in `title`. BibLaTeX, Springer, Crossref and EndNote
 * use it for a chapter with its own title, which is BibTeX's `@incollection`.
 */
function isPartByOwnAuthor(draft: Draft): boolean {
  const book = read(draft, 'booktitle')
  if (book !== '') return book !== read(draft, 'title')
  return read(draft, 'crossref') !== '' && read(draft, 'title') !== '' && isInBiblatexFamily(draft)
}

function mapThesis(draft: Draft): void {
  const label = read(draft, 'type')
  const isDoctoral = label === '' || /ph\.? ?d|doct|dissert|habil|cand/i.test(label)
  choose(draft, isDoctoral ? ['phdthesis', 'mastersthesis'] : ['mastersthesis', 'phdthesis'])
  // Else the style would claim a degree that the entry does not.
  offer(draft, 'type', 'Thesis')
}

function mapTypeField({fields, type, style}: Draft, label: string): void {
  // A style with BibLaTeX's own types knows their keys, and has its own words for a patent request.
  if (style.types.has(type) && (type === 'thesis' || type === 'report')) return
  if (style.types.has('thesis') && style.fields.has('pubstate') && label.startsWith('patreq'))
    return
  const isManagers = !NAMED_BY_TYPE_FIELD.has(type) && MANAGERS_TYPE.test(label)
  const words = TYPE_KEYS.get(label)
  if (isManagers || IMPLIED_BY.get(label) === type) fields.delete('type')
  // Styles lower the letters after the first.
  else if (words) fields.set('type', words.replace(/PhD|CD(?:-ROM)?|U\.S\./, '{$&}'))
}
