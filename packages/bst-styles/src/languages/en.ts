// English, which every other language follows word for word. `{name}` stands for a value.

/** The word before one page, chapter or the like, and before several. */
type Locator = readonly [one: string, several: string]

const locator = (one: string, several: string): Locator => [one, several]

export const en = {
  /** The tag of the language. */
  language: 'en',

  // ---- Citations ----
  and: 'and',
  etAl: 'et\u00a0al.',
  /** Whether "A, B, and C" has its last comma. */
  serialComma: true,
  noDate: 'n.d.',
  pageLocator: locator('p.', 'pp.'),
  chapterLocator: locator('chap.', 'chaps.'),
  sectionLocator: locator('sec.', 'secs.'),
  figureLocator: locator('fig.', 'figs.'),
  volumeLocator: locator('vol.', 'vols.'),
  paragraphLocator: locator('para.', 'paras.'),

  // ---- Dates and numbers ----
  /** The twelve months with commas between them. A form for use beside a day follows a slash. */
  months: 'January,February,March,April,May,June,July,August,September,October,November,December',
  monthYear: '{month} {year}',
  monthDay: '{month}\u00a0{day}',
  fullDate: '{month}\u00a0{day}, {year}',
  firstOrdinal: '1st',
  /** English's own also gives 2nd, 3rd and 21st. */
  ordinal: '{number}th',

  // ---- Entries ----
  editor: '{names}, editor',
  editors: '{names}, editors',
  editedBy: 'edited by {names}',
  translatedBy: 'Translated by {names}',
  withContributors: 'With contributions by {names}',
  originally: 'Originally {work}',
  inBook: 'In {book}',
  edition: '{ordinal} edition',
  volume: 'volume {number}',
  volumeOf: '{volume} of {series}',
  number: 'number {number}',
  numberIn: '{number} in {series}',
  issue: 'no.\u00a0{number}',
  chapter: 'chapter {number}',
  page: 'page {number}',
  pages: 'pages {range}',
  pageCount: '{count} pages',
  article: 'article {id}',
  series: 'series\u00a0{number}',
  newSeries: 'new series',
  oldSeries: 'old series',
  version: 'Version {version}',
  accessed: 'Accessed {date}',
  thesis: 'Thesis',
  phdThesis: 'PhD thesis',
  mastersThesis: "Master's thesis",
  bachelorsThesis: "Bachelor's thesis",
  candidateThesis: 'Candidate thesis',
  report: 'Report',
  technicalReport: 'Technical report',
  researchReport: 'Research report',
  patent: 'Patent',
  patentRequest: 'Patent request',
  standard: 'Standard',
  software: 'Software',
  dataset: 'Dataset',
  preprint: 'Preprint',
  inPreparation: 'In preparation',
  submitted: 'Submitted',
  forthcoming: 'Forthcoming',
  inPress: 'In press',

  // ---- Where APA has words of its own ----
  apaEditor: 'Ed.',
  apaEditors: 'Eds.',
  apaTranslator: 'Trans.',
  apaEdition: '{ordinal} ed.',
  apaVolume: 'Vol.\u00a0{number}',
  apaNumber: 'No.\u00a0{number}',
  apaSoftware: 'Computer software',
  apaDataset: 'Data set',
  apaRetrieved: 'Retrieved {date}, from {address}',
  apaOriginal: 'Original work published {year}',

  // ---- Headings ----
  references: 'References',
  booksHeading: 'Books',
  articlesHeading: 'Journal articles',
  conferencePapersHeading: 'Conference papers',
  chaptersHeading: 'Book chapters',
  proceedingsHeading: 'Proceedings',
  thesesHeading: 'Theses',
  reportsHeading: 'Reports',
  patentsHeading: 'Patents',
  softwareHeading: 'Software',
  datasetsHeading: 'Datasets',
  manualsHeading: 'Manuals',
  onlineHeading: 'Online',
  unpublishedHeading: 'Unpublished',
  otherHeading: 'Other',
  undatedHeading: 'Undated',

  // ---- Labels ----
  backToCitation: 'Back to citation {number}',
  citedIn: 'Cited in',
  morePages: '{count} more',
  abstract: 'Abstract',
  award: 'Award',
  copy: 'Copy',
  copied: 'Copied',
  search: 'Search publications',
  searchCount: '{count} of {total}',
  codeButton: 'Code',
  slidesButton: 'Slides',
  posterButton: 'Poster',
  videoButton: 'Video',
  websiteButton: 'Website',
  blogButton: 'Blog',
  suppButton: 'Supplement',
  dataButton: 'Data'
}
