import {mapDate} from './dates.js'
import type {Draft, FieldMapping} from './draft.js'
import {isBiblatex, isInBiblatexFamily, offer, read, readFrom, wants} from './draft-fields.js'
import {standInsFor} from './entry-types.js'
import {wordList} from './literal-lists.js'
import {PUBLICATION_STATES, SERIES_KEYS} from './localisation-keys.js'

/** The field goes by another name in styles that do not know this one. */
function renamed(...targets: string[]): FieldMapping {
  return (draft, name) => {
    if (draft.style.fields.has(name)) return
    const target = targets.find((each) => draft.style.fields.has(each))
    if (target && wants(draft, target)) offer(draft, target, read(draft, name))
  }
}

/** The field continues another, in styles that do not know it. */
function appended(target: string, separator: string): FieldMapping {
  return (draft, name) => {
    if (draft.style.fields.has(name) || !draft.style.fields.has(target)) return
    const [text, addition] = [draft.fields.get(target) ?? '', read(draft, name)]
    if (addition === '' || text.includes(addition)) return
    const joint = /[.:?!]\}*$/.test(text) ? ' ' : separator
    draft.fields.set(target, text === '' ? addition : text + joint + addition)
  }
}

/** Types have always differed in what they call the body behind a work. */
function onlyFor(types: string[], mapping: FieldMapping): FieldMapping {
  return (draft, name) => {
    if (types.includes(draft.type)) mapping(draft, name)
  }
}

function copied(target: string): FieldMapping {
  return (draft, name) => {
    if (wants(draft, target)) offer(draft, target, read(draft, name))
  }
}

/** Classic files use these names too, for things that a style is not meant to print. */
function inBiblatex(mapping: FieldMapping): FieldMapping {
  return (draft, name) => {
    if (isBiblatex(draft)) mapping(draft, name)
  }
}

const THESES = ['phdthesis', 'mastersthesis', 'thesis']

/** A web page with no address is of no use, so a style with no `url` gets it as `howpublished`. */
function mapUrl(draft: Draft): void {
  if (draft.style.fields.has('url') || draft.type !== 'misc' || draft.entry.type === 'misc') return
  const url = read(draft, 'url')
  const {type} = draft.entry
  const isWebPage = standInsFor(type).includes('online') && type !== 'electronic'
  if (url !== '' && (isWebPage || isBiblatex(draft))) offer(draft, 'howpublished', `\\url{${url}}`)
}

/** Mendeley and the APS write `issue` where BibTeX has `number`. */
function mapIssue(draft: Draft): void {
  if (wants(draft, 'number') && !draft.style.fields.has('issue') && draft.type === 'article') {
    const issue = read(draft, 'issue')
    if (/[\p{L}\d]/u.test(issue)) offer(draft, 'number', issue)
  }
}

const ORDINALS = 'First Second Third Fourth Fifth Sixth Seventh Eighth Ninth Tenth'.split(' ')

/** BibLaTeX wants a number, and BibTeX's styles print what they are given before "edition". */
function mapEdition({fields}: Draft): void {
  const edition = fields.get('edition') ?? ''
  if (!/^[1-9]\d?$/.test(edition)) return
  const suffix = edition.startsWith('1') ? 'th' : ['th', 'st', 'nd', 'rd'][Number(edition) % 10]
  fields.set('edition', ORDINALS[Number(edition) - 1] ?? edition + (suffix ?? 'th'))
}

function mapPublicationState(draft: Draft, name: string): void {
  if (draft.style.fields.has(name)) return
  const state = read(draft, name)
  offer(draft, 'note', PUBLICATION_STATES.get(state) ?? state)
}

/** A volume of a larger work: its own title comes after that of the whole. */
function mapMainTitle(draft: Draft, name: string): void {
  if (draft.style.fields.has(name)) return
  const subtitle = read(draft, 'mainsubtitle')
  offer(draft, 'series', read(draft, name) + (subtitle && `: ${subtitle}`))
}

/** In BibLaTeX a parent's `title` becomes its children's `booktitle`; BibTeX copies name to name. */
function mapCrossref(draft: Draft): void {
  const key = read(draft, 'crossref')
  const parent = draft.entry.database.get(key)
  if (!parent) return
  if (parent.key.toLowerCase() !== key.toLowerCase()) draft.fields.set('crossref', parent.key)
  const isPart = draft.type === 'incollection' || draft.type === 'inproceedings'
  if (!isPart || parent.findOwn('booktitle') || !isInBiblatexFamily(draft)) return
  const subtitle = readFrom(draft, parent, 'subtitle')
  offer(draft, 'booktitle', readFrom(draft, parent, 'title') + (subtitle && `: ${subtitle}`))
}

/** Only in BibLaTeX does `and` make a list of these fields; a publisher's name may hold one. */
function mapList(draft: Draft, name: string): void {
  const text = draft.fields.get(name)
  if (text?.includes(' and ') && isBiblatex(draft)) draft.fields.set(name, wordList(text))
}

function mapInstitution(draft: Draft, name: string): void {
  mapList(draft, name)
  if (THESES.includes(draft.type)) copied('school')(draft, name)
}

function mapSeries({fields, style}: Draft, name: string): void {
  const words = SERIES_KEYS.get(fields.get(name) ?? '')
  if (words && !style.fields.has('pubstate')) fields.set(name, words)
}

/** In its own types, Mendeley calls whatever a work is in its `journal`. */
function mapContainer(draft: Draft, name: string): void {
  if (draft.entry.type.includes('_')) copied('booktitle')(draft, name)
}

/** What to do when an entry has a field. They run in this order. */
export const FIELD_MAPPINGS: [name: string, mapping: FieldMapping][] = [
  ['date', mapDate],
  ['address', mapList],
  ['organization', mapList],
  ['publisher', mapList],
  ['series', mapSeries],
  ['journal', onlyFor(['incollection', 'inproceedings', 'inreference'], mapContainer)],
  ['journaltitle', renamed('journal')],
  ['shortjournal', inBiblatex(renamed('journal'))],
  ['journalsubtitle', appended('journal', ': ')],
  ['subtitle', appended('title', ': ')],
  ['titleaddon', appended('title', '. ')],
  ['booksubtitle', appended('booktitle', ': ')],
  ['booktitleaddon', appended('booktitle', '. ')],
  ['maintitle', mapMainTitle],
  ['crossref', mapCrossref],
  ['eventtitle', onlyFor(['inproceedings'], renamed('booktitle'))],
  ['location', renamed('address')],
  ['city', renamed('address')],
  ['institution', mapInstitution],
  ['university', onlyFor(THESES, copied('school'))],
  ['school', onlyFor(['techreport', 'report', 'thesis'], inBiblatex(copied('institution')))],
  ['issue', mapIssue],
  ['eid', inBiblatex(renamed('articleno', 'pages'))],
  ['pagetotal', renamed('numpages')],
  ['edition', inBiblatex(mapEdition)],
  ['pubstate', mapPublicationState],
  ['addendum', appended('note', '. ')],
  ['annotation', renamed('annote')],
  ['sortkey', inBiblatex(renamed('key'))],
  ['eprinttype', renamed('archiveprefix')],
  ['eprintclass', renamed('primaryclass')],
  ['url', mapUrl],
  ['urldate', renamed('lastchecked', 'lastaccessed', 'accessed', 'urlaccessdate')]
]
