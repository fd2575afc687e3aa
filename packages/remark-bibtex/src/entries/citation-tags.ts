import type {Entry, Person} from './types.js'

/** The attributes of one `<meta>` element. */
export interface CitationTag {
  name: string
  content: string
}

export interface CitationTagOptions {
  /** The whole address of the entry's own page. Without it, a relative PDF gets no tag. */
  url?: string | URL | undefined
}

/** What an entry's `venue` is, by its classic type. */
const VENUE_TAGS = new Map([
  ['article', 'journal_title'],
  ['inproceedings', 'conference_title'],
  ['incollection', 'inbook_title'],
  ['inbook', 'inbook_title'],
  ['phdthesis', 'dissertation_institution'],
  ['mastersthesis', 'dissertation_institution'],
  ['techreport', 'technical_report_institution']
])

/**
 * The `citation_*` tags that Google Scholar and Zotero read, for the head of an entry's own page.
 *
 * @example
 * citationTags(entry, {url: 'https://example.org/papers/kelp/'}).map((tag) => <meta {...tag} />)
 */
export function citationTags(entry: Entry, {url}: CitationTagOptions = {}): CitationTag[] {
  const {classicType, year, month, day, fields} = entry
  const [, firstPage, lastPage] =
    /^([^\s,–-]+)(?:\s*[–-]+\s*([^\s,–-]+))?$/.exec(entry.pages ?? '') ?? []
  const pdf = entry.links.find(({field}) => field === 'pdf')?.url
  const tags: Array<[name: string | undefined, content: string | number | URL | undefined]> = [
    ['title', entry.title],
    ...entry.authors.map((person): [string, string] => ['author', familyFirst(person)]),
    ...entry.editors.map((person): [string, string] => ['editor', familyFirst(person)]),
    // Scholar takes a whole date or a year.
    ['publication_date', day ? `${year}/${month}/${day}` : year],
    [VENUE_TAGS.get(classicType), entry.venue],
    ['publisher', entry.publisher],
    ['volume', entry.volume],
    [classicType === 'techreport' ? 'technical_report_number' : 'issue', entry.issue],
    ['firstpage', firstPage],
    ['lastpage', lastPage],
    ['issn', fields.issn],
    ['isbn', fields.isbn],
    ['doi', entry.doi],
    ['arxiv_id', entry.arxiv],
    ['keywords', entry.keywords.join('; ')],
    ['abstract_html_url', url],
    ['pdf_url', pdf && URL.canParse(pdf, url?.toString()) ? new URL(pdf, url) : undefined]
  ]
  return tags.flatMap(([name, content]) =>
    name && content ? {name: `citation_${name}`, content: String(content)} : []
  )
}

/** A comma leaves no doubt where a family name such as "García Márquez" starts. */
function familyFirst({given, family, suffix}: Person): string {
  return [family, given, suffix].filter(Boolean).join(', ')
}
