// CSL's types and variables, and BibLaTeX's types and fields for them.

/** What a type is called, and the fields that its variables go to where those are not the usual. */
export interface EntryType {
  type: string
  subtype?: string
  fields?: Readonly<Record<string, string>>
}

const IN_PERIODICAL = {'container-title': 'journaltitle', number: 'eid'}
const ON_SITE = {'container-title': 'journaltitle'}
const BY_INSTITUTION = {publisher: 'institution'}

const ROWS: Array<[names: string, entryType: EntryType]> = [
  ['article-journal', {type: 'article', fields: IN_PERIODICAL}],
  ['article-magazine', {type: 'article', subtype: 'magazine', fields: IN_PERIODICAL}],
  ['article-newspaper', {type: 'article', subtype: 'newspaper', fields: IN_PERIODICAL}],
  ['review review-book', {type: 'review', fields: IN_PERIODICAL}],
  ['book classic', {type: 'book', fields: {'container-title': 'maintitle'}}],
  ['chapter', {type: 'incollection'}],
  ['entry entry-dictionary entry-encyclopedia', {type: 'inreference'}],
  ['paper-conference', {type: 'inproceedings'}],
  ['thesis', {type: 'thesis', fields: BY_INSTITUTION}],
  ['report', {type: 'report', fields: BY_INSTITUTION}],
  // CSL's `article` is a preprint.
  ['webpage post post-weblog article', {type: 'online', fields: ON_SITE}],
  ['manuscript speech', {type: 'unpublished'}],
  ['pamphlet', {type: 'booklet', fields: {publisher: 'howpublished'}}],
  ['dataset', {type: 'dataset'}],
  ['software', {type: 'software'}],
  ['patent', {type: 'patent'}],
  ['standard', {type: 'standard'}],
  ['periodical', {type: 'periodical'}],
  ['legal_case', {type: 'jurisdiction', fields: {'container-title': 'howpublished'}}],
  [
    'bill legislation regulation',
    {type: 'legislation', fields: {'container-title': 'howpublished'}}
  ],
  ['treaty hearing', {type: 'legal'}],
  ['motion_picture', {type: 'movie'}],
  ['broadcast', {type: 'video'}],
  ['song musical_score', {type: 'music'}],
  ['performance', {type: 'performance'}],
  ['graphic figure map', {type: 'image'}],
  ['personal_communication', {type: 'letter'}],
  ['document collection event interview', {type: 'misc'}]
]

export const TYPES: ReadonlyMap<string, EntryType> = new Map(
  ROWS.flatMap(([names, entryType]) => names.split(' ').map((name) => [name, entryType] as const))
)

/** How a variable's value is written. A `title` keeps its capitals; a `list` is one place or body. */
export type Kind = 'names' | 'date' | 'title' | 'text' | 'list' | 'range' | 'verbatim'

/** Of two variables for one field, the earlier wins. */
export const VARIABLES: ReadonlyArray<readonly [variable: string, field: string, kind: Kind]> = [
  ['author', 'author', 'names'],
  ['director', 'author', 'names'],
  ['composer', 'author', 'names'],
  ['editor', 'editor', 'names'],
  ['editorial-director', 'editor', 'names'],
  ['container-author', 'bookauthor', 'names'],
  ['translator', 'translator', 'names'],
  ['title', 'title', 'title'],
  ['title-short', 'shorttitle', 'title'],
  ['shortTitle', 'shorttitle', 'title'],
  ['original-title', 'origtitle', 'title'],
  ['container-title', 'booktitle', 'title'],
  ['container-title-short', 'shortjournal', 'text'],
  ['journalAbbreviation', 'shortjournal', 'text'],
  ['collection-title', 'series', 'title'],
  ['event-title', 'eventtitle', 'title'],
  ['event', 'eventtitle', 'title'],
  ['event-place', 'venue', 'text'],
  ['issued', 'date', 'date'],
  ['accessed', 'urldate', 'date'],
  ['event-date', 'eventdate', 'date'],
  ['original-date', 'origdate', 'date'],
  ['volume', 'volume', 'range'],
  ['number-of-volumes', 'volumes', 'text'],
  ['issue', 'number', 'range'],
  ['number', 'number', 'text'],
  ['collection-number', 'number', 'text'],
  ['chapter-number', 'chapter', 'text'],
  ['page', 'pages', 'range'],
  ['number-of-pages', 'pagetotal', 'text'],
  ['edition', 'edition', 'text'],
  ['version', 'version', 'text'],
  ['genre', 'type', 'title'],
  ['medium', 'howpublished', 'text'],
  ['status', 'pubstate', 'text'],
  ['publisher', 'publisher', 'list'],
  ['authority', 'organization', 'list'],
  ['publisher-place', 'location', 'list'],
  ['original-publisher', 'origpublisher', 'list'],
  ['original-publisher-place', 'origlocation', 'list'],
  ['DOI', 'doi', 'verbatim'],
  ['URL', 'url', 'verbatim'],
  ['ISBN', 'isbn', 'text'],
  ['ISSN', 'issn', 'text'],
  ['PMID', 'pmid', 'text'],
  ['PMCID', 'pmcid', 'text'],
  ['language', 'langid', 'text'],
  ['note', 'note', 'text'],
  ['annote', 'annotation', 'text'],
  ['abstract', 'abstract', 'text'],
  ['keyword', 'keywords', 'text']
]
